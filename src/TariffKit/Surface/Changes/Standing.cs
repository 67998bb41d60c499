namespace TariffKit.Surface;

/// <summary>A contract's premium at the end of a day: what is written, and how much of it is for cover still to come.</summary>
internal sealed class Standing
{
    public Standing(Quote first, IReadOnlyList<PremiumChange> changes, Cover cover, DateTime day)
    {
        InForce = changes.LastOrDefault(change => change.FirstDay <= day)?.After ?? first;
        Written = first.Premium + changes.Sum(change => change.Amount);
        NotBegun = changes.Where(change => change.FirstDay > day).Sum(change => change.Amount);
        Left = cover.After(day);
        Unearned = Fraction.From(InForce.Premium).Times(cover.Share(Left)).Plus(Fraction.From(NotBegun));

        // Each change was rounded by itself, which could take a very small premium past either end.
        Earned = Math.Max(Written - Math.Max(cover.Round(Unearned), 0), Math.Min(Written, 0));
    }

    public Quote InForce { get; }
    public decimal Written { get; }

    /// <summary>The amounts of the changes that hold only from a later day.</summary>
    public decimal NotBegun { get; }

    /// <summary>The days or months of the term that are left.</summary>
    public int Left { get; }
    public Fraction Unearned { get; }
    public decimal Earned { get; }
}
