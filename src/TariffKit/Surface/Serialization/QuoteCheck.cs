namespace TariffKit;

/// <summary>How a quote stands against a tariff. <c>default</c> is none of these.</summary>
public enum QuoteCheck
{
    /// <summary>The tariff has the quote's fingerprint, and prices its request to the same figures.</summary>
    Same = 1,

    /// <summary>The tariff has another name or fingerprint, whether or not this premium would change.</summary>
    TariffChanged = 2,

    /// <summary>The tariff is the same, but the quote's figures are not what its request gives: it was edited or damaged.</summary>
    FiguresDoNotMatch = 3,
}
