using System.Text.RegularExpressions;
using Link = System.Collections.Generic.LinkedListNode<TariffKit.Tool.Rewriting.ListToken>;

namespace TariffKit.Tool.Rewriting;

internal enum TokenKind
{
    Item,
    Comma,
    Space,
    NewLine,
    Comment,
}

/// <summary>A part of what stands between the brackets of an array or an object.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Pieces">Its text.</param>
/// <param name="Group">For an item, what it has in common with those that may share its line.</param>
internal sealed record ListToken(TokenKind Kind, Piece[] Pieces, string Group = "")
{
    public static ListToken Of(TokenKind kind, string text) => new(kind, [Piece.New(text)]);
}

/// <summary>Splits a list's text into tokens, and answers questions about its lines.</summary>
internal static partial class ListTokens
{
    /// <summary>The tokens between two items.</summary>
    public static IEnumerable<ListToken> In(string text, int start, int end)
    {
        for (Match match = Token().Match(text, start, end - start); match.Success; match = match.NextMatch())
        {
            TokenKind kind = match.ValueSpan[0] switch
            {
                ',' => TokenKind.Comma,
                '/' => TokenKind.Comment,
                '\r' or '\n' => TokenKind.NewLine,
                _ => TokenKind.Space,
            };
            yield return ListToken.Of(kind, match.Value);
        }
    }

    public static bool Is(this Link? link, TokenKind kind) => link?.Value.Kind == kind;

    /// <summary>For any token but an item.</summary>
    public static string Text(this Link link) => link.Value.Pieces[0].Text!;

    public static Link? Following(this Link link, TokenKind kind)
    {
        Link? next = link.Next;
        while (next is not null && !next.Is(kind))
        {
            next = next.Next;
        }

        return next;
    }

    /// <summary>What stands before it, spaces aside.</summary>
    public static Link? Before(this Link link) => link.Previous.Is(TokenKind.Space) ? link.Previous!.Before() : link.Previous;

    public static bool StartsLine(this Link item) => item.Before().Is(TokenKind.NewLine);

    public static string Indent(this Link item) => item.Previous.Is(TokenKind.Space) ? item.Previous!.Text() : "";

    /// <summary>The last token on an item's line, from its comma on. Null when another item follows on that line.</summary>
    public static Link? LineEnd(this Link item)
    {
        Link last = item.Following(TokenKind.Comma)!;
        for (Link? next = last.Next; !next.Is(TokenKind.NewLine); next = next.Next)
        {
            if (next is null)
            {
                return item.Following(TokenKind.Comma);
            }

            if (next.Is(TokenKind.Item))
            {
                return null;
            }

            last = next;
        }

        return last;
    }

    [GeneratedRegex(@",|[ \t]+|\r\n?|\n|//[^\r\n]*|/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Token();
}
