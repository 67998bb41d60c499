using System.Xml.Linq;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>Takes the results into the book's table, so that sorting it keeps each premium with its policy.</summary>
internal sealed class TableGrowth
{
    private readonly XlsxSheet _sheet;
    private readonly XlsxTable? _table;
    private readonly List<string> _added = [];

    public TableGrowth(XlsxSheet sheet, ResultLayout layout, SheetFrame frame)
    {
        _sheet = sheet;
        XlsxTable? table = Array.Find(sheet.Tables, table => frame.IsBook(table.Area));
        if (table is null || table.Area.Right >= layout.ColumnOf.Max())
        {
            return;
        }

        CellArea added = table.Area with { Left = table.Area.Right + 1, Right = layout.ColumnOf.Max() };
        if (Array.Exists(sheet.Tables, other => other.Area.Meets(added)) || sheet.Scan.Merges.Exists(added.Meets))
        {
            Note = Texts.ResultsOutsideTable.Fill(table.Name);
            return;
        }

        _table = table;
        HeaderRow = table.Xml.Whole("headerRowCount", 1) == 0 ? 0 : table.Area.Top;
        HashSet<string> names = new(table.ColumnNames, StringComparer.OrdinalIgnoreCase);
        SheetRow? shown = sheet.ReadRows().SkipWhile(row => row.Number < HeaderRow).FirstOrDefault();
        for (int column = added.Left; column <= added.Right; column++)
        {
            string header = column >= layout.OwnWidth ? layout.HeaderOf(column) : shown?[column] ?? "";
            _added.Add(Unique(string.IsNullOrWhiteSpace(header) ? "Column" + CellAddress.LetterOf(column) : header, names));
            Headers[column] = _added[^1];
        }
    }

    /// <summary>What the user should be told, if the table cannot grow.</summary>
    public LocalizedText? Note { get; }

    /// <summary>The table's own header row, which may stand under the book's. 0 when no table grows, or it has none.</summary>
    public int HeaderRow { get; }

    /// <summary>By column. Excel calls a workbook damaged unless these cells hold just the names that the table lists.</summary>
    public Dictionary<int, string> Headers { get; } = [];

    public void Write(PackageWriter copy, SheetFrame frame)
    {
        if (_table?.Xml.Child("tableColumns") is not { } columns)
        {
            return;
        }

        frame.TakeInResults(_table.Xml);
        int id = columns.Elements().Max(column => column.Whole("id"));
        XElement[] added = [.. _added.Select(name => columns.New("tableColumn", ("id", ++id), ("name", Encode(name))))];
        columns.Add(added);
        columns.SetAttributeValue("count", columns.Elements().Count());
        Package package = _sheet.File.Package;
        if (Array.Find(package.LinksOf(_table.Part), link => link.Kind == "queryTable" && package.Has(link.Target)) is { } query)
        {
            copy.Write(query.Target, WithUnboundColumns(package.Load(query.Target), added));
        }

        copy.Write(_table.Part, _table.Xml);
    }

    private static string Encode(string name) => Markup.Encode(name).Replace("\n", "_x000a_", StringComparison.Ordinal);

    private static string Unique(string wanted, HashSet<string> taken)
    {
        string name = wanted;
        for (int number = 2; !taken.Add(name); number++)
        {
            name = wanted + Numerals.Write(number);
        }

        return name;
    }

    // A table that a query fills lists even the columns that the query does not give.
    private static XElement WithUnboundColumns(XElement query, XElement[] columns)
    {
        if (query.Child("queryTableRefresh") is not { } refresh || refresh.Child("queryTableFields") is not { } fields)
        {
            return query;
        }

        int next = refresh.Whole("nextId", 1);
        foreach (XElement column in columns)
        {
            column.SetAttributeValue("uniqueName", column.Whole("id"));
            column.SetAttributeValue("queryTableFieldId", next);
            fields.Add(fields.New("queryTableField", ("id", next++), ("dataBound", 0), ("tableColumnId", column.Whole("id"))));
        }

        fields.SetAttributeValue("count", fields.Elements().Count());
        refresh.SetAttributeValue("nextId", next);
        refresh.SetAttributeValue("unboundColumnsRight", refresh.Whole("unboundColumnsRight") + columns.Length);
        return query;
    }
}
