using TariffKit.Tool.Books;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;
using TariffKit.Tool.Xls;
using TariffKit.Tool.Xlsx;

namespace TariffKit.Tool.Tables;

/// <summary>A workbook that an export wrote, with its sheets sorted by their marks.</summary>
internal sealed class TablesWorkbook
{
    private TablesWorkbook(MarkedSheet contents)
    {
        Language = contents.Mark.Language;
        foreach (SheetRow row in contents.ReadRows().Skip(1).Where(row => row.HasText(TableExport.IdColumn)))
        {
            Ids[Wording.Tidy(row[TableExport.NameColumn])] = row[TableExport.IdColumn];
        }
    }

    /// <summary>That of its cells, whatever the import's own is.</summary>
    public TariffLanguage Language { get; }

    /// <summary>By the names that the export gave the sheets, the ids of their tables.</summary>
    public Dictionary<string, string> Ids { get; } = [];

    /// <summary>By the ids of their tables.</summary>
    public Dictionary<string, MarkedSheet> Sheets { get; } = [];

    /// <summary>Opens it for as long as it is in use, unless it is no workbook of this tariff.</summary>
    public static void Use(string path, Tariff tariff, ImportReport report, Action<TablesWorkbook> use)
    {
        using FileStream stream = InputFile.Open(path);
        FileKind kind = stream.CanSeek ? FileKinds.Of(path, stream) : FileKind.Text;
        using XlsxFile? xlsx = kind == FileKind.Xlsx ? XlsxFile.Open(path, stream) : null;
        IReadOnlyList<WorkbookSheet> sheets = kind == FileKind.Xls ? new XlsFile(path).Sheets : xlsx?.Sheets ?? [];
        (WorkbookSheet Sheet, MarkedSheet? Marked)[] all = [.. sheets.Select(sheet => (sheet, MarkedSheet.Of(sheet)))];
        MarkedSheet? contents = Array.Find(all, sheet => sheet.Marked?.Mark.Id == SheetMark.ContentsId).Marked;
        if (contents?.Mark.Tariff != tariff.Name)
        {
            report.Fault(contents is null ? Texts.NotExported.Fill(path) : Texts.OtherTariff.Fill(path, contents.Mark.Tariff, tariff.Name));
            return;
        }

        var workbook = new TablesWorkbook(contents);
        foreach ((WorkbookSheet sheet, MarkedSheet? marked) in all.Where(sheet => sheet.Marked != contents))
        {
            workbook.Add(new SheetPlace(sheet.Title), marked, tariff, report);
        }

        use(workbook);
    }

    private void Add(SheetPlace place, MarkedSheet? sheet, Tariff tariff, ImportReport report)
    {
        if (sheet is null)
        {
            report.Notes.Add(place.Say(Texts.OwnSheet));
        }
        else if (sheet.Mark.Tariff != tariff.Name || sheet.Mark.Language != Language || sheet.Mark.Id == SheetMark.ContentsId)
        {
            report.Fault(place, Texts.ForeignSheet);
        }
        else if (!Sheets.TryAdd(sheet.Mark.Id, sheet))
        {
            report.Fault(place, Texts.CopiedSheet.Fill(Sheets[sheet.Mark.Id].Place.Sheet));
        }
    }
}
