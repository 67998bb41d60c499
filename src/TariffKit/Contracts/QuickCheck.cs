using System.Runtime.CompilerServices;

namespace TariffKit.Contracts;

/// <summary>
/// Takes everyday values of one scale by their digits alone: those that are not below zero, and are in one of the first two allowed
/// ranges. It never refuses; what it does not take goes to <see cref="Checks"/>. The default takes nothing.
/// </summary>
internal readonly struct QuickCheck
{
    /// <summary>A field has a check for each scale from 0 to 7.</summary>
    public const int Scales = 8;

    // A double holds these digits exactly.
    private const decimal MaxDigits = 1L << 53;

    // The span of both ranges, and the gap between them from the span's start: a good value then takes each branch the same way every time.
    private readonly ulong _start, _count, _gapStart, _gapCount;

    // The count again where there is no gap, and else zero.
    private readonly ulong _gaplessCount;
    private readonly double _unit;

    public QuickCheck(NumberRule rule, int scale)
    {
        decimal unit = DecimalParts.Join(1, false, scale);
        _unit = (double)unit;
        if (scale > rule.Decimals)
        {
            return;
        }

        (_start, _count) = InUnits(rule.Held, 0, unit);
        (ulong secondStart, ulong secondCount) = InUnits(rule.Held, 1, unit);
        if (secondCount > 0)
        {
            _gapStart = _count;
            _gapCount = secondStart - _start - _count;
            _count = secondStart + secondCount - _start;
        }

        _gaplessCount = _gapCount == 0 ? _count : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Takes(ulong digits)
    {
        ulong place = digits - _start;
        return place < _gaplessCount || (place < _count && place - _gapStart >= _gapCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Approximate(ulong digits) => (long)digits * _unit;

    private static (ulong Start, ulong Count) InUnits(ValueSet allowed, int index, decimal unit)
    {
        Interval? range = allowed.Intervals.ElementAtOrDefault(index)?.Intersect(Interval.Closed(0, MaxDigits * unit));
        range = range?.OnGrid(DecimalParts.Of(unit).Scale);
        return range is { IsEmpty: false } ? ((ulong)(range.Min / unit), (ulong)((range.Max - range.Min) / unit) + 1) : (0, 0);
    }
}
