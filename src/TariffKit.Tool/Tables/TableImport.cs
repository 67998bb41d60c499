using TariffKit.Specs;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.SpecTables;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Tables;

/// <summary>Decides for each table whether its sheet may change it. No edit, in the workbook or in the spec, is lost without a word.</summary>
/// <param name="spec">As it is now.</param>
/// <param name="workbook">The sheets.</param>
/// <param name="overwrites">Whether a sheet also replaces a table that has changed in the spec since the export.</param>
/// <param name="rewrite">Takes the edits.</param>
/// <param name="report">Takes the faults and the notes.</param>
internal sealed class TableImport(CompiledSpec spec, TablesWorkbook workbook, bool overwrites, SpecRewrite rewrite, ImportReport report)
{
    /// <summary>The tables in cells that their outer sheets no longer have.</summary>
    private readonly HashSet<SpecTable> _dropped = [];

    public void Run()
    {
        List<SpecTable> tables = TableFinder.In(spec, workbook.Language);
        foreach (SpecTable table in tables.TakeWhile(_ => !report.IsFull))
        {
            MarkedSheet? sheet = workbook.Sheets.GetValueOrDefault(table.Id);
            if (_dropped.Contains(table))
            {
                _dropped.UnionWith(table.Inner.Values);
                if (sheet is { IsEdited: true })
                {
                    report.Fault(sheet.Place, Texts.DroppedButEdited);
                }
            }
            else if (sheet is null)
            {
                ReportMissing(table);
            }
            else
            {
                Take(table, sheet);
            }
        }

        foreach (MarkedSheet sheet in workbook.Sheets.Values.ExceptBy(tables.Select(table => table.Id), sheet => sheet.Mark.Id))
        {
            if (sheet.IsEdited)
            {
                report.Fault(sheet.Place, Texts.GoneButEdited);
            }
            else
            {
                report.Notes.Add(sheet.Place.Say(Texts.GoneTable));
            }
        }
    }

    private void ReportMissing(SpecTable table)
    {
        if (workbook.Ids.FirstOrDefault(listed => listed.Value == table.Id).Key is { } name)
        {
            report.Fault(Texts.MissingSheet.Fill(name));
        }
        else
        {
            report.Notes.Add(Texts.NewerTable.Fill(table.Title));
        }
    }

    private void Take(SpecTable table, MarkedSheet sheet)
    {
        bool isStale = !overwrites && SheetMark.ChecksumOf(table) != sheet.Mark.OfSpec;
        if (isStale && !sheet.IsEdited)
        {
            report.Notes.Add(sheet.Place.Say(Texts.StaleSheet));
            return;
        }

        var own = new ImportReport();
        int edits = rewrite.EditCount;
        var reader = new SheetReader(table, sheet, new TableCells(table, sheet, workbook.Ids, spec.Tariff!.Currency, own), own);
        reader.Read();
        if (!own.HasFaults)
        {
            new TableEdit(table, sheet, rewrite, own).Make(reader.Lines, reader.Otherwise);
            IEnumerable<SheetValue> values = reader.Lines.SelectMany(line => line.Cells).Concat(reader.Otherwise is { } other ? [other] : []);
            _dropped.UnionWith(table.Inner.Keys.Except(values.Select(value => value.Node)).Select(cell => table.Inner[cell]));
        }

        // A sheet that says just what the spec does has been imported before.
        if (isStale && (own.HasFaults || rewrite.EditCount > edits))
        {
            report.Fault(sheet.Place, Texts.ChangedInBoth);
        }
        else
        {
            report.TakeFaults(own);
        }
    }
}
