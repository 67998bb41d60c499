using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.SpecTables;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Tables;

/// <summary>A table as the lines of a sheet, from its header down. A cell is a string, a decimal, or null for none.</summary>
internal sealed class TableLines
{
    private const int MaxGridColumns = 256;

    private readonly SpecTable _table;
    private readonly Func<SpecTable, string> _sheetOf;

    public TableLines(SpecTable table, TariffLanguage language, Func<SpecTable, string> sheetOf)
    {
        _table = table;
        _sheetOf = sheetOf;
        List<object?[]>? grid = table is { Keys: 2, Columns.Length: 3 } ? AsGrid() : null;
        IsGrid = grid is not null;
        All = grid ?? [[.. table.Columns.Select(column => column.Header)], .. table.Rows.Select(row => row.Cells.Select(Show).ToArray())];
        if (table.Otherwise is { } otherwise)
        {
            All.Add([Texts.OtherwiseWord.In(language), .. new object?[Keys - 1], Show(otherwise, table.Keys)]);
        }
    }

    public List<object?[]> All { get; }

    public bool IsGrid { get; }

    /// <summary>How many of the sheet's columns hold tests.</summary>
    public int Keys => IsGrid ? 1 : _table.Keys;

    public static string CornerOf(SpecTable table) => $"{table.Columns[0].Header} ↓ / {table.Columns[1].Header} →";

    private static bool FitsSpreadsheet(decimal number) =>
        Numerals.TryRead(((double)number).ToString("g15", CultureInfo.InvariantCulture), out decimal kept) && kept == number;

    // Only a table with a row for every pair of tests, so that an empty cell is always a slip.
    private List<object?[]>? AsGrid()
    {
        SpecRow[][] lines = [.. _table.Rows.GroupBy(row => _table.MeaningOf(row.Cells[0], 0), (_, rows) => rows.ToArray())];
        OrderedDictionary<string, SpecNode> across = [];
        _table.Rows.ForEach(row => across.TryAdd(_table.MeaningOf(row.Cells[1], 1), row.Cells[1]));
        int ColumnOf(SpecRow row) => across.IndexOf(_table.MeaningOf(row.Cells[1], 1));

        if (lines.Length < 2 || across.Count is < 2 or > MaxGridColumns
            || !Array.TrueForAll(lines, line => line.Length == across.Count && line.DistinctBy(ColumnOf).Count() == across.Count))
        {
            return null;
        }

        return
        [
            [CornerOf(_table), .. across.Values.Select(test => Show(test, 1))],
            .. lines.Select(line => (object?[])[Show(line[0].Cells[0], 0), .. line.OrderBy(ColumnOf).Select(row => Show(row.Cells[2], 2))]),
        ];
    }

    // A number of more than 15 digits goes as text, or a spreadsheet would round it.
    private object? Show(SpecNode cell, int column) => _table.Inner.TryGetValue(cell, out SpecTable? inner)
        ? $"{CellWords.Arrow} {_sheetOf(inner)}"
        : _table.Columns[column].Form.Show(cell) switch
        {
            decimal number when !FitsSpreadsheet(number) => _table.MeaningOf(cell, column),
            var shown => shown,
        };
}
