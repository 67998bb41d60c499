namespace TariffKit.Binding;

/// <summary>The periods that scales offer. No figure matters but a refusal, so a spec that is still being read can ask too.</summary>
internal static class Offers
{
    /// <summary>The whole counts in a row of a scale.</summary>
    public static Interval CountsOf(Def.Row row) => Interval.Parse(row.Tests)!.Intersect(Interval.Closed(1, Limits.TermDays)).OnGrid(0);

    public static TermOffer Of(Def.TermRule rule)
    {
        var unlisted = ValueSet.Between(12, rule.OverYear == OverYear.Refuse ? 12 : Limits.TermMonths);
        ValueSet months = Priced(rule.Months).Union(unlisted.Intersect(ValueSet.Of(rule.Months.Select(CountsOf)).Complement()));
        return new TermOffer(months.Intersect(ValueSet.Between(1, Limits.TermMonths)).OnGrid(0), Priced(rule.Days));
    }

    public static TermOffer Of(Def.TermRule[] rules)
    {
        // A contract that meets no rule's condition gets the annual term.
        ValueSet months = Array.Exists(rules, rule => rule.When is null) ? ValueSet.None : ValueSet.Between(12, 12);
        ValueSet days = ValueSet.None;
        foreach (TermOffer offer in rules.Select(Of))
        {
            months = months.Union(offer.Months).OnGrid(0);
            days = days.Union(offer.Days).OnGrid(0);
        }

        return new TermOffer(months, days);
    }

    public static ValueSet Of(Def.RetroRule rule) =>
        Priced(rule.Years).Union(ValueSet.Between(0, 0)).Intersect(ValueSet.Between(0, Limits.RetroYears)).OnGrid(0);

    private static ValueSet Priced(Def.Row[] rows) => ValueSet.Of(rows.Where(row => row.Value is not Def.Refusal).Select(CountsOf));
}
