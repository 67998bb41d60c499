using System.Runtime.CompilerServices;

namespace TariffKit.Model;

/// <summary>
/// Sorts a key's values into the few classes that some tests can tell apart. Class 2i lies just below edge i, and class 2i + 1 is
/// that edge. The last two classes are "not given" and "cannot be known".
/// </summary>
internal sealed class Axis
{
    public static readonly Axis NoEdges = new([]);

    // Twice what a value's double and an edge's can be off together.
    private const double Tolerance = 1.0 / (1L << 48);

    private readonly decimal[] _edges;
    private readonly double[] _near;

    public Axis(IEnumerable<ValueSet> sets)
    {
        var edges = new SortedSet<decimal>();
        foreach (Interval interval in sets.SelectMany(set => set.Intervals))
        {
            _ = interval.HasMin && edges.Add(interval.Min);
            _ = interval.HasMax && edges.Add(interval.Max);
        }

        _edges = [.. edges];
        _near = Array.ConvertAll(_edges, edge => (double)edge);
    }

    public int EdgeCount => _edges.Length;
    public int NotGiven => (2 * _edges.Length) + 1;
    public int Unknown => NotGiven + 1;
    public int ClassCount => Unknown + 1;

    public bool HasEdgesOf(Axis other) => _edges.SequenceEqual(other._edges);

    /// <summary>The classes that pass a test, which must be one of those that the axis was made for.</summary>
    public IEnumerable<int> ClassesIn(ValueSet values)
    {
        foreach (Interval interval in values.Intervals)
        {
            int first = ClassOf(new Number(interval.Min)) + (interval.IncludesMin ? 0 : 1);
            int last = ClassOf(new Number(interval.Max)) - (interval.IncludesMax ? 0 : 1);
            for (int inside = first; inside <= last; inside++)
            {
                yield return inside;
            }
        }

        if (values.HasNull)
        {
            yield return NotGiven;
        }

        if (values == ValueSet.Anything)
        {
            yield return Unknown;
        }
    }

    /// <summary>For a value that is given. Doubles rule out the edges that are surely below or above, and decimals decide the rest.</summary>
    public int ClassOf(in Number value)
    {
        double[] near = _near;
        double margin = Math.Abs(value.Approximate) * Tolerance;
        int below = 0;
        for (int left = near.Length; left > 0; left >>= 1)
        {
            bool isBelow = near[below + ((left - 1) >> 1)] < value.Approximate - margin;
            below += (isBelow ? 1 : 0) * ((left + 1) >> 1);
        }

        for (; below < near.Length && near[below] <= value.Approximate + margin; below++)
        {
            int order = value.Exact.CompareTo(_edges[below]);
            if (order <= 0)
            {
                return (2 * below) + (order == 0 ? 1 : 0);
            }
        }

        return 2 * below;
    }

    /// <summary>For a computed value. Sets <paramref name="unsure"/> when its arithmetic cannot tell it from an edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ClassOf<T>(T value, ref bool unsure)
        where T : struct, IArithmetic<T>
    {
        int below = 0, above = _edges.Length;
        while (below < above)
        {
            int edge = (below + above) / 2;
            int order = value.CompareTo(value.Of(new Number(DecimalParts.Of(_edges[edge]), _near[edge])), ref unsure);
            if (order == 0)
            {
                return (2 * edge) + 1;
            }

            below = order > 0 ? edge + 1 : below;
            above = order > 0 ? above : edge;
        }

        return 2 * below;
    }
}
