using TariffKit.Specs.Syntax;
using Link = System.Collections.Generic.LinkedListNode<TariffKit.Tool.Rewriting.ListToken>;

namespace TariffKit.Tool.Rewriting;

/// <summary>Adds and removes the items of an array or the members of an object. Every comment between them stays.</summary>
internal sealed class ListEdit
{
    private readonly LinkedList<ListToken> _tokens = new();
    private readonly Link[] _items;
    private readonly ListLayout _layout;
    private readonly bool _hasLastComma;

    /// <summary>By the index of an old item, the last that was added after it.</summary>
    private readonly Dictionary<int, Link> _added = [];

    private ListEdit(string text, TextSpan inside, (TextSpan Span, string Group)[] items)
    {
        _items = new Link[items.Length];
        int at = inside.Start;
        foreach ((int index, (TextSpan span, string group)) in items.Index())
        {
            AddAll(ListTokens.In(text, at, span.Start));
            _items[index] = _tokens.AddLast(new ListToken(TokenKind.Item, [new Piece(span)], group));
            at = span.End;
        }

        AddAll(ListTokens.In(text, at, inside.End));

        // While the list is edited, each item has its comma.
        _hasLastComma = _items[^1].Following(TokenKind.Comma) is not null;
        if (!_hasLastComma)
        {
            _tokens.AddAfter(_items[^1], Comma);
        }

        _layout = new ListLayout(text, inside, _items);
    }

    private static ListToken Comma => ListToken.Of(TokenKind.Comma, ",");

    /// <summary>Adds each new item after the old one that it follows, and removes the old ones that are gone.</summary>
    /// <param name="rewrite">Takes the edit, if any is needed.</param>
    /// <param name="list">An array or an object that is not empty.</param>
    /// <param name="items">Its items, each with what it has in common with those that may share its line.</param>
    /// <param name="matches">For each item that it is to have, the index of the old one, or -1.</param>
    /// <param name="write">Gives a new item, by its index among those and that of an old neighbour.</param>
    public static void Follow(
        SpecRewrite rewrite, SpecNode list, (TextSpan Span, string Group)[] items, int[] matches, Func<int, int, (Piece[], string)> write)
    {
        if (matches.Length == items.Length && !matches.Contains(-1))
        {
            return;
        }

        var edit = new ListEdit(rewrite.Text, TextSpan.Of(list).Inside, items);
        for (int index = 0, after = -1; index < matches.Length; index++)
        {
            after = matches[index] < 0 ? after : matches[index];
            if (matches[index] < 0)
            {
                (Piece[] pieces, string group) = write(index, Math.Max(after, 0));
                edit.Add(after, pieces, group);
            }
        }

        foreach (int gone in Enumerable.Range(0, items.Length).Except(matches))
        {
            edit.Remove(gone);
        }

        rewrite.Replace(TextSpan.Of(list).Inside, edit.Finish());
    }

    private void Add(int after, Piece[] pieces, string group)
    {
        var item = new ListToken(TokenKind.Item, pieces, group);
        Link? previous = _added.GetValueOrDefault(after) ?? (after < 0 ? null : _items[after]);
        Link? next = previous is null ? _items[0] : previous.Following(TokenKind.Item);
        bool joinsNext = _layout.HasLinePerGroup && previous?.Value.Group != group && next?.Value.Group == group;
        _added[after] = previous is null || joinsNext ? AddBefore(next!, item) : AddAfter(previous, item);
    }

    private void Remove(int index)
    {
        Link item = _items[index];
        _tokens.Remove(item.Following(TokenKind.Comma)!);
        Link? before = item.Previous, after = item.Next;
        _tokens.Remove(item);
        Link? next = after.Is(TokenKind.Space) ? after!.Next : after;
        if (next is not null && !next.Is(TokenKind.NewLine))
        {
            RemoveSpace(after);
            return;
        }

        // It ended its line, or the list.
        Link? previous = before.Is(TokenKind.Space) ? before!.Previous : before;
        bool endsComment = previous.Is(TokenKind.NewLine) && previous!.Before().Is(TokenKind.Comment);
        if (next is null && endsComment)
        {
            return;
        }

        RemoveSpace(before);
        if (previous.Is(TokenKind.NewLine))
        {
            RemoveSpace(next is null ? null : after);
            _tokens.Remove(previous!);
        }
    }

    private Piece[] Finish()
    {
        if (!_hasLastComma && _tokens.LastOrDefault(token => token.Kind == TokenKind.Comma) is { } comma)
        {
            _tokens.Remove(_tokens.FindLast(comma)!);
        }

        return [.. _tokens.SelectMany(token => token.Pieces)];
    }

    private void AddAll(IEnumerable<ListToken> tokens)
    {
        foreach (ListToken token in tokens)
        {
            _tokens.AddLast(token);
        }
    }

    private void RemoveSpace(Link? link)
    {
        if (link.Is(TokenKind.Space))
        {
            _tokens.Remove(link!);
        }
    }

    private Link AddBefore(Link next, ListToken item)
    {
        ListToken[] gap = Gap(next, isNewLine: next.StartsLine() && _layout.KeepsApart(next, item));
        Link added = _tokens.AddBefore(next, item);
        Array.ForEach([Comma, .. gap], token => _tokens.AddBefore(next, token));
        return added;
    }

    // A comment at the end of a line stays with the item before it.
    private Link AddAfter(Link previous, ListToken item)
    {
        Link? end = previous.LineEnd();
        bool isNewLine = (end is not null && (_layout.KeepsApart(previous, item) || end.Is(TokenKind.Comment))) || _layout.IsFull(previous, item);
        Link last = isNewLine && end is not null ? end : previous.Following(TokenKind.Comma)!;
        foreach (ListToken token in Gap(previous, isNewLine))
        {
            last = _tokens.AddAfter(last, token);
        }

        Link added = _tokens.AddAfter(last, item);
        _tokens.AddAfter(added, Comma);
        return added;
    }

    private ListToken[] Gap(Link neighbour, bool isNewLine) => isNewLine
        ? [ListToken.Of(TokenKind.NewLine, _layout.NewLine), ListToken.Of(TokenKind.Space, _layout.IndentLike(neighbour))]
        : [ListToken.Of(TokenKind.Space, _layout.Space)];
}
