using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Takes one value from a figure over the records of a list.</summary>
internal static class AggregatePricer<T>
    where T : struct, IArithmetic<T>
{
    // A loop that calls nothing keeps its state in registers, so any record that needs more sends them all the long way.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T Gather(Aggregate aggregate, ref Run run)
    {
        Records? records = run.Values.FindRecords(aggregate.List.Slot);
        if (run.StepsOf<T>() is not null || records is not { Count: > 0 })
        {
            return WorkOutEach(aggregate, records, ref run);
        }

        T result = default;
        for (int record = 0; record < records.Count; record++)
        {
            Marks marks = run.Marks;
            int left = Marking.MarkWholes(aggregate.Keys, records[record], ref marks);
            if (left > 0 || aggregate.Figure.Grid.Find(marks) is not { Constant.IsGiven: true } cell)
            {
                return WorkOutEach(aggregate, records, ref run);
            }

            result = Join(aggregate.Take, result, default(T).Of(cell.Constant), record);
        }

        return Finish(aggregate.Take, result, records.Count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T WorkOutEach(Aggregate aggregate, Records? records, ref Run run)
    {
        if (records is not { Count: > 0 })
        {
            run.Fail(new Fault.Missing(aggregate.List.Path, aggregate.List));
            return FigurePricer<T>.One;
        }

        // An adjustment over one list can name a factor over another.
        (int outer, Number[]? outerItem, Marks outerMarks) = (run.Record, run.Item, run.Marks);
        T result = default;
        for (int record = 0; record < records.Count; record++)
        {
            run.Record = record;
            run.Item = records[record];
            Marking.Mark(aggregate.Keys, run.Item, ref run.Marks);
            T value = FigurePricer<T>.Evaluate(aggregate.Figure, ref run);
            run.Marks = outerMarks;
            run.StepsOf<T>()?.Add(new Step.RecordPriced(value.Exact));
            result = Join(aggregate.Take, result, value, record);
        }

        (run.Record, run.Item) = (outer, outerItem);
        run.StepsOf<T>()?.Add(new Step.Gathered(aggregate.Take));
        return Finish(aggregate.Take, result, records.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Join(Take take, T result, T value, int record) => take switch
    {
        _ when record == 0 => value,
        Take.Max => result.Max(value),
        Take.Min => result.Min(value),
        _ => result.Plus(value),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Finish(Take take, T result, int count) => take == Take.Mean ? result.Over(default(T).Of(count)) : result;
}
