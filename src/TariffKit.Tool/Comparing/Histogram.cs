namespace TariffKit.Tool.Comparing;

/// <summary>Counts contracts by the size of their change. Each band includes its edge that is further from zero.</summary>
internal sealed class Histogram
{
    private static readonly int[] Edges = [5, 10, 25, 50];

    /// <summary>From the largest fall, through no change, to the largest rise.</summary>
    private readonly long[] _counts = new long[(2 * Edges.Length) + 3];

    public IEnumerable<(string Band, long Count)> Bands => _counts.Select((count, index) => (NameOf(index - Edges.Length - 1), count));

    public void Add(Change change)
    {
        // Compared as amounts, so that no rounding of a percentage moves a contract over an edge.
        int step = 1;
        while (step <= Edges.Length && Math.Abs(change.Amount) > change.Old / 100 * Edges[step - 1])
        {
            step++;
        }

        _counts[Edges.Length + 1 + (Math.Sign(change.Amount) * step)]++;
    }

    private static string NameOf(int step) => (step < 0 ? "down " : step > 0 ? "up " : "") + Math.Abs(step) switch
    {
        0 => "no change",
        1 => $"by {Edges[0]}% or less",
        int size when size > Edges.Length => $"by over {Edges[^1]}%",
        int size => $"by over {Edges[size - 2]}% to {Edges[size - 1]}%",
    };
}
