using System.Net;
using System.Text;
using TariffKit.Documents.Layout;

namespace TariffKit.Documents.Writing;

/// <summary>The style element is the same in every sheet and no element has a style of its own, so a page can allow it by its hash.</summary>
internal sealed class HtmlWriter
{
    private static readonly string Css = ReadCss();

    private readonly StringBuilder _html = new();

    public static string Write(Sheet sheet)
    {
        var writer = new HtmlWriter();
        writer.Line($"<!DOCTYPE html>\n<html lang=\"{sheet.LanguageTag}\">\n<head>\n<meta charset=\"utf-8\">");
        writer.Line($"<title>{WebUtility.HtmlEncode(sheet.Title.Text)}</title>\n<style>\n{Css}</style>\n</head>\n<body>");
        writer.Write("main", sheet.Body);
        writer.Write("footer", sheet.Closing);
        writer.Line("</body>\n</html>");
        return writer._html.ToString();
    }

    private static string ReadCss()
    {
        using var reader = new StreamReader(typeof(HtmlWriter).Assembly.GetManifestResourceStream("sheet.css")!);

        // A browser hashes the element as it parsed it, without carriage returns.
        return reader.ReadToEnd().Replace("\r", "");
    }

    private static string MarkupOf(Paragraph paragraph)
    {
        string text = WebUtility.HtmlEncode(paragraph.Text);
        return paragraph.Style switch
        {
            TextStyle.Title => $"<h1>{text}</h1>",
            TextStyle.Heading => $"<h2>{text}</h2>",
            _ => $"<p class=\"{paragraph.Style}\">{text}</p>",
        };
    }

    private void Write(string element, IEnumerable<Block> blocks)
    {
        Line($"<{element}>");
        foreach (Block block in blocks)
        {
            if (block is Table table)
            {
                Write(table);
            }
            else
            {
                Line(MarkupOf((Paragraph)block));
            }
        }

        Line($"</{element}>");
    }

    private void Write(Table table)
    {
        string columns = string.Concat(table.Percents.Select(percent => FormattableString.Invariant($"<col width=\"{percent:0.##}%\">")));
        Line($"<table{(table.IsRuled ? " class=\"ruled\"" : "")}>\n<colgroup>{columns}</colgroup>\n<thead>");
        Write(table, table.Rows[0], "th");
        Line("</thead>\n<tbody>");
        foreach (Paragraph[][] row in table.Rows.Skip(1))
        {
            Write(table, row, "td");
        }

        Line("</tbody>\n</table>");
    }

    private void Write(Table table, Paragraph[][] row, string element)
    {
        IEnumerable<string> cells = row.Select((cell, at) =>
            $"<{element}{(table.Columns[at].IsFigures ? " class=\"figures\"" : "")}>{string.Concat(cell.Select(MarkupOf))}</{element}>");
        Line($"<tr>{string.Concat(cells)}</tr>");
    }

    private void Line(string markup) => _html.Append(markup).Append('\n');
}
