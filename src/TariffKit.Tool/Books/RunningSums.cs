using TariffKit.Tool.Cells;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;

namespace TariffKit.Tool.Books;

/// <summary>Adds up the contracts' sums insured, to tell whether a row repeats those of the rows above it.</summary>
internal sealed class RunningSums(int[] columns)
{
    /// <summary>Totals of totals reach back over this many groups, and to the top of the book.</summary>
    private const int MaxGroups = 1000;

    /// <summary>No sum insured is as large, and no book of smaller ones overflows.</summary>
    private const decimal MaxSum = 1e16m;

    private readonly decimal[] _sums = new decimal[columns.Length];
    private readonly List<(long Count, decimal[] Sums)> _starts = [(0, new decimal[columns.Length])];
    private long _count;

    public void Add(SheetRow contract)
    {
        _count++;
        for (int i = 0; i < columns.Length; i++)
        {
            _sums[i] += AmountOf(contract, columns[i]);
        }
    }

    /// <summary>The next contract starts a group.</summary>
    public void EndGroup()
    {
        if (_starts[^1].Count < _count)
        {
            _starts.Add((_count, [.. _sums]));
        }

        if (_starts.Count > MaxGroups)
        {
            _starts.RemoveAt(1);
        }
    }

    /// <summary>
    /// The number of contracts that this row's sums add up: those since some group started, or one earlier group. 0 for
    /// none.
    /// </summary>
    public long CountAddedUp(SheetRow row)
    {
        decimal[] own = Array.ConvertAll(columns, column => AmountOf(row, column));
        long Count((long Count, decimal[] Sums) from, (long Count, decimal[] Sums) to) =>
            own.Index().All(sum => sum.Item == 0 || sum.Item == to.Sums[sum.Index] - from.Sums[sum.Index]) ? to.Count - from.Count : 0;

        return Array.TrueForAll(own, sum => sum == 0) ? 0
            : _starts.Select(start => Count(start, (_count, _sums))).Concat(_starts.Zip(_starts.Skip(1), Count)).Max();
    }

    // Sums have two decimals at most, so 1,000 is a thousand here.
    private static decimal AmountOf(SheetRow row, int column)
    {
        if (!row.HasText(column) || !NumberCells.TryReadAmount(row.Cells[column], out WrittenNumber number)
            || Math.Abs(number.Value) > MaxSum)
        {
            return 0;
        }

        return number.MayBeThousands && row.KindOf(column) != CellKind.Number ? number.Value * 1000 : number.Value;
    }
}
