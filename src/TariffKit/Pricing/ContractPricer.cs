using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Prices a contract: each insured risk, then their sum, then the contract's own adjustments, and last its charges.</summary>
internal static class ContractPricer<T>
    where T : struct, IArithmetic<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal Price(ref Run run)
    {
        // Term and retro each multiply inside the clamp or after it.
        TariffModel tariff = run.Tariff;
        T inside = FactorPricer<T>.Shared(ref run), outside = FigurePricer<T>.One;
        if (tariff.Terms.Length > 0)
        {
            Include(TermPricer<T>.Term(ref run), tariff.ClampsTerm, ref inside, ref outside);
        }

        if (run.RetroYears > 0)
        {
            Include(TermPricer<T>.Retro(ref run), tariff.ClampsRetro, ref inside, ref outside);
        }

        decimal total = 0;
        T unrounded = default(T).Of(0);
        bool isFirst = true;
        foreach (Risk risk in tariff.Risks)
        {
            if (!run.Insures(risk))
            {
                continue;
            }

            run.Risk = risk;
            T exact = RiskPricer<T>.Price(risk, inside, outside, ref run, out bool isClamped);
            decimal premium = Round(exact, tariff.Rounding, ref run);
            if (run.Unsure && typeof(T) != typeof(Fraction))
            {
                return 0;
            }

            run.StepsOf<T>()?.Add(new Step.RiskPriced(premium));
            run.Outcomes?[risk.Index] = new Outcome(true, premium, isClamped, Sums.Of(risk, ref run).Exact);
            total = isFirst ? premium : Add(total, premium, ref run);
            isFirst = false;
            if (tariff.RoundsContractOnly)
            {
                unrounded = unrounded.Plus(exact);
            }
        }

        run.Risk = null;
        if (isFirst)
        {
            run.Fail(new Fault.NoRisk());
            return 0;
        }

        if (tariff.RoundsContractOnly || tariff.Adjustments.Length > 0)
        {
            total = Finish(total, unrounded, ref run);
        }

        run.StepsOf<T>()?.Add(new Step.ContractPriced(total));

        // After a fault or a doubt, the premium is only a stand-in.
        if (tariff.Charges.Length > 0 && !run.Unsure)
        {
            ChargePricer<T>.PriceAll(total, ref run);
        }

        return total;
    }

    /// <summary>Rounds an amount, which must not be below zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal Round(T amount, Rounding rounding, ref Run run, Label? subject = null)
    {
        if ((!amount.TryRound(rounding, out decimal rounded) || DecimalParts.Of(rounded).IsNegative) && run.ShouldReport<T>())
        {
            string path = run.Risk is { HasSum: true } ? run.Risk.Field.Path : "";
            run.Fail(amount.Exact.Sign < 0 ? new Fault.TooLow(path, subject, amount.Exact, true) : new Fault.TooLarge(path, amount.Exact));
        }

        return rounded;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Include(T coefficient, bool isInside, ref T inside, ref T outside)
    {
        if (isInside)
        {
            inside = inside.Times(coefficient);
        }
        else
        {
            outside = outside.Times(coefficient);
        }
    }

    // Rounding again changes nothing, but holds a very large total to the limit on digits.
    private static decimal Add(decimal total, decimal premium, ref Run run)
    {
        total = DecimalParts.Add(total, premium);
        return DecimalParts.Of(total).High == 0 ? total : Round(default(T).Of(new Number(total)), run.Tariff.Rounding, ref run);
    }

    private static decimal Finish(decimal total, T unrounded, ref Run run)
    {
        T amount = run.Tariff.RoundsContractOnly ? unrounded : default(T).Of(new Number(total));
        run.StepsOf<T>()?.Add(new Step.Total(amount.Exact));
        return Round(Adjuster<T>.Apply(run.Tariff.Adjustments, amount, ref run), run.Tariff.Rounding, ref run);
    }
}
