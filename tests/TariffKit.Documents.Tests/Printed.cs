using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace TariffKit.Documents.Tests;

/// <summary>What a reader sees on a sheet, read back from either file. A cell has its lines with \n between them.</summary>
internal sealed record Printed(string[] Lines, string[][][] Tables)
{
    public static readonly XNamespace Word = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public string Text => string.Join('\n', Lines);

    public static Printed Of(Quote quote, SheetOptions options = null) => Of(CalculationSheet.For(quote, options));

    public static Printed Of(CalculationSheet sheet) => Read(PageOf(sheet).Element("body"), ["p", "h1", "h2"], "table", "tr");

    public static Printed OfDocx(CalculationSheet sheet) => Read(DocumentOf(sheet), [Word + "p"], Word + "tbl", Word + "tr");

    public static XElement PageOf(CalculationSheet sheet) => XElement.Parse(Regex.Replace(sheet.ToHtml(), "<(meta|col) ([^>]*)>", "<$1 $2/>"));

    public static XElement DocumentOf(CalculationSheet sheet)
    {
        using var file = new ZipArchive(new MemoryStream(sheet.ToDocx()));
        return XElement.Load(file.GetEntry("word/document.xml").Open());
    }

    /// <summary>The rows, without the header, of the one table that has this column.</summary>
    public string[][] TableWith(string header) => Assert.Single(Tables, table => table[0].Contains(header))[1..];

    /// <summary>The first line of each cell, with | between.</summary>
    public string[] RowsWith(string header) => [.. TableWith(header).Select(row => string.Join(" | ", row.Select(cell => cell.Split('\n')[0])))];

    private static Printed Read(XElement root, XName[] paragraphs, XName table, XName row)
    {
        string[] LinesOf(XElement part) =>
            [.. part.Descendants().Where(element => paragraphs.Contains(element.Name) && element.Value.Length > 0).Select(line => line.Value.Replace('\u00A0', ' '))];
        string[] CellsOf(XElement line) =>
            [.. line.Elements().Where(cell => cell.Name.LocalName is "td" or "th" or "tc").Select(cell => string.Join('\n', LinesOf(cell)))];

        return new Printed(LinesOf(root), [.. root.Descendants(table).Select(each => each.Descendants(row).Select(CellsOf).ToArray())]);
    }
}
