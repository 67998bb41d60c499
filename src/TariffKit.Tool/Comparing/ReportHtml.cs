using System.Text;
using System.Xml.Linq;

namespace TariffKit.Tool.Comparing;

/// <summary>Lays a report out as one HTML page that needs nothing else, and prints on A4.</summary>
internal static class ReportHtml
{
    private const string Style = """
        body { font: 14px/1.4 system-ui, "Segoe UI", Arial, sans-serif; color: #1c2430; background: #fff; }
        body { max-width: 800px; margin: 2em auto; padding: 0 1em; }
        h1 { font-size: 1.6em; margin: 0 0 .5em; }
        h2 { font-size: 1.1em; margin: 1.8em 0 .5em; break-after: avoid; }
        p, li, figcaption { margin: .2em 0; color: #4a5565; overflow-wrap: anywhere; }
        section { overflow-x: auto; }
        table { border-collapse: collapse; width: 100%; }
        th, td { padding: .3em .6em; border-bottom: 1px solid #d9dee5; text-align: left; vertical-align: top; }
        th { border-bottom-color: #1c2430; vertical-align: bottom; }
        td.long { overflow-wrap: anywhere; }
        .figure { text-align: right; font-variant-numeric: tabular-nums; }
        td.figure { white-space: nowrap; }
        tr, figure, .short { break-inside: avoid; }
        figure { margin: 1em 0 0; }
        svg { width: 100%; min-width: 560px; font-size: 13px; fill: #1c2430; }
        line { stroke: #4a5565; }
        .rise { fill: #c8551b; }
        .fall { fill: #2166ac; }
        .level { fill: #8792a2; }
        @page { size: A4; margin: 16mm; }
        @media print { body { font-size: 9.5pt; max-width: none; margin: 0; padding: 0; } section { overflow: visible; } }
        """;

    /// <summary>A longer table may go on to the next page, and a longer text may break inside a word.</summary>
    private const int ShortTable = 15, ShortText = 30;

    public static void Write(Report report, Stream stream)
    {
        using var page = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        page.WriteLine($"""
            <!DOCTYPE html>
            <html lang="{(report.Language == TariffLanguage.Russian ? "ru" : "en")}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            {new XElement("title", report.Title)}
            <style>
            {Style}
            </style>
            </head>
            """);
        var body = new XElement(
            "body",
            new XElement("h1", report.Title),
            report.Editions.Prepend(report.Book).Select(line => new XElement("p", line)),
            report.Parts.SelectMany(part => part.Tables).Select(Section),
            report.Notes.Lines is [] ? null : Notes(report.Notes));
        page.WriteLine($"{body}\n</html>");
    }

    private static XAttribute? Class(string name, bool isOn) => isOn ? new("class", name) : null;

    private static XElement Notes(ReportNotes notes) =>
        new("section", new XElement("h2", notes.Title), new XElement("ul", notes.Lines.Select(line => new XElement("li", line))));

    private static XElement Section(ReportTable table) => new(
        "section",
        Class("short", table.Rows.Length <= ShortTable),
        new XElement("h2", table.Title),
        table.IsHistogram ? null : Table(table),
        table.Chart is { } chart ? new XElement("figure", new XElement("figcaption", chart.Caption), BarChart.Of(chart)) : null);

    private static XElement Table(ReportTable table)
    {
        XElement Cell(string tag, string text, int column) =>
            new(tag, Class("figure", table.IsFigure(column)) ?? Class("long", text.Length > ShortText), text);
        XElement Row(ReportCell[] row) =>
            new("tr", table.Headers.Select((_, column) => Cell("td", row.ElementAtOrDefault(column)?.Text ?? "", column)));
        return new XElement(
            "table",
            new XElement("thead", new XElement("tr", table.Headers.Select((header, column) => Cell("th", header, column)))),
            new XElement("tbody", table.Rows.Select(Row)));
    }
}
