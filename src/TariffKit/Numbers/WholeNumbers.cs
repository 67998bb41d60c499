namespace TariffKit.Numbers;

/// <summary>A set, for asking about counts. Most counts are in its first range, which needs no decimals.</summary>
internal readonly struct WholeNumbers
{
    private readonly ValueSet _values;
    private readonly int _first, _last;

    public WholeNumbers(ValueSet values)
    {
        Interval? range = values.Intervals.FirstOrDefault()?.Intersect(Interval.Closed(0, int.MaxValue)).OnGrid(0);
        _values = values;
        (_first, _last) = range is { IsEmpty: false } ? ((int)range.Min, (int)range.Max) : (1, 0);
    }

    public bool Contains(int count) => (count >= _first && count <= _last) || _values.Contains(count);
}
