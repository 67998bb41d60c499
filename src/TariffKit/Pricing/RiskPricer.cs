using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Prices one risk: base × clamped coefficient × term and retro, then its adjustments.</summary>
internal static class RiskPricer<T>
    where T : struct, IArithmetic<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Price(Risk risk, T inside, T outside, ref Run run, out bool isClamped)
    {
        run.StepsOf<T>()?.Add(new Step.RiskBegun(risk));
        (T rate, T units) = Base(risk, ref run);
        run.StepsOf<T>()?.Add(new Step.Base(rate.Exact));

        T coefficient = FactorPricer<T>.OfRisk(inside, ref run);
        run.StepsOf<T>()?.Add(new Step.Coefficient(coefficient.Exact));
        isClamped = false;
        if (run.Tariff.Clamp is { } clamp)
        {
            coefficient = Bounder<T>.Apply(clamp, coefficient, ref run, out isClamped);
        }

        rate = rate.Times(coefficient).Times(outside);
        run.StepsOf<T>()?.Add(new Step.Rate(rate.Exact));
        rate = risk.RateAdjustments.Length > 0 ? Adjuster<T>.Apply(risk.RateAdjustments, rate, ref run) : rate;

        T premium = rate.Times(units);
        run.StepsOf<T>()?.Add(new Step.Amount(rate.Exact, premium.Exact));
        return risk.Adjustments.Length > 0 ? Adjuster<T>.Apply(risk.Adjustments, premium, ref run) : premium;
    }

    /// <summary>The premium before any coefficient: that of the risk at hand, or else that of all insured risks.</summary>
    public static T BasePremium(ref Run run)
    {
        if (run.Risk is { } own)
        {
            (T rate, T units) = Base(own, ref run);
            return rate.Times(units);
        }

        T total = default(T).Of(0);
        foreach (Risk risk in run.Tariff.Risks)
        {
            run.Risk = risk;
            total = run.Insures(risk) ? total.Plus(BasePremium(ref run)) : total;
        }

        run.Risk = null;
        return total;
    }

    // The base rate and the units that it is charged on. An amount is its own rate, on one unit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T Rate, T Units) Base(Risk risk, ref Run run) =>
        risk.IsPlain ? (default(T).Of(risk.Base.Constant), Units(risk, run.Slots[risk.Slot])) : LookUpBase(risk, ref run);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Units(Risk risk, in Number exposure) => default(T).Of(exposure).Over(default(T).Of(risk.Per));

    private static (T Rate, T Units) LookUpBase(Risk risk, ref Run run)
    {
        bool hasUnits = risk.Exposure is { } key && TryReadExposure(risk, key, ref run) && risk.IsRate;
        T value = FigurePricer<T>.Evaluate(risk.Base, ref run);
        if (!risk.Base.IsPositive)
        {
            FigurePricer<T>.RequirePositive(value, risk.HasSum ? risk.Field.Path : "inputs", risk.Field.Label, isZeroAllowed: true, ref run);
        }

        return (value, hasUnits ? Units(risk, run.Exposure) : FigurePricer<T>.One);
    }

    private static bool TryReadExposure(Risk risk, Key key, ref Run run)
    {
        run.Exposure = Keys.Read(key, ref run);
        if (!run.Exposure.IsGiven)
        {
            Keys.ReportMissing(key, ref run);
            return false;
        }

        if (run.Exposure.Approximate < 0)
        {
            run.Fail(new Fault.TooLow(Keys.PathOf(key, ref run), key.Field.Label, Fraction.From(run.Exposure.Exact), IsZeroAllowed: true));
            return false;
        }

        run.StepsOf<T>()?.Add(new Step.Exposure(run.Exposure.Exact, IsRounded: false));
        if (risk.ExposureRounding is { } rounding)
        {
            run.Exposure = new Number(ContractPricer<T>.Round(default(T).Of(run.Exposure), rounding, ref run));
            run.StepsOf<T>()?.Add(new Step.Exposure(run.Exposure.Exact, IsRounded: true));
        }

        return true;
    }
}
