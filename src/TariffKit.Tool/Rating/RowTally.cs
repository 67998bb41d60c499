using TariffKit.Tool.Books;

namespace TariffKit.Tool.Rating;

/// <summary>Counts the rows that have a message, and keeps the first few.</summary>
internal sealed class RowTally(int kept)
{
    public long Count { get; private set; }

    public List<(int Number, string Label, string Message)> First { get; } = [];

    public void Add(Book book, string? message)
    {
        if (message is not null && Count++ < kept)
        {
            First.Add((book.RowNumber, book.Label, message));
        }
    }
}
