using System.Xml;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>One sheet of a workbook, read as a stream.</summary>
internal sealed class XlsxSheet(XlsxFile file, string part, int index, string title, bool isVisible)
    : WorkbookSheet(file.Package.Path, title, isVisible)
{
    public XlsxFile File { get; } = file;

    public string Part { get; } = part;

    /// <summary>Its place among all the workbook's sheets, from 0.</summary>
    public int Index { get; } = index;

    public override bool CountsFrom1904 => File.Cells.CountsFrom1904;

    public SheetScan Scan => field ??= Guard(() => new SheetScan(File.Package, Part));

    public XlsxTable[] Tables => field ??= Guard(() => XlsxTable.AllOf(File.Package, Part));

    protected override IReadOnlyList<CellArea> Merges => Scan.Merges;

    protected override int RowCount => Scan.Rows;

    public T Guard<T>(Func<T> read) => XlsxFile.Guard(File.Package.Path, read);

    public void Guard(Action read) => Guard(() =>
    {
        read();
        return true;
    });

    /// <summary>Gives the values of each row, while the row's XML is at hand.</summary>
    public IEnumerable<SheetRow> ReadValues(StoredRows stored)
    {
        var row = new RowBuilder();
        var sums = new SummingFormulas(this);
        Func<SheetRow?> read = () => stored.Read() ? Build(stored, row, sums) : null;
        while (Guard(read) is { } next)
        {
            yield return next;
        }
    }

    protected override IEnumerable<SheetRow> ReadStoredRows()
    {
        using XmlReader xml = Guard(() => File.Package.OpenXml(Part));
        foreach (SheetRow row in ReadValues(Guard(() => StoredRows.OfSheet(xml))))
        {
            yield return row;
        }
    }

    protected override bool MayHaveValue(int column, int top) => Scan.MayHaveValue(column, top);

    private SheetRow Build(StoredRows stored, RowBuilder row, SummingFormulas sums)
    {
        foreach (ref StoredCell cell in stored.Cells)
        {
            File.Cells.AddTo(row, cell);
            if (cell.Formula is { } formula && sums.AddsUpColumn(formula, stored.Number, cell.Column))
            {
                row.MarkSumming(cell.Column);
            }
        }

        return row.Build(stored.Number);
    }
}
