using System.Buffers;
using TariffKit.Words;

namespace TariffKit.Tool.Describing;

/// <summary>Markdown in one language. All that it is given is plain text, which it escapes.</summary>
internal sealed class MarkdownPage(TariffLanguage language)
{
    private static readonly SearchValues<char> Special = SearchValues.Create("\\`*_[]<>|#&~$");

    public List<PageBlock> Blocks { get; } = [];

    /// <summary>Picks the wording for the page's language, and fills in numbers, dates and titles.</summary>
    public string Say(LocalizedText pattern, params object?[] parts) => pattern.With(parts).In(language);

    /// <summary>A number, a date or a title in the page's language; empty for null.</summary>
    public string Show(object? part) => Phrase.Neutral("{0}", part).In(language);

    public void Heading(int level, string text) => Blocks.Add(new PageBlock.Heading(level, Plain(text)));

    /// <summary>The text must start with the tool's own words, since a line's start has more special characters.</summary>
    public void Paragraph(string text) => Blocks.Add(new PageBlock.Paragraph(Plain(text)));

    /// <summary>A column that is empty in every row is left out.</summary>
    public void Table(string[] headers, IEnumerable<string[]> rows)
    {
        List<string[]> all = [.. rows];
        int[] shown = [.. Enumerable.Range(0, headers.Length).Where(column => all.Exists(row => row[column].Length > 0))];
        if (shown.Length > 0)
        {
            Blocks.Add(new PageBlock.Grid(Shown(headers), [.. all.Select(Shown)]));
        }

        string[] Shown(string[] cells) => Array.ConvertAll(shown, column => Plain(cells[column]));
    }

    public override string ToString() => string.Join('\n', Blocks.Select(block => Markdown(block) + "\n"));

    private static string Plain(string text) => Phrase.OneLine(text).Trim();

    private static string Escape(string text) => string.Concat(text.Select(c => Special.Contains(c) ? $"\\{c}" : $"{c}"));

    private static string Line(string[] cells) => $"| {string.Join(" | ", cells.Select(Escape))} |";

    private static string Markdown(PageBlock block) => block switch
    {
        PageBlock.Heading(int level, string text) => $"{new string('#', level)} {Escape(text)}",
        PageBlock.Grid(var headers, var rows) =>
            string.Join('\n', [Line(headers), "|" + string.Concat(headers.Select(_ => "---|")), .. rows.Select(Line)]),
        _ => Escape(((PageBlock.Paragraph)block).Text),
    };
}
