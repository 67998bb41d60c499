using TariffKit.Tool.Books;

namespace TariffKit.Tool.Comparing;

internal sealed record Mover(int Row, string Label, Change Change);

/// <summary>Keeps the contracts whose premiums move the most in one direction. Of equal ones, the earlier row stays.</summary>
internal sealed class Movers(int kept, int sign)
{
    private readonly PriorityQueue<Mover, (decimal Size, int Earliness)> _smallestFirst = new();

    public IEnumerable<Mover> Largest =>
        _smallestFirst.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element);

    public void Add(Book book, Change change)
    {
        decimal size = change.Amount * sign;
        if (size <= 0
            || (_smallestFirst.Count == kept && !(_smallestFirst.TryPeek(out _, out (decimal Size, int) least) && size > least.Size)))
        {
            return;
        }

        _smallestFirst.Enqueue(new Mover(book.RowNumber, book.Label, change), (size, -book.RowNumber));
        if (_smallestFirst.Count > kept)
        {
            _smallestFirst.Dequeue();
        }
    }
}
