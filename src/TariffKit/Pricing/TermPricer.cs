namespace TariffKit.Pricing;

/// <summary>The coefficients of the term and of the retroactive period. After a fault, each stands at 1 so that the pass can go on.</summary>
internal static class TermPricer<T>
    where T : struct, IArithmetic<T>
{
    public static T Term(ref Run run)
    {
        if (run.Faults is not null && run.Values.HasUnsoundDraft)
        {
            return FigurePricer<T>.One;
        }

        TermRule rule = RuleInForce(ref run);
        T coefficient = run.Term == default && rule.IsYearPlain ? FigurePricer<T>.One : Coefficient(rule, ref run);
        run.StepsOf<T>()?.Add(new Step.TermPriced(rule, coefficient.Exact));
        return coefficient;
    }

    public static T Retro(ref Run run)
    {
        RetroRule rule = run.Tariff.Retro!;
        Figure? figure = rule.Years.Find(run.RetroYears);
        T coefficient = figure is null or Refusal
            ? Fail(new Fault.RetroNotOffered(run.RetroYears, figure as Refusal), ref run)
            : FigurePricer<T>.Positive(figure, "retro", rule.Label, ref run);
        run.StepsOf<T>()?.Add(new Step.RetroPriced(run.RetroYears, coefficient.Exact));
        return coefficient;
    }

    /// <summary>Whole years, and the days left over as a share of the year of cover that they fall in.</summary>
    public static T ActualYears(ref Run run)
    {
        Term term = run.Term;
        if (term.Start is null)
        {
            return term is { Days: null, Months: int months } && months % 12 == 0 ? default(T).Of(months / 12) : NeedsDates(ref run);
        }

        int years = (term.Months.GetValueOrDefault() - 1) / 12;
        int days = (years == 0 ? term : term.After(years)).Days.GetValueOrDefault();

        // Years of cover count from the first day, also where a scale is pricing what is left after some of them.
        Term whole = run.Values.PricedTerm;
        int inYear = whole.DaysOfYear((whole.Months.GetValueOrDefault() - 1) / 12);
        run.StepsOf<T>()?.Add(new Working.ActualYears(years, days, inYear));
        return default(T).Of((years * inYear) + days).Over(default(T).Of(inYear));
    }

    private static TermRule RuleInForce(ref Run run)
    {
        foreach (TermRule rule in run.Tariff.Terms)
        {
            if (run.Holds(rule.When))
            {
                return rule;
            }
        }

        return run.Tariff.AnnualOnly;
    }

    private static T Coefficient(TermRule rule, ref Run run)
    {
        Term term = run.Term;
        if (rule.Days.Bands.Length > 0)
        {
            (int fewest, int most) = term.DaySpan;
            if (rule.Days.Touching(fewest, most) is { } band)
            {
                return band.From <= fewest && most <= band.To ? Evaluate(band.Figure, rule, ref run) : NeedsDates(ref run);
            }

            if (most < rule.Days.Bands[0].From)
            {
                return Fail(new Fault.TermNotOffered(term, rule), ref run);
            }
        }

        return term.Months switch
        {
            null => NeedsDates(ref run),
            int months when rule.Months.Find(months) is { } figure => Evaluate(figure, rule, ref run),
            12 => FigurePricer<T>.One,
            int months when months > 12 && rule.OverYear != OverYear.Refuse => OverAYear(rule, months, ref run),
            _ => Fail(new Fault.TermNotOffered(term, rule), ref run),
        };
    }

    private static T OverAYear(TermRule rule, int months, ref Run run)
    {
        Term term = run.Term;
        if (rule.OverYear == OverYear.ProRata)
        {
            return ProRata(months, 12, ref run);
        }

        if (rule.OverYear == OverYear.ByActualDays)
        {
            return ActualYears(ref run);
        }

        if (rule.OverYear == OverYear.ByDays)
        {
            return term.Days is int days ? ProRata(days, 365, ref run) : NeedsDates(ref run);
        }

        if (term.Days is not null && term.Start is null && rule.Days.Bands.Length > 0)
        {
            return NeedsDates(ref run);
        }

        int years = (months - 1) / 12;
        run.Term = term.After(years);
        T rest = Coefficient(rule, ref run);
        run.StepsOf<T>()?.Add(new Working.YearsPlusRest(years, run.Term, rest.Exact));
        run.Term = term;
        return default(T).Of(years).Plus(rest);
    }

    private static T ProRata(int count, int inYear, ref Run run)
    {
        run.StepsOf<T>()?.Add(new Working.ProRata(count, inYear));
        return default(T).Of(count).Over(default(T).Of(inYear));
    }

    private static T Evaluate(Figure figure, TermRule rule, ref Run run) => figure is Refusal refusal
        ? Fail(new Fault.TermNotOffered(run.Term, rule, refusal), ref run)
        : FigurePricer<T>.Positive(figure, "term", rule.Label, ref run);

    private static T NeedsDates(ref Run run) => Fail(new Fault.NeedsDates(run.Term), ref run);

    private static T Fail(Fault fault, ref Run run)
    {
        run.Fail(fault);
        return FigurePricer<T>.One;
    }
}
