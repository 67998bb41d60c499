namespace TariffKit.Specs.Reading;

/// <summary>Reads and checks the scales of terms and retroactive periods.</summary>
internal static class ScaleReader
{
    private const string ByDays = "days/365";
    private const string ByActualDays = "days/year";

    public static Def.TermRule[] Terms(SpecValue? term, Scope scope)
    {
        var rules = new List<Def.TermRule>();
        foreach (SpecValue value in term?.OneOrMany ?? [])
        {
            if (rules.Exists(rule => rule.When is null))
            {
                value.Report(Rule.Misplaced, $"This rule can never be reached, since one before it has no \"when\"; put that one last.");
            }

            if (value.Object("termRule") is not null)
            {
                rules.Add(Term(value, scope));
            }
        }

        return [.. rules];
    }

    public static void Retro(SpecValue value, Def.RetroRule rule, Scope scope)
    {
        int errors = value.Problems.ErrorCount;
        List<Entry> years = Read(value.Required("years"), "retro.years", Limits.RetroYears, scope);
        rule.Years = Rows(years);
        if (value.Problems.ErrorCount == errors)
        {
            CheckHoles(value["years"], "year", years, 1, 1);
            CheckRise(years);
        }
    }

    private static Def.TermRule Term(SpecValue value, Scope scope)
    {
        int errors = value.Problems.ErrorCount;
        Def.TermRule rule = value.Describe(new Def.TermRule());
        rule.When = TestReader.When(value, ref scope);
        List<Entry> days = Read(value["days"], KeyIndex.Days, Limits.TermDays, scope);
        List<Entry> months = Read(value["months"], KeyIndex.Months, Limits.TermMonths, scope);
        (rule.Days, rule.Months) = (Rows(days), Rows(months));
        rule.OverYear = (OverYear)(value["overYear"]?.Word("refuse", "proRata", ByDays, "yearsPlusScale", ByActualDays) ?? 0);
        if (value.Problems.ErrorCount > errors)
        {
            return rule;
        }

        Entry? annual = months.Find(step => step.From <= 12 && step.To >= 12);
        if (rule.OverYear != OverYear.Refuse && annual is { Figure: not (Def.ActualYears or { Constant: 1 }) })
        {
            value.Forbid("unless 12 months count as 1; list the longer terms in \"months\"", "overYear");
        }

        // Months that the scale of days covers whole need no entry.
        int lastDay = days.Count > 0 ? days[days.Count - 1].To : 0;
        int firstMonth = Enumerable.Range(1, Limits.TermMonths + 1).First(count => count > Limits.TermMonths || MonthCount.Days(count).Most > lastDay);
        if (days.Count > 0 && months.Count == 0 && lastDay < 364)
        {
            const string Cure = "Add \"months\"; to offer no longer term, write { \"[1..12]\": \"refuse\" }.";
            value["days"]!.Report(Rule.ScaleHole, $"The scale ends at day {lastDay}, yet a year would be priced at 1. {Cure}");
        }

        if (annual is null)
        {
            months.Add(new Entry(12, 12, "12", 1m, value["months"] ?? value["days"] ?? value, "12 months, which count as 1 unless listed,"));
            months.Sort((a, b) => a.From.CompareTo(b.From));
        }

        CheckHoles(value["days"], "day", days, days.Count > 0 ? days[0].From : 1, 1);
        CheckHoles(value["months"], "month", rule.OverYear == OverYear.Refuse ? months : months.FindAll(step => step.From <= 12), firstMonth, 12);
        CheckRise([.. days, .. months.Where(step => step.To >= firstMonth)]);
        return rule;
    }

    private static Def.Row[] Rows(List<Entry> steps) => [.. steps.Select(step => new Def.Row(step.Test, step.Figure))];

    private static List<Entry> Read(SpecValue? scale, string key, int limit, Scope scope)
    {
        var steps = new List<Entry>();
        foreach ((SpecValue name, SpecValue value) in scale?.Members() ?? [])
        {
            if (RangeReader.One(name) is not { } range)
            {
                continue;
            }

            Interval counts = range.Intersect(Interval.Closed(1, limit)).OnGrid(0);
            if (counts.IsEmpty)
            {
                name.Report(Rule.EmptyRange, $"{name.Node} holds no whole number from 1 to {limit}.");
                continue;
            }

            if (steps.Find(step => step.From <= counts.Max && step.To >= counts.Min) is { } earlier)
            {
                name.Report(Rule.OverlappingRanges, $"{name.Node} overlaps \"{earlier.Test}\"; a round bracket leaves an edge out.");
            }

            Def.Figure figure = Coefficient(value, key, counts, scope);
            steps.Add(new Entry((int)counts.Min, (int)counts.Max, range.ToString(), figure, value, name.Node.ToString()));
        }

        steps.Sort((a, b) => a.From.CompareTo(b.From));
        return steps;
    }

    private static Def.Figure Coefficient(SpecValue value, string key, Interval counts, Scope scope)
    {
        if (key == "retro.years")
        {
            return FigureReader.Cell(value, scope.Within([[(key, ValueSet.Of(counts))]]));
        }

        if (value.Node.Is(ByDays) || value.Node.Is(ByActualDays))
        {
            return value.Node.Is(ByDays) ? new Def.Multiple(KeyIndex.Days) { Per = 365 } : new Def.ActualYears();
        }

        (string, ValueSet) whole = (KeyIndex.WholeMonths, key == KeyIndex.Months ? ValueSet.Between(counts.Min - 1, counts.Max) : ValueSet.AnyNumber);
        return FigureReader.Cell(value, scope.Within([[(key, ValueSet.Of(counts)), whole]]), $"\"{ByDays}\", \"{ByActualDays}\", ");
    }

    private static void CheckHoles(SpecValue? scale, string unit, List<Entry> steps, int from, int atLeastTo)
    {
        var wanted = ValueSet.Of(Interval.Closed(from, steps.Select(step => step.To).Append(atLeastTo).Max()));
        ValueSet holes = wanted.Intersect(ValueSet.Of(steps.Select(step => Interval.Closed(step.From, step.To))).Complement()).OnGrid(0);
        if (scale is not null && !holes.IsEmpty)
        {
            scale.Report(Rule.ScaleHole, $"The scale has nothing for {unit} {holes}; give the coefficient, or \"refuse\".");
        }
    }

    private static void CheckRise(List<Entry> steps)
    {
        List<Entry> figures = steps.FindAll(step => step.Figure.Constant is not null);
        foreach ((Entry shorter, Entry longer) in figures.Zip(figures.Skip(1), (a, b) => (a, b)))
        {
            if (longer.Figure.Constant < shorter.Figure.Constant)
            {
                longer.Value.Report(
                    Rule.FallingScale,
                    $"The coefficient for {longer.Label} is {longer.Figure.Constant}, less than the {shorter.Figure.Constant} before it; check both figures.");
            }
        }
    }

    private sealed record Entry(int From, int To, string Test, Def.Figure Figure, SpecValue Value, string Label);
}
