using TariffKit.Tool.Cells;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Books;

/// <summary>How much a row's own cells make it one contract among others.</summary>
internal enum Identity
{
    None,

    /// <summary>A serial number, or a name.</summary>
    Weak,

    /// <summary>Something like a policy number.</summary>
    Strong,
}

/// <summary>What a book's contracts usually look like, going by its first rows, and how a row differs from that.</summary>
internal sealed class RowShape
{
    private readonly int[] _dates, _details, _usual;
    private readonly HashSet<int> _numbered;

    /// <summary>By column, for fields that take words.</summary>
    private readonly Func<string, bool>?[] _isValue;

    public RowShape(SheetColumns columns)
    {
        Own = [.. columns.Where(column => column.Use is ColumnUse.Own or ColumnUse.Kept).Where(column => column < columns.OwnWidth)];
        Fields = [.. columns.Where(column => column.Use == ColumnUse.Field)];
        Sums = [.. columns.Where(column => column.AnyField?.Role == FieldRole.Sum)];
        _dates = columns.OfTypes(TariffFieldType.Date);
        _details = [.. Fields.Except(Sums)];
        _isValue = Array.ConvertAll(columns.All, column => ValueTest(column.AnyField));
        Named = [.. Own.Concat(Fields).Order()];
        SheetRow[] contracts = Array.FindAll(columns.Top, row => Named.All(column => LabelIn(row, column) == LabelStrength.None));
        _usual = [.. Own.Concat(_details).Where(column => contracts.Count(row => row.HasText(column)) * 2 > contracts.Length)];
        _numbered = [.. Own.Where(column => contracts.Count(row => HasDigit(row[column])) * 2 > contracts.Length)];
    }

    /// <summary>The book's own columns, but for earlier results.</summary>
    public int[] Own { get; }

    public int[] Fields { get; }

    public int[] Sums { get; }

    /// <summary>The own columns and the fields, from left to right.</summary>
    public int[] Named { get; }

    /// <summary>A choice called "total loss" is no label, and nor is a reason.</summary>
    public LabelStrength LabelIn(SheetRow row, int column)
    {
        LabelStrength strength = TotalLabel.Of(row[column]);
        bool isLabel = strength != LabelStrength.None && row.KindOf(column) != CellKind.Uncalculated;
        return isLabel && _isValue[column]?.Invoke(row[column]) != true ? strength : LabelStrength.None;
    }

    /// <summary>Totals have no dates of cover.</summary>
    public bool HasDates(SheetRow row)
    {
        foreach (int column in _dates)
        {
            if (row[column] is [var first, ..] text
                && (char.IsAsciiDigit(first) || (HasDigit(text) && TotalLabel.Of(text) == LabelStrength.None)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether any field but the sums is filled, the label aside.</summary>
    public bool HasDetails(SheetRow row, int label)
    {
        foreach (int column in _details)
        {
            if (column != label && row.HasText(column))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether contracts usually fill this column.</summary>
    public bool IsUsual(int column) => _usual.Contains(column);

    /// <summary>Whether it leaves empty a column that contracts usually fill.</summary>
    public bool IsSparse(SheetRow row) => !Array.TrueForAll(_usual, row.HasText);

    /// <summary>Whether it leaves empty one of the book's own columns that contracts usually fill.</summary>
    public bool LacksOwn(SheetRow row) => Array.Exists(_usual, column => !row.HasText(column) && Own.Contains(column));

    /// <summary>Whether a label stands where contracts have their numbers.</summary>
    public bool ReplacesNumber(SheetRow row, int label) => _numbered.Contains(label) && !HasDigit(row[label]);

    /// <summary>
    /// A cell that repeats the contract above names a group, such as a branch. A number further right is an amount or a
    /// count.
    /// </summary>
    public Identity IdentityOf(SheetRow row, int label, SheetRow? above) => Own
        .Where(column => column != label && row.HasText(column) && row[column] != above?[column])
        .Select(column => row[column] switch
        {
            _ when row.KindOf(column) == CellKind.Uncalculated => Identity.None,
            var text when NumberCells.TryReadAmount(text, out _) => column == Own[0] ? Identity.Weak : Identity.None,
            var text when HasDigit(text) && _numbered.Contains(column) => Identity.Strong,
            var text => text.Any(char.IsLetter) && text.Trim().Length > 1 ? Identity.Weak : Identity.None,
        })
        .DefaultIfEmpty()
        .Max();

    private static Func<string, bool>? ValueTest(BookField? field) => field?.Field.Type switch
    {
        TariffFieldType.Text => _ => true,
        TariffFieldType.Choice when new Vocabulary(field) is var words => text => words.Find(text) is not null,
        _ => null,
    };

    private static bool HasDigit(string text) => text.AsSpan().ContainsAnyInRange('0', '9');
}
