namespace TariffKit;

/// <summary>One dated payment of a <see cref="PremiumSchedule"/>. Immutable.</summary>
public sealed class PremiumPart
{
    internal PremiumPart(DateTime due, decimal amount) => (Due, Amount) = (due, amount);

    /// <summary>The day on which it is due.</summary>
    public DateTime Due { get; }

    /// <summary>What is due; above zero.</summary>
    public decimal Amount { get; }

    /// <summary>The day and the amount.</summary>
    public override string ToString() => Phrase.Neutral("{0}: {1}", Due, Amount).English;
}
