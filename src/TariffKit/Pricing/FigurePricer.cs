using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Works out a figure. After a fault it stands at 1, so that the pass can go on and find the other faults.</summary>
internal static class FigurePricer<T>
    where T : struct, IArithmetic<T>
{
    public static T One
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(T).Of(1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Evaluate(Figure figure, ref Run run)
    {
        // Most figures are a number, a small table of numbers, or an input. A worksheet needs the working of the last two.
        bool isQuick = run.StepsOf<T>() is null;
        if (isQuick && figure.Grid.Cells is not null)
        {
            figure = figure.Grid.Find(run.Marks) ?? figure;
        }

        if (figure.Constant.IsGiven)
        {
            return default(T).Of(figure.Constant);
        }

        return isQuick && figure.Slot >= 0 && run.Slots[figure.Slot].IsGiven ? default(T).Of(run.Slots[figure.Slot]) : Compute(figure, ref run);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Cell(Figure? cell, ref Run run) => cell is null ? One : Evaluate(cell, ref run);

    /// <summary>A figure that must be above zero. A spec's own numbers are; this guards those that come from inputs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Positive(Figure figure, string path, Label subject, ref Run run)
    {
        T value = Evaluate(figure, ref run);
        if (!figure.IsPositive)
        {
            RequirePositive(value, path, subject, isZeroAllowed: false, ref run);
        }

        return value;
    }

    public static void RequirePositive(T value, string path, Label? subject, bool isZeroAllowed, ref Run run)
    {
        if (value.CompareTo(default(T).Of(0), ref run.Unsure) < (isZeroAllowed ? 0 : 1) && run.ShouldReport<T>())
        {
            run.Fail(new Fault.TooLow(path, subject, value.Exact, isZeroAllowed));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Compute(Figure figure, ref Run run) => figure switch
    {
        Formula formula => FormulaPricer<T>.Calculate(formula, ref run),
        Aggregate aggregate => AggregatePricer<T>.Gather(aggregate, ref run),
        _ => ComputeOther(figure, ref run),
    };

    private static T ComputeOther(Figure figure, ref Run run) => figure switch
    {
        Name name => KeyPricer<T>.Read(name.Key, ref run),
        Table { Kind: TableKind.Lookup } table => Cell(TableLookup.Find(table, ref run), ref run),
        Table { Kind: TableKind.Interpolated } table => CurvePricer<T>.Interpolate(table, ref run),
        Table table => CurvePricer<T>.Tiers(table, ref run),
        Rounded rounded => Round(rounded, ref run),
        _ => TermPricer<T>.ActualYears(ref run),
    };

    private static T Round(Rounded figure, ref Run run)
    {
        T value = Evaluate(figure.Figure, ref run);
        run.StepsOf<T>()?.Add(new Working.Rounded(figure.Rounding, value.Exact));
        if (!value.TryRound(figure.Rounding, out decimal rounded) && run.ShouldReport<T>())
        {
            run.Fail(new Fault.TooLarge("", value.Exact));
        }

        return default(T).Of(new Number(rounded));
    }
}
