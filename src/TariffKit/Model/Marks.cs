using System.Runtime.CompilerServices;

namespace TariffKit.Model;

/// <summary>
/// What the class of a key's value settles. Each key is sorted into its class once for a contract, and the marks of all keys,
/// joined, answer every condition and place the contract in every small table.
/// </summary>
internal struct Marks
{
    /// <summary>A bit for each alternative of a condition that is ruled out.</summary>
    public ulong Failing;

    /// <summary>A field of bits for each <see cref="Grid"/>: the number of its cell, or one key's part of that.</summary>
    public ulong Low, High;

    /// <summary>Of the first 32 bits of <see cref="Failing"/>: in the low half, those that must hold; in the high, those that must fail.</summary>
    public ulong Demands;

    public readonly bool MeetDemands => (Demands & ((uint)Failing | (~Failing << 32))) == 0;

    /// <summary>Whether these are the bits of one alternative that <see cref="Demands"/> has room for.</summary>
    public static bool CanDemand(ulong bits) => (uint)bits != 0 && (bits & (bits - 1)) == 0;

    public static Marks Demanding(ulong mustHold, ulong mustFail) => new() { Demands = mustHold | (mustFail << 32) };

    /// <summary>Whether any of these alternatives holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Pass(ulong bits) => (~Failing & bits) != 0;

    /// <summary>The bits from this place on. The caller masks them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FieldAt(int shift) => (int)((shift < 64 ? Low : High) >> shift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Join(in Marks other)
    {
        Failing |= other.Failing;
        Low += other.Low;
        High += other.High;
        Demands |= other.Demands;
    }
}

/// <summary>A key, and the marks of each class of its values.</summary>
/// <param name="Key">The key.</param>
/// <param name="Slot">The slot that holds it, in the contract or the record. Below zero when it must be worked out.</param>
/// <param name="Marks">By value.</param>
internal readonly record struct SortedKey(Key Key, int Slot, ClassMap<Marks> Marks)
{
    // A field, so that it is not copied when it is read.
    public readonly ClassMap<Marks> Marks = Marks;
}

/// <summary>A small table as an array, by the classes of its keys. A cell is null where the table refuses, or asks for a key.</summary>
/// <param name="Cells">As many as a field of bits can number; null when the table has no grid.</param>
/// <param name="Shift">Where that field starts in the 128 bits of <see cref="Marks"/>.</param>
internal readonly record struct Grid(Figure?[]? Cells, int Shift)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Figure? Find(in Marks marks) => Cells is { } cells ? cells[marks.FieldAt(Shift) & (cells.Length - 1)] : null;
}
