namespace TariffKit.Numbers;

/// <summary>Which numbers a field takes. Typed setters, paths and the analyzer all go by this one class.</summary>
internal sealed class NumberRule(ValueSet allowed, int? decimals = null, decimal? neutral = null, bool isInt32 = false)
{
    public ValueSet Allowed { get; } = allowed;

    /// <summary>What is allowed and also fits the field's type.</summary>
    public ValueSet Held { get; } = isInt32 ? allowed.Intersect(ValueSet.Between(int.MinValue, int.MaxValue)) : allowed;

    /// <summary>The most decimals that a value may have; null for any.</summary>
    public int? Decimals { get; } = decimals;

    /// <summary>The value that means "not applied", taken even where the ranges leave it out.</summary>
    public decimal? Neutral { get; } = neutral;

    /// <summary>The whole numbers that are allowed, as quickly as an int compares.</summary>
    public WholeNumbers Wholes { get; } = new(allowed);
}
