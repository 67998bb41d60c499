using TariffKit.Tool.Csv;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Cells;

/// <summary>
/// Settles what a cell alone leaves open, such as 1,000 or 03/04/2027: by the user's option, else by the rest of its
/// column, else by stopping the run. The book is read an extra time only when such a cell is met.
/// </summary>
internal sealed class Notation(Sheet sheet, Header header, BookSettings settings, int[] numberColumns, int[] dateColumns)
{
    private readonly Dictionary<int, bool> _isOneYes = [];

    private ColumnEvidence[] Evidence => field ??= Survey();

    /// <summary>The decimal mark to write results with: that of the first number to show one, in a field's column for choice.</summary>
    public char FindBookMark(char separator)
    {
        char? hint = null;
        foreach (SheetRow row in sheet is CsvSheet && settings.DecimalMark is null ? sheet.ReadBody(header) : [])
        {
            for (int column = 0; column < row.Cells.Length; column++)
            {
                if (row.Cells[column].AsSpan().ContainsAny(',', '.') && WrittenNumber.TryRead(row.Cells[column], out WrittenNumber number))
                {
                    bool isField = numberColumns.Contains(column);
                    if (isField && number.Evidence != default)
                    {
                        return number.Evidence;
                    }

                    hint ??= isField || number.Evidence != default ? number.Mark : null;
                }
            }
        }

        // Excel saves with semicolons where the decimal mark is a comma.
        return settings.DecimalMark ?? hint ?? (separator == ';' ? ',' : '.');
    }

    /// <summary>Whether the mark of a number like 1,000 is a decimal mark, and not a mark of thousands.</summary>
    public bool IsDecimalMark(WrittenNumber number, SheetRow row, int column)
    {
        if (settings.DecimalMark is char given)
        {
            return number.Mark == given;
        }

        HashSet<char> marks = Evidence[column].Marks;
        if (marks.Count == 1)
        {
            return marks.Contains(number.Mark);
        }

        // Commas between cells and no decimal comma anywhere: plain CSV, as programs write it.
        if (number.Mark == '.' && sheet is CsvSheet { Separator: ',' } && !Array.Exists(Evidence, other => other.Marks.Contains(',')))
        {
            return true;
        }

        (string own, string other) = number.Mark == ',' ? ("comma", "point") : ("point", "comma");
        throw Open(row, column, Texts.CellHasTwoReadings.Fill(
            Prose.Ungrouped(Numerals.Trim(number.Value)),
            Prose.Ungrouped(Numerals.Trim(number.Value * 1000)),
            marks.Count == 0 ? Texts.NoMarkIsShown : Texts.BothMarksAreShown,
            "--decimal-mark " + own,
            "--decimal-mark " + other));
    }

    /// <summary>Null when the cell holds no date.</summary>
    public DateTime? ReadDate(SheetRow row, int column, BookField field)
    {
        var date = WrittenDate.Read(row[column], sheet.CountsFrom1904, isLastDay: field.Role == FieldRole.TermEnd);

        // Cover runs about now, but 45 may be a birth in 1945 as well as a lease's end in 2045.
        if (date.HasShortYear && field.IsDateInput)
        {
            return null;
        }

        if (settings.DateOrder is DateOrder given)
        {
            return date.In(date.HasPoints ? DateOrder.DayFirst : given);
        }

        if (date.HasShortYear && (date.DayFirst ?? date.MonthFirst) is not null)
        {
            throw Open(row, column, Texts.CellHasShortYear);
        }

        if (date.HasPoints || date.DayFirst == date.MonthFirst)
        {
            return date.DayFirst;
        }

        if (date.Evidence is DateOrder shown)
        {
            return date.In(shown);
        }

        HashSet<DateOrder> orders = Evidence[column].Orders;
        if (orders.Count == 1)
        {
            return date.In(orders.Contains(DateOrder.DayFirst) ? DateOrder.DayFirst : DateOrder.MonthFirst);
        }

        throw Open(row, column, Texts.CellHasTwoReadings.Fill(
            WrittenDate.DayAndMonth(date.DayFirst!.Value),
            WrittenDate.DayAndMonth(date.MonthFirst!.Value),
            orders.Count == 0 ? Texts.NoOrderIsShown : Texts.BothOrdersAreShown,
            "--date-order dmy",
            "--date-order mdy"));
    }

    /// <summary>For an on-or-off factor, 1 is "yes" beside zeros, and "not applied" beside the factor's own coefficient.</summary>
    public bool IsOneYes(SheetRow row, int column, BookField factor, bool namesCoefficient)
    {
        if (_isOneYes.TryGetValue(column, out bool isYes))
        {
            return isYes;
        }

        bool? shown = sheet.ReadBody(header)
            .Select(other => WrittenNumber.TryRead(other[column], out WrittenNumber number) ? number.Value : 1)
            .Where(value => value == 0 || (value != 1 && value == factor.OnValue))
            .Select(value => (bool?)(value == 0))
            .FirstOrDefault();
        if (shown is null && namesCoefficient)
        {
            throw Open(row, column, Texts.CellIsYesOrOne.Fill(Wording.Tidy(header.Row[column]), factor.Path));
        }

        return _isOneYes[column] = shown ?? true;
    }

    private ColumnEvidence[] Survey()
    {
        ColumnEvidence[] evidence = Array.ConvertAll(header.Row.Cells, _ => new ColumnEvidence([], []));
        foreach (SheetRow row in sheet.ReadBody(header))
        {
            foreach (int column in numberColumns.Where(column => row.HasText(column) && row.KindOf(column) == CellKind.Text))
            {
                if (NumberCells.TryReadAmount(row[column], out WrittenNumber number) && number.Evidence != default)
                {
                    evidence[column].Marks.Add(number.Evidence);
                }
            }

            foreach (int column in dateColumns.Where(row.HasText))
            {
                if (WrittenDate.Read(row[column], isLastDay: true).Evidence is DateOrder order)
                {
                    evidence[column].Orders.Add(order);
                }
            }
        }

        return evidence;
    }

    private UnusableInputException Open(SheetRow row, int column, LocalizedText question) =>
        new(Texts.AtBookCell.Fill(sheet.Name, row.Number, header.NameOf(column), row[column].Trim(), question));

    /// <summary>The decimal marks and the orders of dates that a column's cells prove.</summary>
    private sealed record ColumnEvidence(HashSet<char> Marks, HashSet<DateOrder> Orders);
}
