namespace TariffKit.Tool.Sheets;

/// <summary>A rectangle of cells, with its edges. Rows count from 1, and columns from 0.</summary>
internal readonly record struct CellArea(int Top, int Left, int Bottom, int Right)
{
    public static CellArea Everything => new(1, 0, CellAddress.MaxRows, CellAddress.MaxColumns - 1);

    /// <summary>Reads B7, B7:C9, B:C or 7:9, with or without dollar signs.</summary>
    public static CellArea Parse(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');
        ReadOnlySpan<char> first = colon < 0 ? text : text[..colon];
        ReadOnlySpan<char> last = text[(colon + 1)..];
        var area = At(CellAddress.RowOf(first), CellAddress.ColumnOf(first)).With(At(CellAddress.RowOf(last), CellAddress.ColumnOf(last)));
        return area switch
        {
            { Top: 0 } => area with { Top = 1, Bottom = Everything.Bottom },
            { Left: < 0 } => area with { Left = 0, Right = Everything.Right },
            _ => area,
        };
    }

    public static CellArea At(int row, int column) => new(row, column, row, column);

    public bool Contains(int row, int column) => row >= Top && row <= Bottom && column >= Left && column <= Right;

    public bool Meets(CellArea other) => Top <= other.Bottom && other.Top <= Bottom && Left <= other.Right && other.Left <= Right;

    /// <summary>The least area that holds both.</summary>
    public CellArea With(CellArea other) =>
        new(Math.Min(Top, other.Top), Math.Min(Left, other.Left), Math.Max(Bottom, other.Bottom), Math.Max(Right, other.Right));

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{CellAddress.LetterOf(Left)}{Top}:{CellAddress.LetterOf(Right)}{Bottom}");
}
