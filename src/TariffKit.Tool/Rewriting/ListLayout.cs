using Link = System.Collections.Generic.LinkedListNode<TariffKit.Tool.Rewriting.ListToken>;

namespace TariffKit.Tool.Rewriting;

/// <summary>How a list's author has laid out its items, for new ones to follow.</summary>
internal sealed class ListLayout
{
    private const int MaxLine = 150;

    private readonly string _text;
    private readonly int _firstColumn;
    private readonly string _indent;
    private readonly bool _isOneLine;

    public ListLayout(string text, TextSpan inside, Link[] items)
    {
        _text = text;
        int lineStart = text.AsSpan(0, inside.Start).LastIndexOfAny('\r', '\n') + 1;
        ReadOnlySpan<char> line = text.AsSpan(lineStart, inside.Start - lineStart);
        _firstColumn = line.Length;
        _isOneLine = !text.AsSpan().Trim().ContainsAny('\r', '\n');

        Link[] starts = Array.FindAll(items, item => item.StartsLine());
        string outer = line[..^line.TrimStart().Length].ToString();
        _indent = starts is [var first, ..] ? first.Indent() : outer + (outer.Contains('\t', StringComparison.Ordinal) ? "\t" : "  ");

        int near = text.AsSpan(inside.Start).IndexOfAny('\r', '\n') is int ahead and >= 0 ? inside.Start + ahead : Math.Max(lineStart - 2, 0);
        NewLine = text.AsSpan(near) switch { ['\r', '\n', ..] => "\r\n", ['\r', ..] => "\r", _ => "\n" };
        Space = items.Length > 1 && items[1].Previous.Is(TokenKind.Comma) ? "" : " ";

        (Link Item, Link Previous)[] sharing = [.. items.Skip(1).Zip(items).Where(pair => !pair.First.StartsLine())];
        HasLinePerGroup = starts.Length > 1 && sharing.Length > 0
            && Array.TrueForAll(sharing, pair => pair.Item.Value.Group == pair.Previous.Value.Group);
    }

    public string NewLine { get; }

    /// <summary>After a comma, between two items on one line.</summary>
    public string Space { get; }

    /// <summary>Whether it is written like a grid, with the rows of each first key on a line.</summary>
    public bool HasLinePerGroup { get; }

    public string IndentLike(Link item) => item.StartsLine() ? item.Indent() : _indent;

    /// <summary>Whether a new item beside this one gets a line of its own.</summary>
    public bool KeepsApart(Link item, ListToken added) =>
        HasLinePerGroup ? item.Value.Group != added.Group : item.StartsLine() && item.LineEnd() is not null;

    public bool IsFull(Link item, ListToken added) => !_isOneLine && WidthTo(item) + added.Pieces.Sum(piece => piece.Length) + ", ,".Length > MaxLine;

    private int WidthTo(Link item)
    {
        int width = 0;
        for (Link? link = item; link is not null && width <= MaxLine; link = link.Previous)
        {
            foreach (Piece piece in link.Value.Pieces.Reverse())
            {
                int lineEnd = (piece.Text is null ? piece.Old.In(_text) : piece.Text).LastIndexOfAny('\r', '\n');
                width += piece.Length - lineEnd - 1;
                if (lineEnd >= 0)
                {
                    return width;
                }
            }
        }

        return width + _firstColumn;
    }
}
