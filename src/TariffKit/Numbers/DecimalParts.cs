using System.Runtime.CompilerServices;

namespace TariffKit.Numbers;

/// <summary>A decimal taken apart: ±(High × 2^64 + Low) / 10^Scale.</summary>
internal readonly struct DecimalParts
{
    // The order is that of System.Decimal's own fields, which interop with OLE DECIMAL fixes.
    public readonly int Flags;
    public readonly uint High;
    public readonly ulong Low;

    public DecimalParts(int flags, uint high, ulong low) => (Flags, High, Low) = (flags, high, low);

    public int Scale => (Flags >> 16) & 0xFF;

    public bool IsNegative => Flags < 0;

#if NET
    public decimal Value => Unsafe.BitCast<DecimalParts, decimal>(this);
#else
    public decimal Value => new((int)Low, (int)(Low >> 32), (int)High, IsNegative, (byte)Scale);
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DecimalParts Of(decimal value)
    {
#if NET
        return Unsafe.BitCast<decimal, DecimalParts>(value);
#else
        int[] bits = decimal.GetBits(value);
        return new DecimalParts(bits[3], (uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]);
#endif
    }

    /// <summary>The same as a + b, and several times as quick for short amounts of one sign and scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal Add(decimal a, decimal b)
    {
        DecimalParts first = Of(a), second = Of(b);
        return first.Flags == second.Flags && (first.High | second.High) == 0 && (first.Low | second.Low) < 1UL << 62
            ? Join((long)(first.Low + second.Low), first.IsNegative, first.Scale)
            : a + b;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal Join(long magnitude, bool negative, int scale) =>
        new DecimalParts((scale << 16) | (negative && magnitude != 0 ? int.MinValue : 0), 0, (ulong)magnitude).Value;
}
