using TariffKit.Tool.Headers;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Books;

/// <summary>
/// Tells contracts from the other rows under a header. A total priced as a contract doubles the book, and a client taken for
/// a total is lost from it, so a label counts only together with the row's shape and its arithmetic.
/// </summary>
internal sealed class RowSorter
{
    private readonly RowShape _shape;
    private readonly RunningSums _sums;
    private readonly ColumnNumbers _numbers;
    private readonly int _lastNamed;
    private SheetRow? _above;

    public RowSorter(SheetColumns columns)
    {
        _shape = new RowShape(columns);
        _sums = new RunningSums(_shape.Sums);
        _numbers = new ColumnNumbers([.. _shape.Named.Where(columns.Header.Row.HasText)], _shape.Sums);
        _lastNamed = _shape.Named.Last(columns.Header.Row.HasText);
    }

    /// <summary>Call it for each row that has any text, in order.</summary>
    public RowKind Sort(SheetRow row)
    {
        if (row.IsFromWorkbook && row.FirstFilled() > _lastNamed)
        {
            return RowKind.Outside;
        }

        RowKind kind = _numbers.AreIn(row) ? RowKind.ColumnNumbers : Judge(row);
        if (kind is RowKind.Contract or RowKind.LikelyContract)
        {
            _sums.Add(row);
            _above = row;
        }
        else if (kind != RowKind.ColumnNumbers)
        {
            _sums.EndGroup();
        }

        return kind;
    }

    private RowKind Judge(SheetRow row)
    {
        bool hasDates = _shape.HasDates(row);
        (int label, LabelStrength strength) = FindLabel(row, hasDates ? _shape.Own : _shape.Named);
        if (row.SummingColumns is { } summing && IsSummed(row, summing))
        {
            bool isContract = hasDates || _shape.IdentityOf(row, label, _above) == Identity.Strong;
            return isContract && strength != LabelStrength.Certain ? RowKind.Doubtful : RowKind.Totals;
        }

        return strength switch
        {
            LabelStrength.Certain => JudgeCertain(row, label, hasDates),
            LabelStrength.Possible when !hasDates => JudgePossible(row, label),
            LabelStrength.None when !hasDates && !_shape.HasDetails(row, -1) && _shape.IsSparse(row) => JudgeUnlabelled(row),
            _ => RowKind.Contract,
        };
    }

    // A formula that adds up one of the book's own columns counts only in a row that has nothing to price.
    private bool IsSummed(SheetRow row, int[] summing) => summing.Any(_shape.Fields.Contains) || !_shape.Fields.Any(row.HasText);

    // What is left of a row of SUM formulas when the book is saved as CSV, perhaps with a branch's name.
    private RowKind JudgeUnlabelled(SheetRow row)
    {
        Identity identity = _shape.IdentityOf(row, -1, _above);
        if (identity == Identity.Strong || _sums.CountAddedUp(row) < 2)
        {
            return RowKind.Contract;
        }

        if (identity == Identity.None)
        {
            return _shape.LacksOwn(row) ? RowKind.Totals : RowKind.Contract;
        }

        return _shape.ReplacesNumber(row, row.FirstFilled()) ? RowKind.Doubtful : RowKind.LikelyContract;
    }

    private RowKind JudgeCertain(SheetRow row, int label, bool hasDates)
    {
        Identity identity = _shape.IdentityOf(row, label, _above);
        long addedUp = _sums.CountAddedUp(row);
        bool isSparse = _shape.IsSparse(row), isFirst = label == row.FirstFilled(), isName = TotalLabel.IsName(row[label]);
        bool isNote = !isFirst && !isSparse && !_shape.IsUsual(label);
        if (!hasDates && identity == Identity.None)
        {
            return isNote && addedUp == 0 ? RowKind.LikelyContract : RowKind.Totals;
        }

        // Beside a policy's number or dates, such words are a note on the contract, or its client's name.
        bool isDescribed = hasDates || identity == Identity.Strong;
        if (!isFirst && (identity == Identity.Strong || (hasDates && addedUp < 2)) && (!isSparse || hasDates || isName))
        {
            return RowKind.Contract;
        }

        if (isDescribed && isName)
        {
            return RowKind.LikelyContract;
        }

        if (addedUp > 1 || (isSparse && (addedUp > 0 || (isFirst && !isDescribed))))
        {
            return RowKind.Totals;
        }

        return isNote || isName ? RowKind.LikelyContract : RowKind.Doubtful;
    }

    private RowKind JudgePossible(SheetRow row, int label)
    {
        Identity identity = _shape.IdentityOf(row, label, _above);
        long addedUp = _sums.CountAddedUp(row);
        if (identity != Identity.None)
        {
            return identity == Identity.Weak && addedUp > 0 && _shape.LacksOwn(row) ? RowKind.Totals : RowKind.Contract;
        }

        bool hasDetails = _shape.HasDetails(row, label);
        bool isOutOfPlace = _shape.Fields.Contains(label) || (_shape.ReplacesNumber(row, label) && (!hasDetails || addedUp > 1));
        bool isLikeExcel = TotalLabel.EndsWithWord(row[label]) && !hasDetails;
        if (isOutOfPlace || (addedUp > 0 && (_shape.IsSparse(row) || isLikeExcel)) || !_shape.Fields.Any(row.HasText))
        {
            return RowKind.Totals;
        }

        if (!hasDetails && (addedUp > 1 || _shape.LacksOwn(row)))
        {
            return RowKind.Doubtful;
        }

        return addedUp > 1 || isLikeExcel || (!hasDetails && addedUp > 0) ? RowKind.LikelyContract : RowKind.Contract;
    }

    private (int Column, LabelStrength Strength) FindLabel(SheetRow row, int[] columns)
    {
        (int Column, LabelStrength Strength) found = (-1, LabelStrength.None);
        foreach (int column in columns)
        {
            LabelStrength strength = _shape.LabelIn(row, column);
            found = strength > found.Strength ? (column, strength) : found;
        }

        return found;
    }
}
