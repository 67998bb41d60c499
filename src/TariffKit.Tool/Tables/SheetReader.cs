using TariffKit.Specs.Problems;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.SpecTables;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Tables;

/// <summary>A row of a table as a sheet gives it. In a grid, its place is the cell of its value.</summary>
internal sealed record SheetLine(SheetValue[] Cells, SheetPlace Place, (string Tests, string Values) Meaning);

/// <summary>Reads a table's sheet. Every filled cell under the mark becomes part of the table, or is reported.</summary>
internal sealed class SheetReader(SpecTable table, MarkedSheet sheet, TableCells cells, ImportReport report)
{
    /// <summary>For a grid, the tests that head its columns, by the sheet's column. Null for one that has a fault.</summary>
    private readonly SortedDictionary<int, SheetValue?> _across = [];

    /// <summary>Each run of rows that follows an empty one: its first cell, and the index of its first line.</summary>
    private readonly List<(SheetPlace Place, int Start)> _blocks = [];

    public List<SheetLine> Lines { get; } = [];

    public SheetValue? Otherwise { get; private set; }

    private bool IsGrid => sheet.Mark.IsGrid;

    public void Read()
    {
        SheetRow? above = null;
        foreach (SheetRow row in sheet.ReadRows().TakeWhile(_ => !report.IsFull && Lines.Count <= SpecLimits.Rows))
        {
            if (above is null && !ReadHeader(row))
            {
                return;
            }

            if (above is not null)
            {
                _blocks.AddRange(row.Number > above.Number + 1 ? [(sheet.At(row, row.FirstFilled()), Lines.Count)] : []);
                ReadRow(row);
            }

            above = row;
        }

        if (!report.HasFaults)
        {
            CheckWhole();
        }
    }

    private bool ReadHeader(SheetRow row)
    {
        bool fitsGrid = IsGrid && table is { Keys: 2, Columns.Length: 3 };
        string[] headers = fitsGrid ? [TableLines.CornerOf(table)] : [.. table.Columns.Select(column => column.Header)];
        int wrong = Enumerable.Range(0, headers.Length).FirstOrDefault(column => Wording.Key(row[column]) != Wording.Key(headers[column]), -1);
        if (wrong >= 0 || IsGrid != fitsGrid)
        {
            wrong = Math.Max(wrong, 0);
            report.Fault(sheet.At(row, wrong), Texts.ChangedHeader.Fill(Prose.Excerpt(row[wrong]), headers[wrong]));
            return false;
        }

        foreach (int at in Enumerable.Range(0, IsGrid ? row.Cells.Length : 0).Where(at => at > 0 && !row.IsBlank(at)))
        {
            _across[at] = cells.Read(row, at, column: 1);
        }

        ReportStray(row, IsInTable);
        return true;
    }

    private bool IsInTable(int at) => IsGrid ? at == 0 || _across.ContainsKey(at) : at < table.Columns.Length;

    private void ReadRow(SheetRow row)
    {
        if (table.Shape == TableShape.Table && Texts.OtherwiseWord.Is(Wording.Tidy(row[0])))
        {
            ReadOtherwise(row);
            return;
        }

        ReportStray(row, IsInTable);
        if (Enumerable.Range(0, row.Cells.Length).Count(at => IsInTable(at) && row.HasText(at)) is var filled and <= 1
            && (filled == 0 || _blocks is [.., var last] && last.Place.Row == row.Number))
        {
            // One remark under the table is one fault, and not one for each cell beside it.
            ReportStray(row, at => !IsInTable(at));
        }
        else if (IsGrid)
        {
            SheetValue? down = cells.Read(row, 0, column: 0);
            foreach ((int at, SheetValue? across) in _across.Where(column => !Texts.NoRowWord.Is(Wording.Tidy(row[column.Key]))))
            {
                Add([down, across, cells.Read(row, at, column: 2)], sheet.At(row, at));
            }
        }
        else
        {
            Add([.. Enumerable.Range(0, table.Columns.Length).Select(at => cells.Read(row, at, at))], sheet.At(row, 0));
        }
    }

    private void ReadOtherwise(SheetRow row)
    {
        if (Otherwise is { } first)
        {
            report.Fault(sheet.At(row, 0), Texts.SecondOtherwise.Fill(first.Place.Row));
        }

        int value = IsGrid ? _across.Keys.FirstOrDefault(1) : table.Keys;
        Otherwise = cells.Read(row, value, table.Keys);
        ReportStray(row, at => at == 0 || at == value);
    }

    private void Add(SheetValue?[] read, SheetPlace place)
    {
        if (Array.TrueForAll(read, cell => cell is not null))
        {
            SheetValue[] values = Array.ConvertAll(read, cell => cell!.Value);
            Lines.Add(new SheetLine(values, place, table.MeaningOf(Array.ConvertAll(values, value => value.Node))));
        }
    }

    private void ReportStray(SheetRow row, Func<int, bool> isRead)
    {
        foreach (int at in Enumerable.Range(0, row.Cells.Length).Where(at => row.HasText(at) && !isRead(at)))
        {
            report.Fault(sheet.At(row, at), Texts.StrayCell.Fill(Prose.Excerpt(row[at])));
        }
    }

    // An empty row is one that was cleared. Figures under it that are all new are more likely someone's workings than rows.
    private void CheckWhole()
    {
        if (Lines.Count is 0 or > SpecLimits.Rows)
        {
            report.Fault(sheet.Place, Texts.RowCountRefused.Fill((decimal)SpecLimits.Rows));
            return;
        }

        HashSet<string> known = _blocks.Count == 0 ? [] : [.. table.Rows.Select(row => table.MeaningOf(row.Cells).Tests)];
        foreach ((int index, (SheetPlace place, int start)) in _blocks.Index())
        {
            List<SheetLine> block = Lines[start..(index + 1 < _blocks.Count ? _blocks[index + 1].Start : Lines.Count)];
            if (block.Count > 0 && !block.Exists(line => known.Contains(line.Meaning.Tests)))
            {
                report.Fault(place, Texts.RowsApart);
            }
        }
    }
}
