using System.Text.RegularExpressions;

namespace TariffKit.Tool.Serving;

/// <summary>A heading, a paragraph or a table of what <c>describe</c> prints, as plain text again. The page never handles markup.</summary>
/// <param name="Text">Of a heading or a paragraph.</param>
/// <param name="Level">Of a heading, from 1.</param>
/// <param name="Rows">Of a table, its headers first.</param>
internal sealed partial record TextBlock(string? Text = null, int? Level = null, string[][]? Rows = null)
{
    public static List<TextBlock> Read(string markdown) => [.. markdown.TrimEnd('\n').Split("\n\n").Select(ReadOne)];

    private static TextBlock ReadOne(string block)
    {
        if (block.StartsWith('|'))
        {
            IEnumerable<string> lines = block.Split('\n').Where((_, index) => index != 1);
            return new(Rows: [.. lines.Select(line => Cell().Matches(line, 1).Select(cell => Unescape(cell.Groups[1].Value)).ToArray())]);
        }

        string text = block.TrimStart('#');
        return new(Unescape(text), text.Length < block.Length ? block.Length - text.Length : null);
    }

    private static string Unescape(string text) => Escaped().Replace(text.Trim(), "$1");

    [GeneratedRegex(@"\G((?:\\.|[^|\\])*)\|")]
    private static partial Regex Cell();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escaped();
}
