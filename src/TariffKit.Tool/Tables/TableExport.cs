using ClosedXML.Excel;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.SpecTables;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Tables;

/// <summary>Writes a spec's tables as a workbook: the contents, and then a sheet for each.</summary>
internal sealed class TableExport(Tariff tariff, List<SpecTable> tables, TariffLanguage language)
{
    public const int MaxSheets = 1000;

    /// <summary>The columns of the contents that an import reads, from 0.</summary>
    public const int NameColumn = 0, IdColumn = 3;

    private const int MaxSheetName = 31, MaxNumber = 16, MaxNote = 600;

    private readonly Dictionary<SpecTable, string> _names = [];

    public void Write(XLWorkbook workbook)
    {
        if (tables.Count > MaxSheets)
        {
            throw new UnusableInputException(Texts.TooManyTables.Fill((decimal)tables.Count, (decimal)MaxSheets));
        }

        Name(tables.Where(table => table.Parent is null), "");
        WriteContents(workbook.AddWorksheet(Texts.ContentsSheet.In(language)));
        foreach (SpecTable table in tables)
        {
            var lines = new TableLines(table, language, inner => _names[inner]);
            var mark = new SheetMark(tariff.Name, language, lines.IsGrid, SheetMark.ChecksumOf(table), SheetMark.ChecksumOf(lines.All), table.Id);
            var sheet = new TableSheet(workbook.AddWorksheet(_names[table]));
            sheet.FormatAsText(Enumerable.Range(0, lines.All[0].Length).Where(column => FormOf(table, lines, column).IsText));
            sheet.Write(table.Title, [NewWorkbook.Cut(table.Note, MaxNote)], mark, lines.All, lines.Keys);
        }
    }

    private static CellForm FormOf(SpecTable table, TableLines lines, int column) => table.Columns[lines.IsGrid && column > 0 ? 2 : column].Form;

    private static char InSheetName(char c) => c switch
    {
        '\'' => '’',
        '\\' or '/' or '?' or '*' or ':' or '[' or ']' => ' ',
        _ => char.IsSurrogate(c) ? ' ' : c,
    };

    // The numbers keep the names apart, however their titles are cut.
    private void Name(IEnumerable<SpecTable> siblings, string prefix)
    {
        foreach ((int index, SpecTable table) in siblings.Index())
        {
            string number = prefix.Length > MaxNumber ? "#" + Numerals.Write(_names.Count + 1) : prefix + Numerals.Write(index + 1);
            _names[table] = NewWorkbook.Cut($"{number} {string.Concat(table.Name.Select(InSheetName))}", MaxSheetName);
            Name(table.Inner.Values, number + ".");
        }
    }

    private void WriteContents(IXLWorksheet worksheet)
    {
        LocalizedText[] headers = [Texts.SheetHeader, Texts.TableHeader, Texts.RowsHeader, Texts.PathHeader];
        LocalizedText[] notes = [Texts.HowToEdit, Texts.HowToWriteRanges, Texts.HowToWriteWords];
        List<object?[]> lines =
        [
            [.. headers.Select(header => header.In(language))],
            .. tables.Select(table => (object?[])[_names[table], table.Title, (decimal)table.Rows.Count, table.Id]),
        ];
        var sheet = new TableSheet(worksheet);
        var mark = new SheetMark(tariff.Name, language, IsGrid: false, tariff.Fingerprint, "-", SheetMark.ContentsId);
        sheet.Write(tariff.Title.In(language), [.. notes.Select(note => note.In(language))], mark, lines, keys: 0);
        foreach ((int index, SpecTable table) in tables.Index())
        {
            sheet.Link(index + 1, NameColumn, _names[table]);
        }
    }
}
