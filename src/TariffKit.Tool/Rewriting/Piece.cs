using TariffKit.Specs.Syntax;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Rewriting;

/// <summary>A part of a spec's text, up to the character before its end.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    /// <summary>Without the brackets.</summary>
    public TextSpan Inside => new(Start + 1, End - 1);

    public static TextSpan Of(SpecNode node) => new(node.Position.Offset, node.End);

    public static TextSpan Of(SpecNode first, SpecNode last) => new(first.Position.Offset, last.End);

    public ReadOnlySpan<char> In(string text) => text.AsSpan(Start, Length);
}

/// <summary>A part of a new text: some of the old one, with any edits inside it, or else new text and the cell that it comes from.</summary>
internal readonly record struct Piece(TextSpan Old, string? Text = null, SheetPlace? Place = null)
{
    public int Length => Text?.Length ?? Old.Length;

    public static Piece New(string text, SheetPlace? place = null) => new(default, text, place);
}
