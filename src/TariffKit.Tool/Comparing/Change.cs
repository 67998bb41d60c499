namespace TariffKit.Tool.Comparing;

/// <summary>A premium, or a total of premiums, under the old edition and under the new.</summary>
internal readonly record struct Change(decimal Old, decimal New)
{
    public decimal Amount => New - Old;

    /// <summary>To two decimals. Null for a rise from zero, or from so near it that the share has no meaning.</summary>
    public decimal? Percent => Amount switch
    {
        0 => 0.00m,
        _ when Old <= New / 1e15m => null,
        _ => decimal.Round(Amount / Old * 100, 2, MidpointRounding.AwayFromZero) + 0.00m,
    };

    public Change Plus(Change other) => new(Old + other.Old, New + other.New);
}
