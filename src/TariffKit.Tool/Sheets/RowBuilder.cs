namespace TariffKit.Tool.Sheets;

/// <summary>Gathers a workbook's cells into one row after another.</summary>
internal sealed class RowBuilder
{
    private readonly List<string> _cells = [];
    private readonly List<CellKind> _kinds = [];
    private readonly List<int> _summing = [];
    private readonly List<string?> _currencies = [];

    /// <summary>Cells come from left to right.</summary>
    public void Add(int column, string text, CellKind kind, string? currency = null)
    {
        if (text.Length == 0 && kind != CellKind.EmptyFormula)
        {
            return;
        }

        while (_cells.Count < column)
        {
            _cells.Add("");
            _kinds.Add(CellKind.Text);
        }

        _cells.Add(text);
        _kinds.Add(kind);
        if (currency is not null)
        {
            _currencies.AddRange(new string?[column - _currencies.Count]);
            _currencies.Add(currency);
        }
    }

    public void MarkSumming(int column) => _summing.Add(column);

    /// <summary>Ends the row, and starts the next.</summary>
    public SheetRow Build(int number)
    {
        var row = new SheetRow(number, [.. _cells], [.. _kinds])
        {
            Currencies = _currencies.Count == 0 ? null : [.. _currencies],
            SummingColumns = _summing.Count == 0 ? null : [.. _summing],
        };
        _cells.Clear();
        _kinds.Clear();
        _summing.Clear();
        _currencies.Clear();
        return row;
    }
}
