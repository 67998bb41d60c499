using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Sheets;

/// <summary>A sheet of a workbook, where a cell may stand anywhere and merged cells cover others.</summary>
internal abstract class WorkbookSheet(string path, string title, bool isVisible) : Sheet
{
    public override LocalizedText Name => Texts.SheetOfFile.Fill(path, Title);

    public string Title { get; } = title;

    public bool IsVisible { get; } = isVisible;

    /// <summary>In the order of their top rows.</summary>
    protected abstract IReadOnlyList<CellArea> Merges { get; }

    protected abstract int RowCount { get; }

    public override IEnumerable<SheetRow> ReadRows(Action<double>? reportShare = null) => Complete(ReadStoredRows(), reportShare);

    // Merged cells are listed after the rows, so the search for a header does without them.
    public override IEnumerable<SheetRow> ReadTop() => Sample(ReadStoredRows().TakeWhile(row => row.Number <= TopRows));

    /// <summary>A stray cell far to the right is not part of the book, and stays where it is.</summary>
    public override int FindWidth(Header header, int least, int room)
    {
        int top = header.Row.Number;
        var filled = new Lazy<HashSet<int>>(() => FindFilledColumns(top, least));
        int width = least;
        for (int column = least; column < Math.Min(width + room, CellAddress.MaxColumns); column++)
        {
            var below = new CellArea(top, column, CellAddress.MaxRows, column);
            if (header.Row.HasText(column) || Merges.Any(below.Meets) || (MayHaveValue(column, top) && filled.Value.Contains(column)))
            {
                width = column + 1;
            }
        }

        return width;
    }

    /// <summary>Marks the cells that merged ones cover, and reports progress.</summary>
    public IEnumerable<SheetRow> Complete(IEnumerable<SheetRow> stored, Action<double>? reportShare)
    {
        IReadOnlyList<CellArea> merges = Merges;
        List<CellArea> open = [];
        int next = 0, width = 0, count = 0;
        foreach (SheetRow row in stored)
        {
            for (; next < merges.Count && merges[next].Top <= row.Number; next++)
            {
                open.Add(merges[next]);
            }

            width = Math.Max(width, row.Number <= TopRows ? row.Cells.Length : 0);
            reportShare?.Invoke((double)++count / Math.Max(RowCount, count));
            yield return open.Count == 0 ? row : Cover(row.Widened(width), open);
        }
    }

    protected abstract IEnumerable<SheetRow> ReadStoredRows();

    /// <summary>False only if a column is surely empty from this row down. It spares a pass over the sheet.</summary>
    protected virtual bool MayHaveValue(int column, int top) => true;

    private static SheetRow Cover(SheetRow row, List<CellArea> open)
    {
        open.RemoveAll(merge => merge.Bottom < row.Number);
        foreach (CellArea merge in open)
        {
            int first = row.Number == merge.Top ? merge.Left + 1 : merge.Left;
            for (int column = first; column <= merge.Right && column < row.Cells.Length; column++)
            {
                row.Kinds![column] = CellKind.Merged;
            }
        }

        return open.Count == 0 ? row : row with { Merges = [.. open] };
    }

    private HashSet<int> FindFilledColumns(int top, int left)
    {
        HashSet<int> filled = [];
        foreach (SheetRow row in ReadStoredRows().Where(row => row.Number >= top))
        {
            for (int column = left; column < row.Cells.Length; column++)
            {
                if (row.HasText(column) || row.KindOf(column) == CellKind.EmptyFormula)
                {
                    filled.Add(column);
                }
            }
        }

        return filled;
    }
}
