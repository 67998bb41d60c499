namespace TariffKit;

/// <summary>One line of a worksheet. Immutable.</summary>
public sealed class QuoteStep
{
    internal QuoteStep(QuoteStepKind kind, LocalizedText title, decimal value, string valueText) =>
        (Kind, Title, Value, ValueText) = (kind, title, value, valueText);

    internal QuoteStep(QuoteStepKind kind, LocalizedText title, Fraction value)
    {
        (Kind, Title) = (kind, title);
        (Value, ValueText) = FractionText.Of(value);
        IsPlain = ValueText.Length < FractionText.ShownDigits && ValueText.IndexOf('E') < 0;
    }

    internal QuoteStep(QuoteStepKind kind, LocalizedText title, decimal value)
        : this(kind, title, value, DecimalText.Write(value)) => IsPlain = true;

    /// <summary>What the line is.</summary>
    public QuoteStepKind Kind { get; }

    /// <summary>The id of its factor, group, value or charge, or an additional factor's name. Null for other lines.</summary>
    public string? Id { get; internal set; }

    /// <summary>Its label.</summary>
    public LocalizedText Title { get; }

    /// <summary>Its value, as nearly as a decimal holds it. Pricing itself uses the exact value.</summary>
    public decimal Value { get; }

    /// <summary>Its value as invariant text: exact, or cut short with an ellipsis, as in <c>2.0833333333333333333…</c>.</summary>
    public string ValueText { get; }

    /// <summary>For a share of a year or of the term whose digits never end: the exact ratio to show instead, such as <c>20/12</c>.</summary>
    public string? RatioText { get; internal set; }

    /// <summary>The ranges that the value had to keep to, in a spec's notation. Null when there are none.</summary>
    public string? Allowed { get; internal set; }

    /// <summary>The same ranges in words.</summary>
    public LocalizedText? AllowedText => Allowed is null ? null : ValueSet.TryParse(Allowed)?.Describe() ?? new LocalizedText(Allowed);

    /// <summary>The underwriter's reason, if one was given.</summary>
    public string? Reason { get; internal set; }

    /// <summary>Its place in the filed document, if the spec says.</summary>
    public LocalizedText? Source { get; internal set; }

    /// <summary>How the value was found: the table row, the formula, the allowed range.</summary>
    public IReadOnlyList<LocalizedText> Notes { get; internal set; } = [];

    /// <summary>Whether <see cref="ValueText"/> is known to be just the digits of <see cref="Value"/>.</summary>
    internal bool IsPlain { get; }
}
