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
        // Most figures are a number, a small table of numbers, or an input.
        bool isQuick = run.StepsOf<T>() is null;
        figure = !figure.Constant.IsGiven && isQuick ? figure.Grid.Find(run.Marks) ?? figure : figure;
        ref readonly Number number = ref figure.Slot >= 0 && isQuick ? ref run.Slots[figure.Slot] : ref figure.Constant;
        return number.IsGiven ? default(T).Of(number) : Compute(figure, ref run);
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
        Aggregate aggregate => Gather(aggregate, ref run),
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

    private static T Gather(Aggregate aggregate, ref Run run)
    {
        if (run.Values.FindRecords(aggregate.List.Slot) is not { Count: > 0 and int count } records)
        {
            run.Fail(new Fault.Missing(aggregate.List.Path, aggregate.List));
            return One;
        }

        // An adjustment over one list can name a factor over another.
        (int outer, Number[]? outerItem) = (run.Record, run.Item);
        (ulong low, ulong high) = (run.Marks.Low, run.Marks.High);
        T result = default;
        for (int record = 0; record < count; record++)
        {
            run.Record = record;
            run.Item = records[record];
            Keys.Mark(aggregate.Keys, run.Item, ref run.Marks);
            T value = Evaluate(aggregate.Figure, ref run);
            (run.Marks.Low, run.Marks.High) = (low, high);
            run.StepsOf<T>()?.Add(new Step.RecordPriced(value.Exact));
            result = aggregate.Take switch
            {
                _ when record == 0 => value,
                Take.Max => result.Max(value),
                Take.Min => result.Min(value),
                _ => result.Plus(value),
            };
        }

        (run.Record, run.Item) = (outer, outerItem);
        run.StepsOf<T>()?.Add(new Step.Gathered(aggregate.Take));
        return aggregate.Take == Take.Mean ? result.Over(default(T).Of(count)) : result;
    }
}
