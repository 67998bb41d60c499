using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Multiplies the factors. A worksheet takes them all risk by risk, in the spec's order; a plain run shares what it can.</summary>
internal static class FactorPricer<T>
    where T : struct, IArithmetic<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Shared(ref Run run)
    {
        T product = FigurePricer<T>.One;
        if (run.StepsOf<T>() is not null)
        {
            return product;
        }

        foreach ((int start, int length) in run.Tariff.FreeSlots)
        {
            product = product.TimesGiven(run.Slots.AsSpan(start, length));
        }

        product = run.Tariff.QuickFactors.Length > 0 ? product.Times(MultiplyQuick(ref run)) : product;
        product = run.Tariff.SharedFactors.Length > 0 ? MultiplyEach(run.Tariff.SharedFactors, product, ref run) : product;
        return run.Values.Extras?.Additional is null ? product : MultiplyAdditional(product, ref run);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T OfRisk(T shared, ref Run run)
    {
        bool isAllShared = run.StepsOf<T>() is null && run.Tariff.SharesAllFactors;
        return isAllShared ? shared : MultiplyVarying(shared, ref run);
    }

    /// <summary>A factor's value for the risk at hand; the one that changes nothing when it is not applied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Applied(Factor factor, ref Run run) => TryApply(factor, ref run, out T value) ? value : Neutral(factor);

    /// <summary>The coefficient of the factor or group that a key names. False when it is not applied.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryApply(Key key, ref Run run, out T value) => key.Kind == KeyKind.AppliedGroup
        ? TryApply(run.Tariff.Groups[key.Field.Slot], ref run, out value)
        : TryApply(run.Tariff.FactorOf(key.Field), ref run, out value);

    private static T Neutral(Factor factor) => default(T).Of(factor.Group is null ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryApply(Factor factor, ref Run run, out T value)
    {
        value = default;
        if ((factor.Value is null && !run.Slots[factor.Field.Slot].IsGiven) || !run.Admits(factor))
        {
            return false;
        }

        if (factor.Value is null)
        {
            return TryApplyGiven(factor, ref run, out value);
        }

        value = Price(factor, factor.Value, ref run);
        return true;
    }

    private static bool TryApplyGiven(Factor factor, ref Run run, out T value)
    {
        Number given = run.Slots[factor.Field.Slot];
        bool isApplied = factor.Field.Speaks(given);
        if (isApplied && !factor.IsNumber)
        {
            value = Price(factor, factor.On ?? (given.Exact == (int)FactorDirection.Raise ? factor.Raise! : factor.Lower!), ref run);
            return true;
        }

        value = isApplied ? default(T).Of(given) : Neutral(factor);
        run.StepsOf<T>()?.Add(new Step.FactorPriced(factor, value.Exact, isApplied));
        return isApplied;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Price(Factor factor, Figure figure, ref Run run)
    {
        T value = FigurePricer<T>.Evaluate(figure, ref run);
        if (!figure.IsPositive && factor.Group is null)
        {
            FigurePricer<T>.RequirePositive(value, factor.Field.Path, factor.Field.Label, isZeroAllowed: false, ref run);
        }

        run.StepsOf<T>()?.Add(new Step.FactorPriced(factor, value.Exact, IsApplied: true));
        return value;
    }

    // A loop that calls nothing keeps its state in registers, so a missing number sends all these factors the long way.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T MultiplyQuick(ref Run run)
    {
        T product = FigurePricer<T>.One;
        Marks marks = run.Marks;
        foreach (ref readonly QuickTable quick in run.Tariff.QuickFactors.AsSpan())
        {
            ref readonly Number number = ref quick.Find(marks);
            if (!number.IsGiven)
            {
                return MultiplyEach(run.Tariff.TabledFactors, FigurePricer<T>.One, ref run);
            }

            product = product.Times(default(T).Of(number));
        }

        return product;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T MultiplyEach(Factor[] factors, T product, ref Run run)
    {
        foreach (Factor factor in factors)
        {
            if (factor.IsInProduct && TryApply(factor, ref run, out T value))
            {
                product = product.Times(value);
            }
        }

        return product;
    }

    private static T MultiplyVarying(T product, ref Run run)
    {
        product = MultiplyEach(run.StepsOf<T>() is null ? run.Tariff.VaryingFactors : run.Tariff.Factors, product, ref run);
        foreach (Group group in run.Tariff.Groups)
        {
            if (!group.IsLate && TryApply(group, ref run, out T coefficient))
            {
                product = product.Times(coefficient);
            }
        }

        return run.StepsOf<T>() is null ? product : MultiplyAdditional(product, ref run);
    }

    private static T MultiplyAdditional(T product, ref Run run)
    {
        for (int i = 0; i < run.Values.Extras?.Additional?.Count; i++)
        {
            (string name, Number value) = run.Values.AdditionalFactors.Items[i];
            product = product.Times(default(T).Of(value));
            run.StepsOf<T>()?.Add(new Step.Additional(name, Fraction.From(value.Exact)));
        }

        return product;
    }

    private static bool TryApply(Group group, ref Run run, out T coefficient)
    {
        T total = default(T).Of(0);
        bool hasAny = false;
        foreach (Factor member in group.Members)
        {
            if (TryApply(member, ref run, out T share))
            {
                total = total.Plus(share);
                hasAny = true;
            }
        }

        if (!hasAny)
        {
            coefficient = default;
            return false;
        }

        run.StepsOf<T>()?.Add(new Step.GroupAdded(group.Bounds, total.Exact));
        coefficient = FigurePricer<T>.One.Plus(Bounder<T>.Apply(group.Bounds, total, ref run, out _));
        FigurePricer<T>.RequirePositive(coefficient, "factors", group.Bounds.Label, isZeroAllowed: false, ref run);
        run.StepsOf<T>()?.Add(new Step.GroupPriced(group.Bounds, coefficient.Exact));
        return true;
    }
}
