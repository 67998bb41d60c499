using System.Buffers;
using System.Text;
using TariffKit.Words;

namespace TariffKit.Tool.Describing;

/// <summary>Markdown in one language. All that it is given is plain text, which it escapes.</summary>
internal sealed class MarkdownPage(TariffLanguage language)
{
    private static readonly SearchValues<char> Special = SearchValues.Create("\\`*_[]<>|#&~$");

    private readonly StringBuilder _text = new();

    /// <summary>Picks the wording for the page's language, and fills in numbers, dates and titles.</summary>
    public string Say(LocalizedText pattern, params object?[] parts) => pattern.With(parts).In(language);

    /// <summary>A number, a date or a title in the page's language; empty for null.</summary>
    public string Show(object? part) => Phrase.Neutral("{0}", part).In(language);

    public void Heading(int level, string text) => Block($"{new string('#', level)} {Escape(text)}");

    /// <summary>The text must start with the tool's own words, since a line's start has more special characters.</summary>
    public void Paragraph(string text) => Block(Escape(text));

    /// <summary>A column that is empty in every row is left out.</summary>
    public void Table(string[] headers, IEnumerable<string[]> rows)
    {
        List<string[]> all = [.. rows];
        int[] shown = [.. Enumerable.Range(0, headers.Length).Where(column => all.Exists(row => row[column].Length > 0))];
        if (shown.Length > 0)
        {
            Block(string.Join('\n', [Line(headers), "|" + string.Concat(shown.Select(_ => "---|")), .. all.Select(Line)]));
        }

        string Line(string[] cells) => $"| {string.Join(" | ", shown.Select(column => Escape(cells[column])))} |";
    }

    public override string ToString() => _text.ToString();

    private static string Escape(string text) => string.Concat(Phrase.OneLine(text).Trim().Select(c => Special.Contains(c) ? $"\\{c}" : $"{c}"));

    private void Block(string markdown) => _text.Append(_text.Length > 0 ? "\n" : "").Append(markdown).Append('\n');
}
