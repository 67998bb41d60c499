namespace TariffKit.Tool.Sheets;

/// <summary>A row of a sheet.</summary>
/// <param name="Number">From 1, as a spreadsheet shows it.</param>
/// <param name="Cells">Each as text. A workbook's row ends at its last value.</param>
/// <param name="Kinds">Null in CSV, where every cell is plain text.</param>
/// <param name="Verbatim">A CSV row as it stands in its file, with its quotes and line ending, if it is safe to write out so.</param>
internal sealed record SheetRow(int Number, string[] Cells, CellKind[]? Kinds = null, string? Verbatim = null)
{
    /// <summary>By column, the currency that a cell's number format shows. Null when no cell has one.</summary>
    public string?[]? Currencies { get; init; }

    /// <summary>The columns whose formulas add up other rows of their own column.</summary>
    public int[]? SummingColumns { get; init; }

    /// <summary>The lines of a CSV file that quotes have made into this one row, though each looks like a row of its own.</summary>
    public (int First, int Last)? JoinedLines { get; init; }

    /// <summary>The merged areas that take in some of its cells. Null when there are none.</summary>
    public CellArea[]? Merges { get; init; }

    public bool IsFromWorkbook => Kinds is not null;

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public CellKind KindOf(int column) => Kinds is null || column >= Kinds.Length ? CellKind.Text : Kinds[column];

    public string? CurrencyOf(int column) => Currencies?.ElementAtOrDefault(column);

    public bool HasText(int column) => column < Cells.Length && !string.IsNullOrWhiteSpace(Cells[column]);

    public bool IsBlank(int column) => !HasText(column) && KindOf(column) != CellKind.Merged;

    /// <summary>The first column from this one on that has any text; -1 when none has.</summary>
    public int FirstFilled(int from = 0)
    {
        for (int column = from; column < Cells.Length; column++)
        {
            if (!string.IsNullOrWhiteSpace(Cells[column]))
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>The same row with at least this many cells.</summary>
    public SheetRow Widened(int width) => width <= Cells.Length ? this : this with
    {
        Cells = [.. Cells, .. Enumerable.Repeat("", width - Cells.Length)],
        Kinds = Kinds is null ? null : [.. Kinds, .. new CellKind[width - Cells.Length]],
    };
}
