using TariffKit.Tool.Sheets;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Tables;

/// <summary>A sheet that an export wrote. What stands above its mark is the user's own, and is not read.</summary>
internal sealed class MarkedSheet(WorkbookSheet sheet, SheetMark mark, int markRow)
{
    public SheetMark Mark { get; } = mark;

    public SheetPlace Place { get; } = new(sheet.Title);

    public bool IsEdited => SheetMark.ChecksumOf(ReadRows()) != Mark.OfSheet;

    /// <summary>Null for a sheet without a mark.</summary>
    public static MarkedSheet? Of(WorkbookSheet sheet) => (
        from row in sheet.ReadTop()
        from cell in row.Cells
        let mark = SheetMark.Parse(cell)
        where mark is not null
        select new MarkedSheet(sheet, mark, row.Number)).FirstOrDefault();

    /// <summary>The header and the rows, hidden ones included, that have anything in them.</summary>
    public IEnumerable<SheetRow> ReadRows() => sheet.ReadRows().Where(row => row.Number > markRow && row.FirstFilled() >= 0);

    public SheetPlace At(SheetRow row, int column) => Place with { Row = row.Number, Column = column };
}
