namespace TariffKit.Tool.Describing;

/// <summary>A part of a page, in plain text.</summary>
internal abstract record PageBlock
{
    public sealed record Heading(int Level, string Text) : PageBlock;

    public sealed record Paragraph(string Text) : PageBlock;

    public sealed record Grid(string[] Headers, string[][] Rows) : PageBlock;
}
