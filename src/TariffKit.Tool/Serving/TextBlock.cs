using TariffKit.Tool.Describing;

namespace TariffKit.Tool.Serving;

/// <summary>A heading, a paragraph or a table of what <c>describe</c> prints, in the shape that the page reads. It is plain text.</summary>
/// <param name="Text">Of a heading or a paragraph.</param>
/// <param name="Level">Of a heading, from 1.</param>
/// <param name="Rows">Of a table, its headers first.</param>
internal sealed record TextBlock(string? Text = null, int? Level = null, string[][]? Rows = null)
{
    public static TextBlock Of(PageBlock block) => block switch
    {
        PageBlock.Heading(int level, string text) => new(text, level),
        PageBlock.Grid(var headers, var rows) => new(Rows: [headers, .. rows]),
        _ => new(((PageBlock.Paragraph)block).Text),
    };
}
