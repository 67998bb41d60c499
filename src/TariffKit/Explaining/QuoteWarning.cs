namespace TariffKit;

/// <summary>Something that the tariff allows, but that deserves a second look. Immutable.</summary>
public sealed class QuoteWarning
{
    /// <summary>The code for a premium that rounds to zero.</summary>
    public const string ZeroPremium = "zero-premium";

    /// <summary>The code for a premium above its sum insured.</summary>
    public const string PremiumExceedsSum = "premium-exceeds-sum";

    /// <summary>The code for a contract without dates under an edition that has them.</summary>
    public const string EditionNotChecked = "edition-not-checked";

    /// <summary>The code for a reason whose factor is not applied, and so may have been forgotten.</summary>
    public const string UnusedReason = "unused-reason";

    internal QuoteWarning(string field, string code, LocalizedText text) => (Field, Code, Text) = (field, code, text);

    /// <summary>The path of the field that it is about. Empty when it is the whole contract.</summary>
    public string Field { get; }

    /// <summary>One of this class's constants; later versions may add more.</summary>
    public string Code { get; }

    /// <summary>The message in English.</summary>
    public string Message => Text.English;

    /// <summary>The message in each language.</summary>
    public LocalizedText Text { get; }

    /// <summary>The message in English.</summary>
    public override string ToString() => Message;
}
