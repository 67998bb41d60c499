namespace TariffKit.Model;

/// <summary>Where an operand's number stands ready: in a record's slot, in a contract's, or in a quick table.</summary>
internal readonly struct Shortcut(int itemSlot, int slot, QuickTable table)
{
    /// <summary>Below zero for what it is not.</summary>
    public readonly int ItemSlot = itemSlot, Slot = slot;
    public readonly QuickTable Table = table;

    public static Shortcut? Of(QuickTable? table) => table is null ? null : new Shortcut(-1, -1, table.Value);

    /// <summary>Null for a figure that must always be worked out.</summary>
    public static Shortcut? Of(Figure figure) => figure switch
    {
        Name { Known: { } known } => known,
        Name { Key: { Kind: KeyKind.RecordField, IsRounded: false } key } => new Shortcut(key.Field.Slot, -1, default),
        { Slot: >= 0 } => new Shortcut(-1, figure.Slot, default),
        _ => Of(QuickTable.Of(figure, Condition.Always)),
    };
}
