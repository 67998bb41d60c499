using System.Text;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Rewriting;

/// <summary>Gathers edits of a spec's text, makes them, and can then say where each character came from.</summary>
internal sealed class SpecRewrite(string text)
{
    private readonly List<(TextSpan Span, Piece[] Pieces)> _edits = [];
    private readonly List<(TextSpan Span, SheetPlace Place)> _places = [];
    private readonly List<(int Start, Piece Piece)> _written = [];
    private readonly HashSet<int> _open = [];
    private readonly StringBuilder _result = new();
    private int[] _starts = [];

    /// <summary>As it was.</summary>
    public string Text { get; } = text;

    public int EditCount => _edits.Count;

    /// <summary>An edit inside this span is made only if the pieces bring back that part of the old text.</summary>
    public void Replace(TextSpan span, params Piece[] pieces) => _edits.Add((span, pieces));

    /// <summary>Says which cell or sheet shows a part of the old text.</summary>
    public void Locate(TextSpan span, SheetPlace place) => _places.Add((span, place));

    public string Apply()
    {
        _edits.Sort((a, b) => a.Span.Start != b.Span.Start ? a.Span.Start - b.Span.Start : b.Span.End - a.Span.End);
        _starts = [.. _edits.Select(edit => edit.Span.Start)];
        Copy(new TextSpan(0, Text.Length));
        return _result.ToString();
    }

    /// <summary>For an offset in the new text: its place in the workbook, if it has one, and else its offset in the old text.</summary>
    public (SheetPlace? Place, int OldOffset) OriginOf(int offset)
    {
        (int start, Piece piece) = _written.FindLast(written => written.Start <= offset);
        if (piece.Text is not null)
        {
            return (piece.Place, 0);
        }

        int old = piece.Old.Start + offset - start;
        SheetPlace? innermost = _places
            .Where(known => known.Span.Start <= old && old < known.Span.End)
            .OrderBy(known => known.Span.Length)
            .Select(known => (SheetPlace?)known.Place)
            .FirstOrDefault();
        return (innermost, old);
    }

    private void Copy(TextSpan span)
    {
        int at = span.Start;
        for (int index = FirstEditFrom(at); index < _edits.Count && _starts[index] < span.End; index++)
        {
            (TextSpan edited, Piece[] pieces) = _edits[index];

            // A list's only item may have the very span of that list's edit.
            if (edited.Start >= at && edited.End <= span.End && _open.Add(index))
            {
                Append(new Piece(new TextSpan(at, edited.Start)));
                Array.ForEach(pieces, piece => Write(piece));
                _open.Remove(index);
                at = edited.End;
            }
        }

        Append(new Piece(new TextSpan(at, span.End)));
    }

    private int FirstEditFrom(int offset)
    {
        int index = Array.BinarySearch(_starts, offset);
        while (index > 0 && _starts[index - 1] == offset)
        {
            index--;
        }

        return index < 0 ? ~index : index;
    }

    private void Write(Piece piece)
    {
        if (piece.Text is null)
        {
            Copy(piece.Old);
        }
        else
        {
            Append(piece);
        }
    }

    private void Append(Piece piece)
    {
        _written.Add((_result.Length, piece));
        _result.Append(piece.Text is null ? piece.Old.In(Text) : piece.Text);
    }
}
