using System.Runtime.CompilerServices;

namespace TariffKit.Model;

/// <summary>
/// A plain number or a small table of them, laid out by a contract's marks, so that finding one takes no branch which contracts
/// could take differently. Where it has no number, the figure must be worked out.
/// </summary>
internal readonly struct QuickTable
{
    private readonly ulong _bits;
    private readonly int _shift, _mask;

    // For each cell of the grid: where the condition holds, and then 1 for where it fails.
    private readonly Number[] _numbers;

    private QuickTable(Figure?[] cells, int shift, ulong bits)
    {
        _bits = bits;
        _shift = shift;
        _mask = cells.Length - 1;
        _numbers = [.. cells.SelectMany(cell => new[] { cell?.Constant ?? default, new Number(1) })];
    }

    /// <summary>Null unless the figure is a plain number for every contract that its grid prices, and the condition has bits.</summary>
    public static QuickTable? Of(Figure figure, Condition when)
    {
        Figure?[] cells = figure.Grid.Cells ?? [figure];
        bool isPlain = when.Bits != 0 && Array.TrueForAll(cells, cell => cell is null or ConstantFigure);
        return isPlain ? new QuickTable(cells, figure.Grid.Shift, when.Bits) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Number Find(scoped in Marks marks) => ref _numbers[(2 * (marks.FieldAt(_shift) & _mask)) + (marks.Pass(_bits) ? 0 : 1)];
}
