namespace TariffKit.Periods;

/// <summary>The terms that some rule of a tariff can price. The setter and the analyzer both ask this class.</summary>
internal sealed class TermOffer(ValueSet months, ValueSet days)
{
    private readonly WholeNumbers _months = new(months);

    public ValueSet Months { get; } = months;
    public ValueSet Days { get; } = days;

    /// <summary>The months of any term that may be on offer, by either scale.</summary>
    public ValueSet PossibleMonths => Months.Union(ValueSet.Between(1, Math.Min((MostDays + 27) / 28, Limits.TermMonths))).OnGrid(0);

    /// <summary>The days of any term that may be on offer, by either scale.</summary>
    public ValueSet PossibleDays => ValueSet.Of(Months.Intervals
        .Select(range => Interval.Closed(MonthCount.Days((int)range.Min - 1).Fewest + 1, MonthCount.Days((int)range.Max).Most))
        .Concat(Days.Intervals)).OnGrid(0);

    private int MostDays => Days.IsEmpty ? 0 : (int)Days.Intervals[Days.Intervals.Length - 1].Max;

    public bool Has(Term term) => (term.Months is int count && _months.Contains(count)) || HasDays(term.DaySpan);

    private bool HasDays((int Fewest, int Most) span) => Days.Contains(span.Fewest) || Days.Contains(span.Most);
}
