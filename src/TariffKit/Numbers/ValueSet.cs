using System.Runtime.CompilerServices;

namespace TariffKit.Numbers;

/// <summary>
/// A set of numbers, and perhaps "not given". Choices count as 1, 2, 3 and yes/no as 1 and 0, so that
/// one kind of set serves allowed values, table cells and conditions.
/// </summary>
internal sealed class ValueSet
{
    public static readonly ValueSet None = new([], false);
    public static readonly ValueSet AnyNumber = new([Interval.All], false);
    public static readonly ValueSet Anything = new([Interval.All], true);

    // A table's refusals all quote its values, which can be many.
    private string? _text;

    private ValueSet(Interval[] intervals, bool hasNull) => (Intervals, HasNull) = (intervals, hasNull);

    /// <summary>In order, and never touching.</summary>
    public Interval[] Intervals { get; }

    public bool HasNull { get; }

    public bool IsEmpty => Intervals.Length == 0 && !HasNull;

    public static ValueSet Between(decimal min, decimal max) => Of(Interval.Closed(min, max));

    public static ValueSet Of(Interval interval) => new(interval.IsEmpty ? [] : [interval], false);

    public static ValueSet Of(IEnumerable<Interval> intervals, bool hasNull = false)
    {
        var sorted = new List<Interval>(intervals);
        sorted.Sort(Interval.ByStart);
        var merged = new List<Interval>();
        foreach (Interval next in sorted)
        {
            Interval? last = merged.Count > 0 ? merged[merged.Count - 1] : null;
            if (next.IsEmpty)
            {
                continue;
            }

            if (last is null || last.Max < next.Min || (last.Max == next.Min && !last.IncludesMax && !next.IncludesMin))
            {
                merged.Add(next);
            }
            else if (Interval.ByEnd(last, next) < 0)
            {
                merged[merged.Count - 1] = new Interval(last.Min, last.IncludesMin, next.Max, next.IncludesMax);
            }
        }

        return new ValueSet([.. merged], hasNull);
    }

    /// <summary>Reads what <see cref="ToString"/> wrote.</summary>
    public static ValueSet Parse(string text) => TryParse(text) ?? throw new FormatException($"'{text}' is not a list of ranges.");

    public static ValueSet? TryParse(string text)
    {
        if (text.Length == 0)
        {
            return None;
        }

        string[] parts = text.Split(',');
        var intervals = new Interval[parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            if (Interval.Parse(parts[i]) is not { } interval)
            {
                return null;
            }

            intervals[i] = interval;
        }

        return intervals.Length == 1 ? Of(intervals[0]) : Of(intervals);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Contains(in Number number) => number.IsGiven ? Contains(number.Exact) : HasNull;

    public bool Contains(decimal value)
    {
        foreach (Interval interval in Intervals)
        {
            if (value <= interval.Max)
            {
                return interval.Contains(value);
            }
        }

        return false;
    }

    public ValueSet Union(ValueSet other) => Of([.. Intervals, .. other.Intervals], HasNull || other.HasNull);

    public ValueSet Intersect(ValueSet other)
    {
        var common = new List<Interval>();
        for (int i = 0, j = 0; i < Intervals.Length && j < other.Intervals.Length;)
        {
            common.Add(Intervals[i].Intersect(other.Intervals[j]));
            _ = Interval.ByEnd(Intervals[i], other.Intervals[j]) < 0 ? i++ : j++;
        }

        return Of(common, HasNull && other.HasNull);
    }

    public ValueSet Complement()
    {
        var gaps = new List<Interval>();
        (decimal from, bool included) = (decimal.MinValue, true);
        foreach (Interval interval in Intervals)
        {
            gaps.Add(new Interval(from, included, interval.Min, !interval.IncludesMin));
            (from, included) = (interval.Max, !interval.IncludesMax);
        }

        gaps.Add(new Interval(from, included, decimal.MaxValue, true));
        return Of(gaps, !HasNull);
    }

    /// <summary>The values of so many decimals, as the fewest closed ranges: 1, 2 and (2..5) become [1..4].</summary>
    public ValueSet OnGrid(int? decimals)
    {
        if (decimals is not int places)
        {
            return this;
        }

        ValueSet gaps = Of(Complement().Intervals.Select(gap => gap.OnGrid(places)), !HasNull);
        return Of(gaps.Complement().Intervals.Select(interval => interval.OnGrid(places)), HasNull);
    }

    public override string ToString() => _text ??= string.Join(", ", Intervals.Select(interval => interval.ToString()));
}
