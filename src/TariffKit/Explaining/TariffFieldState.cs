namespace TariffKit;

/// <summary>How a field stands in one contract, which need not be finished. Immutable.</summary>
public sealed class TariffFieldState
{
    private readonly NumberRule? _narrowed;

    internal TariffFieldState(TariffField field, FieldRules rules)
    {
        Field = field;
        Applies = rules.Applies(field.Origin);
        IsRequired = Applies == true && rules.IsAskedFor(field.Origin);
        _narrowed = field.Origin.IsNumeric ? new NumberRule(rules.Allowed(field.Origin), field.Origin.Rule.Decimals) : null;
    }

    /// <summary>The field, as the tariff describes it for any contract.</summary>
    public TariffField Field { get; }

    /// <summary>
    /// False when a value would be refused as not applicable; a reason goes with its factor.
    /// Null while that hangs on something that is yet to be given, so a form should still show the field.
    /// </summary>
    public bool? Applies { get; }

    /// <summary>Whether it applies, and pricing asks for it: the spec requires it, or a table or formula reads it for this contract.</summary>
    public bool IsRequired { get; }

    /// <summary>
    /// <see cref="TariffField.Allowed"/>, narrowed to the contract's corridor or term rule once that is known, and empty if nothing is left.
    /// A table or a refusal may still refuse a value within it.
    /// </summary>
    public string? Allowed => _narrowed?.Allowed.ToString() ?? Field.Allowed;

    /// <summary>What it takes now, in words.</summary>
    public LocalizedText AllowedText => _narrowed?.Describe() ?? Field.AllowedText;
}
