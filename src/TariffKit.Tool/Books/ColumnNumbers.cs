using System.Text.RegularExpressions;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

/// <summary>
/// Knows the row that numbers a form's columns: "1 2 3", "А Б 1 2", "(1) (2) (4)". Printed books repeat it on each page.
/// </summary>
internal sealed partial class ColumnNumbers(int[] columns, int[] sumColumns)
{
    /// <summary>Columns may have been deleted since they were numbered.</summary>
    private const int MaxStep = 5;

    private SheetRow? _found;
    private bool _isPastFirst;

    /// <summary>Call it for each row under the header, in order.</summary>
    public bool AreIn(SheetRow row)
    {
        if (!_isPastFirst)
        {
            _isPastFirst = true;
            _found = IsNumbering(row) ? row : null;
        }

        return _found is not null && Repeats(row, _found);
    }

    [GeneratedRegex(@"^((гр|col)\.? ?)?\(?((?<number>[0-9]{1,3})(\.[0-9]|\p{L})?|\p{L})\)?\.?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Label();

    private bool Repeats(SheetRow row, SheetRow found) => Array.TrueForAll(columns, column => row[column] == found[column]);

    private bool IsNumbering(SheetRow row)
    {
        Match[] labels = [.. columns.Where(row.HasText).Select(column => Label().Match(Wording.Key(row[column])))];
        int[] numbers =
        [
            .. labels.Where(label => label.Groups["number"].Success)
                .Select(label => int.Parse(label.Groups["number"].ValueSpan, CultureInfo.InvariantCulture)),
        ];
        if (numbers.Length < 2 || numbers[0] > MaxStep || !Array.TrueForAll(labels, label => label.Success))
        {
            return false;
        }

        // A sum insured of a few roubles gives the row away. Without one, small numbers may well be a contract's.
        int[] steps = [.. numbers.Zip(numbers.Skip(1), (first, next) => next - first)];
        bool hasSum = sumColumns.Any(row.HasText);
        if (hasSum && labels.Length > 2)
        {
            return Array.TrueForAll(steps, step => step is >= 0 and <= MaxStep) && steps.Count(step => step > 0) * 2 > steps.Length;
        }

        bool isCounting = numbers[0] == 1 && Array.TrueForAll(steps, step => step == 1);
        return isCounting && labels.Length == columns.Length && (hasSum || numbers.Length > 2);
    }
}
