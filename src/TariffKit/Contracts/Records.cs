namespace TariffKit.Contracts;

/// <summary>The slots of each record in one list. A contract's few lists form a chain, which spares pricing the hop through an array.</summary>
internal sealed class Records(int slot, Layout layout) : List<Number[]>
{
    private Records? _next;

    public int Slot { get; } = slot;

    /// <summary>Over the same slots, so that a change shows in the contract.</summary>
    public IEnumerable<SlotValues> Values => this.Select(slots => new SlotValues(layout, slots));

    public static Records? Find(Records? first, int slot)
    {
        while (first is not null && first.Slot != slot)
        {
            first = first._next;
        }

        return first;
    }

    public static Records Make(ref Records? first, int slot, Layout contract)
    {
        Records list = first ?? Once.Keep(ref first, new Records(slot, contract.OfRecord(slot)));
        return list.Slot == slot ? list : Make(ref list._next, slot, contract);
    }

    public SlotValues ValuesAt(int record) => new(layout, this[record]);

    /// <summary>Of this list and those after it.</summary>
    public Records Copy()
    {
        var copy = new Records(Slot, layout) { Capacity = Count, _next = _next?.Copy() };
        foreach (Number[] slots in this)
        {
            copy.Add([.. slots]);
        }

        return copy;
    }
}
