using System.Runtime.CompilerServices;

namespace TariffKit.Numbers;

/// <summary>A decimal together with its double, converted once. The default is "not given".</summary>
internal readonly struct Number
{
    /// <summary>The <see cref="Place"/> of a number that has a sign, a scale or too many digits.</summary>
    public const int NoPlace = ushort.MaxValue;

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
        _parts = new DecimalParts(parts.Flags != 0 ? parts.Flags | NoPlace : PlaceOf(parts), parts.High, parts.Low);
        Approximate = approximate;
    }

    public DecimalParts Parts => new(_parts.Flags & ~NoPlace, _parts.High, _parts.Low);
    public decimal Exact => Parts.Value;
    public decimal? OrNull => IsGiven ? Exact : null;
    public bool IsGiven => _parts.Flags != 0;

    /// <summary>Where it stands in the row "not given", 0, 1, 2 and so on. It is kept in the low half of the flags, which no decimal uses.</summary>
    public int Place => (ushort)_parts.Flags;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlaceOf(DecimalParts whole) => whole.High == 0 && whole.Low < NoPlace ? (int)whole.Low + 1 : NoPlace;
}
