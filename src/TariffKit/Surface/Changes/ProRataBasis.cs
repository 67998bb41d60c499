namespace TariffKit;

/// <summary>How a part of the term is measured. <c>default</c> is neither, and is refused.</summary>
public enum ProRataBasis
{
    /// <summary>In days.</summary>
    Days = 1,

    /// <summary>In months. A part month is charged for as whole, and is never returned.</summary>
    Months = 2,
}
