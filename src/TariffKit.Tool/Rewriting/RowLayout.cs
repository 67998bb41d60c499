using TariffKit.Specs.Syntax;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Rewriting;

/// <summary>A row of a table, or a band of a scale with its coefficient: its tests, and then its values.</summary>
internal sealed record SpecRow(TextSpan Span, IReadOnlyList<SpecNode> Cells);

/// <summary>Writes a new row with the spacing of the old ones, and in their columns if they are aligned.</summary>
internal sealed class RowLayout
{
    private readonly string _text;
    private readonly bool _isScale;

    /// <summary>By column, where every row has its cell start, or else end. Null where they differ, or nothing is aligned.</summary>
    private readonly (int? Start, int? End)[]? _columns;

    public RowLayout(string text, IReadOnlyList<SpecRow> rows, bool isScale)
    {
        _text = text;
        _isScale = isScale;
        SpecRow[] flat = [.. rows.Where(row => !row.Span.In(text).ContainsAny('\r', '\n'))];
        int[] columns = [.. Enumerable.Range(0, rows[0].Cells.Count)];
        if (Array.Exists(flat, row => columns.Skip(1).Any(column => GapBefore(row, column).EndsWith("  ", StringComparison.Ordinal))))
        {
            int? Shared(Func<SpecRow, int> offset) =>
                flat.Select(row => offset(row) - row.Span.Start).Distinct().ToArray() is [int only] ? only : null;
            _columns = Array.ConvertAll(columns, column => (Shared(row => row.Cells[column].Position.Offset), Shared(row => row.Cells[column].End)));
        }
    }

    public Piece[] Write(IReadOnlyList<Piece[]> cells, SpecRow neighbour, SheetPlace place)
    {
        List<Piece> pieces = [];
        for (int column = 0; column < cells.Count; column++)
        {
            string gap = GapBefore(neighbour, column);
            if (_columns is not null && !gap.AsSpan().ContainsAny('\r', '\n'))
            {
                int? start = _columns[column].Start ?? _columns[column].End - cells[column].Sum(piece => piece.Length);
                int width = (start ?? 0) - pieces.Sum(piece => piece.Length);
                gap = (gap.TrimEnd() + (column == 0 ? "" : " ")).PadRight(Math.Max(width, 0));
            }

            pieces.Add(Piece.New(gap, place));
            pieces.AddRange(cells[column]);
        }

        pieces.Add(Piece.New(GapBefore(neighbour, cells.Count), place));
        return [.. pieces];
    }

    // A comment is about its own row, and is not copied.
    private string GapBefore(SpecRow row, int column)
    {
        bool isLast = column == row.Cells.Count;
        string gap = _text[(column == 0 ? row.Span.Start : row.Cells[column - 1].End)..(isLast ? row.Span.End : row.Cells[column].Position.Offset)];
        return !gap.Contains('/', StringComparison.Ordinal) ? gap : column == 0 ? "[" : isLast ? "]" : _isScale ? ": " : ", ";
    }
}
