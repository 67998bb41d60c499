using System.Runtime.CompilerServices;

namespace TariffKit.Numbers;

/// <summary>A decimal together with its double, converted once. The default is "not given".</summary>
internal readonly struct Number
{
    // A decimal never uses the lowest bit of its flags, so that can say that the number is given.
    private const int Given = 1;

    private readonly DecimalParts _parts;

    /// <summary>Within eight roundings of <see cref="Exact"/>; <see cref="Estimate"/> relies on that.</summary>
    public readonly double Approximate;

    public Number(decimal exact)
        : this(DecimalParts.Of(exact), (double)exact)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Number(int exact)
        : this(new DecimalParts(exact & int.MinValue, 0, (ulong)Math.Abs((long)exact)), exact)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Number(DecimalParts parts, double approximate)
    {
        _parts = new DecimalParts(parts.Flags | Given, parts.High, parts.Low);
        Approximate = approximate;
    }

    public DecimalParts Parts => new(_parts.Flags & ~Given, _parts.High, _parts.Low);
    public decimal Exact => Parts.Value;
    public decimal? OrNull => IsGiven ? Exact : null;
    public bool IsGiven => _parts.Flags != 0;

    /// <summary>Where it stands in the row "not given", 0, 1, 2 and so on, if it has no sign and no decimals and is below a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWholeBelow(int limit, out int place)
    {
        place = (int)_parts.Low + _parts.Flags;
        return (((uint)_parts.Flags >> 1) | _parts.High) == 0 && _parts.Low < (uint)limit;
    }
}
