namespace TariffKit.Documents.Layout;

/// <summary>A column of text takes its share of the width that figures leave. One of figures has no share, and is set to the right.</summary>
internal sealed record Column(string Title, int Share = 0)
{
    public bool IsFigures => Share == 0;
}

/// <summary>A text, with remarks under it in small print.</summary>
internal sealed record Cell(string Text, params string?[] Notes);

internal sealed record Row(IReadOnlyList<Cell> Cells, bool IsStrong = false);

/// <summary>Rows of cells, each a list of paragraphs. The first row is the header, which every page repeats.</summary>
internal sealed record Table : Block
{
    /// <summary>A column with nothing in it is left out.</summary>
    public Table(IReadOnlyList<Column> columns, IReadOnlyList<Row> rows)
    {
        int[] used = [.. Enumerable.Range(0, columns.Count).Where(at => rows.Any(row => row.Cells[at].Text.Length > 0))];
        var header = new Row([.. columns.Select(column => new Cell(column.Title))], IsStrong: true);
        Columns = [.. used.Select(at => columns[at])];
        Rows = [.. new[] { header }.Concat(rows).Select(row => used.Select(at => ParagraphsOf(row.Cells[at], row.IsStrong)).ToArray())];
        Percents = ColumnWidths.Of(Columns, Rows);
    }

    public IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<Paragraph[][]> Rows { get; }

    /// <summary>Each column's part of the page's width.</summary>
    public IReadOnlyList<double> Percents { get; }

    public bool IsRuled { get; init; } = true;

    private static Paragraph[] ParagraphsOf(Cell cell, bool isStrong) =>
    [
        new(cell.Text, isStrong ? TextStyle.StrongCell : TextStyle.Cell),
        .. cell.Notes.OfType<string>().Select(note => new Paragraph(note, TextStyle.CellNote)),
    ];
}
