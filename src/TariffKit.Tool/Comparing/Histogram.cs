using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

/// <summary>Counts contracts by the size of their change. Each band includes its edge that is further from zero.</summary>
internal sealed class Histogram
{
    private static readonly int[] Edges = [5, 10, 25, 50];

    /// <summary>From the largest fall, through no change, to the largest rise.</summary>
    private readonly long[] _counts = new long[(2 * Edges.Length) + 3];

    public IEnumerable<(LocalizedText Band, int Direction, long Count)> Bands =>
        from band in _counts.Index()
        let step = band.Index - Edges.Length - 1
        select (NameOf(step), Math.Sign(step), band.Item);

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

    private static LocalizedText NameOf(int step) => step == 0 ? Texts.BandUnchanged : (step < 0 ? Texts.BandDown : Texts.BandUp).Fill(SizeOf(step));

    private static LocalizedText SizeOf(int step) => Math.Abs(step) switch
    {
        1 => Texts.BandFirst.Fill(Edges[0]),
        int size when size > Edges.Length => Texts.BandLast.Fill(Edges[^1]),
        int size => Texts.BandBetween.Fill(Edges[size - 2], Edges[size - 1]),
    };
}
