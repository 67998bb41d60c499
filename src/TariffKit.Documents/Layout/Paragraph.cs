using System.Text.RegularExpressions;

namespace TariffKit.Documents.Layout;

internal enum TextStyle
{
    Body,
    Annex,
    Title,
    Subtitle,
    Party,
    Heading,
    Result,
    Note,
    Cell,
    StrongCell,
    CellNote,
}

/// <summary>Plain text. Every word of a sheet is in one of these, so this is where users' text is made harmless.</summary>
internal sealed record Paragraph : Block
{
    // Controls, and the marks that would turn the figures after them round.
    private static readonly Regex Controls = new(@"[\p{Cc}\u2028-\u202E\u2066-\u2069]+");

    // Half a surrogate pair, and the two characters that XML forbids.
    private static readonly Regex NotUnicode = new(@"[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]|[\uFFFE\uFFFF]");

    public Paragraph(string text, TextStyle style = TextStyle.Body)
    {
        Text = NotUnicode.Replace(Controls.Replace(text, " "), "\uFFFD");
        Style = style;
    }

    public string Text { get; }

    public TextStyle Style { get; }

    /// <summary>A line to fill in by pen.</summary>
    public static string Blank(int length) => new('_', length);
}
