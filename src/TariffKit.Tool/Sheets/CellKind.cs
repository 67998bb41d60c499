namespace TariffKit.Tool.Sheets;

internal enum CellKind : byte
{
    Text,

    /// <summary>A workbook's own number, so its point is a decimal mark.</summary>
    Number,

    /// <summary>A workbook's own date, in ISO form.</summary>
    Date,

    /// <summary>A formula whose value is an empty text.</summary>
    EmptyFormula,

    /// <summary>A formula that was saved without its value.</summary>
    Uncalculated,

    /// <summary>Covered by a merged cell: it looks filled in, and holds nothing.</summary>
    Merged,
}
