using System.Text.RegularExpressions;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Values;

namespace TariffKit.Tool.Cells;

/// <summary>
/// Whether cells would do for a field, in any notation. It tells a column that was meant to be priced from one that was not.
/// </summary>
internal static partial class CellTrial
{
    /// <summary>Ten years of days.</summary>
    private const int LongestTerm = 3_660;

    private const int LargestCoefficient = 20;

    /// <summary>At least half must do, since a book has slips and rows of totals.</summary>
    public static bool Suits(Tariff tariff, BookField field, IReadOnlyCollection<string> cells) =>
        cells.Count > 0 && cells.Count(cell => Suits(tariff, field, cell)) * 2 >= cells.Count;

    /// <summary>Also true of a date with a fault in it, and of a span of two dates.</summary>
    public static bool IsLikeDate(string cell) => DateOf(cell) is not null || DatePattern().IsMatch(cell);

    /// <summary>In whichever order gives a date.</summary>
    public static DateTime? DateOf(string cell) =>
        WrittenDate.Read(cell, isLastDay: true) is var date ? date.DayFirst ?? date.MonthFirst : null;

    private static bool Suits(Tariff tariff, BookField field, string cell)
    {
        bool isNumber = NumberCells.TryReadAmount(cell, out WrittenNumber written);
        decimal number = written.IsPercent && field.IsCoefficient ? written.Value / 100 : written.Value;
        return field.Field.Type switch
        {
            TariffFieldType.Date => IsLikeDate(cell),

            // A term that the tariff does not offer is all the more reason not to price the row at 12 months.
            _ when field.IsTerm || field.IsRetro =>
                isNumber ? decimal.IsInteger(number) && number is >= 0 and <= LongestTerm : Length().IsMatch(cell),
            _ when field.Role == FieldRole.Sum => (isNumber && number >= 0) || NumberCells.IsNone(cell),
            TariffFieldType.Boolean or TariffFieldType.Choice when new Vocabulary(field).Find(cell) is not null => true,
            TariffFieldType.Boolean => isNumber && number == field.OnValue,
            TariffFieldType.Text => false,
            _ when !isNumber || (field.Role == FieldRole.AdditionalFactor && number > LargestCoefficient) => false,
            TariffFieldType.Choice =>
                field.IsCoefficient && number is > 0 and <= LargestCoefficient && (number == 1 || !decimal.IsInteger(number)),
            _ => field.SetNumber(tariff.CreateContract(), number) is null,
        };
    }

    [GeneratedRegex(@"\d{1,4}([./-])\d{1,2}\1\d{2,4}|\b\d{1,2}[ -]\p{L}{3,9}\.?[ -]\d{4}\b")]
    private static partial Regex DatePattern();

    [GeneratedRegex(@"^\s*\d{1,4}\s*(мес|дн|ден|год|г\b|лет|mo|day|y)", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Length();
}
