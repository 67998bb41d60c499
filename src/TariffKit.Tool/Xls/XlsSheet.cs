using ExcelDataReader;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xls;

/// <summary>One sheet of an old workbook.</summary>
internal sealed class XlsSheet(XlsFile file, int index, IExcelDataReader first, XlsMarks marks)
    : WorkbookSheet(file.Path, first.Name, first.VisibleState is null or "visible")
{
    private readonly Dictionary<int, ValueFormat> _formats = [];
    private readonly int _errorWidth = marks.Errors.Keys.Select(cell => cell.Column + 1).DefaultIfEmpty().Max();

    public override bool CountsFrom1904 => file.Records.CountsFrom1904;

    protected override IReadOnlyList<CellArea> Merges { get; } =
    [
        .. from merge in first.MergeCells ?? []
           orderby merge.FromRow
           select new CellArea(merge.FromRow + 1, merge.FromColumn, merge.ToRow + 1, merge.ToColumn),
    ];

    protected override int RowCount { get; } = first.RowCount;

    protected override IEnumerable<SheetRow> ReadStoredRows()
    {
        using IExcelDataReader reader = file.Open();
        for (int skipped = 0; skipped < index; skipped++)
        {
            file.Guard(reader.NextResult);
        }

        var row = new RowBuilder();
        int number = 0;
        Func<SheetRow?> read = () => reader.Read() ? Build(reader, row, ++number) : null;
        while (file.Guard(read) is { } next)
        {
            yield return next;
        }
    }

    private SheetRow Build(IExcelDataReader reader, RowBuilder row, int number)
    {
        for (int column = 0; column < Math.Max(reader.FieldCount, _errorWidth); column++)
        {
            if (marks.Sums.Contains((number, column)))
            {
                row.MarkSumming(column);
            }

            object? value = marks.Errors.GetValueOrDefault((number, column))
                ?? (column < reader.FieldCount ? reader.GetValue(column) : null);
            if (value is null or string or bool)
            {
                row.Add(column, value is bool ? value.ToString()!.ToUpperInvariant() : (string?)value ?? "", CellKind.Text);
                continue;
            }

            ValueFormat format = FormatOf(reader, column);
            (string text, CellKind kind) = format.Show(NumberOf(value), countsFrom1904: false);
            row.Add(column, text, kind, format.Currency);
        }

        return row.Build(number);
    }

    // The library has made dates of day numbers, by either system, and counts day 0 as the last of 1899 or the first of 1904.
    private static double NumberOf(object value) => value switch
    {
        DateTime date when date.Year < 1900 || date.Date == new DateTime(1904, 1, 1) => date.TimeOfDay.TotalDays,
        DateTime date => date.ToOADate(),
        TimeSpan span => span.TotalDays,
        _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
    };

    private ValueFormat FormatOf(IExcelDataReader reader, int column)
    {
        int id = reader.GetNumberFormatIndex(column);
        if (!_formats.TryGetValue(id, out ValueFormat format))
        {
            // The built-in currency formats show the reader's own currency, though the library spells them with a dollar sign.
            format = ValueFormat.Of(id, reader.GetNumberFormatString(column));
            _formats[id] = format = id is (>= 5 and <= 8) or 42 or 44 ? format with { Currency = null } : format;
        }

        return format;
    }
}
