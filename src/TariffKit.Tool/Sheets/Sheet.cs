namespace TariffKit.Tool.Sheets;

/// <summary>Rows of cells, from a CSV file or from a workbook.</summary>
internal abstract class Sheet
{
    /// <summary>How far down a header is looked for.</summary>
    public const int TopRows = 50;

    /// <summary>The most characters in a row.</summary>
    public const int MaxRowLength = 4_000_000;

    /// <summary>For messages.</summary>
    public abstract LocalizedText Name { get; }

    /// <summary>Whether a day number counts from 1904, as in books from old Macs.</summary>
    public virtual bool CountsFrom1904 => false;

    /// <summary>The rows in order; a workbook may leave out empty ones. Several passes may be under way at once.</summary>
    public abstract IEnumerable<SheetRow> ReadRows(Action<double>? reportShare = null);

    /// <summary>The rows among which the header stands.</summary>
    public virtual IEnumerable<SheetRow> ReadTop() => Sample(ReadRows());

    /// <summary>The rows under a header that have any text. A ragged row's cells may be in the wrong columns, so it is left out.</summary>
    public IEnumerable<SheetRow> ReadBody(Header header) =>
        ReadRows().Where(row => row.Number > header.Row.Number && row.FirstFilled() >= 0 && header.Fits(row));

    /// <summary>The number of columns that the book takes up, after which this many more are free.</summary>
    public virtual int FindWidth(Header header, int least, int room) => header.Width;

    /// <summary>The first few rows, or fewer where they are too long to hold.</summary>
    public static IEnumerable<SheetRow> Sample(IEnumerable<SheetRow> rows)
    {
        long length = 0;
        foreach (SheetRow row in rows.Take(TopRows))
        {
            yield return row;
            length += row.Cells.Sum(cell => cell.Length);
            if (length > MaxRowLength)
            {
                break;
            }
        }
    }
}
