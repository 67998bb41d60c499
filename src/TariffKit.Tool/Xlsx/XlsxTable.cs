using System.Xml.Linq;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>A range that Excel sorts, filters and names as a table.</summary>
internal sealed record XlsxTable(string Part, XElement Xml)
{
    public string Name => Xml.Text("displayName") ?? Xml.Text("name") ?? "";

    /// <summary>With its header and its row of totals, as the book came.</summary>
    public CellArea Area { get; } = CellArea.Parse(Xml.Text("ref"));

    public string[] ColumnNames { get; } =
        [.. Xml.Child("tableColumns").Children("tableColumn").Select(column => Markup.Decode(column.Text("name") ?? ""))];

    public static XlsxTable[] AllOf(Package package, string sheetPart) =>
    [
        .. from link in package.LinksOf(sheetPart)
           where link.Kind == "table" && package.Has(link.Target)
           select new XlsxTable(link.Target, package.Load(link.Target)),
    ];
}
