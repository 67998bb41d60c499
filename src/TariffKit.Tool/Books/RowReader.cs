using TariffKit.Tool.Cells;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;

namespace TariffKit.Tool.Books;

/// <summary>Fills one tariff's contract from row after row. The contract is reused, so that memory stays level.</summary>
internal sealed class RowReader
{
    private readonly TariffContract _contract;
    private readonly string _currency;
    private readonly CellReader[] _cells, _cellsButDates, _lookedUp, _sums;

    /// <summary>The term's first and last day, when the book gives terms in no other way.</summary>
    private readonly (CellReader Start, CellReader End)? _dates;

    /// <summary>Each field of a later record, with the columns of the record before it.</summary>
    private readonly (CellReader Cell, int[] Before)[] _laterRecords;

    /// <summary>Fields that the old edition has and this one lacks, with the error for using them.</summary>
    private readonly (int Column, BookField Field, TariffError Error)[] _dropped;

    private readonly int[] _currencyColumns;

    public RowReader(TariffFields tariff, int index, SheetColumns columns, Notation notation)
    {
        _contract = tariff.Tariff.CreateContract();
        _currency = tariff.Tariff.Currency;
        _currencyColumns = [.. columns.Where(column => column.Use == ColumnUse.Currency)];
        _cells =
        [
            .. from column in columns.All.Index()
               let field = column.Item.Fields[index]
               where field is not null
               select new CellReader(column.Index, field, column.Item.Meaning, notation, _currency),
        ];
        CellReader[] term = [.. _cells.Where(cell => cell.Field.IsTerm).OrderBy(cell => cell.Field.Role)];
        _dates = term is [{ Field.Role: FieldRole.TermStart } start, { Field.Role: FieldRole.TermEnd } end] ? (start, end) : null;
        _cellsButDates = [.. _cells.Except(term)];
        _sums = Array.FindAll(_cells, cell => cell.Field.Role == FieldRole.Sum);
        _lookedUp = Array.FindAll(_cells, cell => cell.Field.IsLookedUp);
        _laterRecords =
        [
            .. from cell in _cells
               where cell.Field.Record > 0
               let before = _cells.Where(other => other.Field.List == cell.Field.List && other.Field.Record == cell.Field.Record - 1)
               select (cell, before.Select(other => other.Column).ToArray()),
        ];
        _dropped =
        [
            .. from column in columns.All.Index()
               let old = column.Item.Fields[0]
               where old is not null && column.Item.Fields[index] is null
               select (column.Index, old, tariff.Unknown(old.Path)),
        ];
    }

    public IEnumerable<CellReader> Cells => _cells;

    public TariffContract? Read(SheetRow row, out IReadOnlyList<TariffError>? errors)
    {
        List<TariffError>? faults = null;
        ReusedContract.Clear(_contract);
        foreach (CellReader cell in TrySetTerm(row) ? _cellsButDates : _cells)
        {
            if (!row.IsBlank(cell.Column) && cell.Set(row, _contract) is { } fault)
            {
                (faults ??= []).Add(fault);
            }
        }

        // A skipped record would be priced as one that has every default.
        foreach ((CellReader cell, int[] before) in _laterRecords)
        {
            if (!row.IsBlank(cell.Column) && AreBlank(row, before))
            {
                (faults ??= []).Add(CellErrors.SkippedRecord(cell.Field));
            }
        }

        foreach ((int column, BookField field, TariffError error) in _dropped)
        {
            if (!row.IsBlank(column) && DroppedField.IsUsed(field, row[column]))
            {
                (faults ??= []).Add(error);
            }
        }

        foreach (int column in _currencyColumns)
        {
            if (Currencies.NamesAnother(row[column], _currency))
            {
                (faults ??= []).Add(CellErrors.OtherCurrency("sumInsured", row[column], _currency));
            }
        }

        foreach (CellReader sum in _sums)
        {
            if (sum.WasZero(row) && InsuresNothing(row) && sum.Field.SetNumber(_contract, 0) is { } fault)
            {
                (faults ??= []).Add(fault);
            }
        }

        foreach (CellReader cell in _lookedUp)
        {
            if (cell.SetLast(row, _contract) is { } fault)
            {
                (faults ??= []).Add(fault);
            }
        }

        errors = faults is null
            ? null
            : ReusedContract.WithPricingErrors(_contract, [.. faults.DistinctBy(fault => (fault.Field, fault.Code))]);
        return faults is null ? _contract : null;
    }

    private static bool AreBlank(SheetRow row, int[] columns) => Array.TrueForAll(columns, row.IsBlank);

    private static DateTime? DateOf(CellReader cell, SheetRow row) =>
        row.HasText(cell.Column) && row.KindOf(cell.Column) != CellKind.Merged ? cell.ReadDate(row) : null;

    // Then a zero is the row's fault, and the error names it. A risk that is priced without a sum may be insured still.
    private bool InsuresNothing(SheetRow row) => Array.TrueForAll(_sums, sum => sum.WasZero(row) || !row.HasText(sum.Column))
        && !_contract.TryCalculate(out _, out IReadOnlyList<TariffError> errors) && errors.Any(error => error.Field == "sumInsured");

    // A whole term is much quicker to set than its parts. Any fault is left for the parts to find and word.
    private bool TrySetTerm(SheetRow row) => _dates is (CellReader start, CellReader end)
        && DateOf(start, row) is DateTime first && DateOf(end, row) is DateTime last && ReusedContract.TrySetTerm(_contract, first, last);
}
