using System.Text.RegularExpressions;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Values;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>A date as a person or a spreadsheet wrote it, read in both orders. A reading is null where it gives no real day.</summary>
/// <param name="DayFirst">As day, month, year.</param>
/// <param name="MonthFirst">As month, day, year.</param>
/// <param name="HasPoints">Like 03.04.2027, which every country that writes it reads with the day first.</param>
/// <param name="HasShortYear">Like 03/04/27, where even the year's place is in doubt.</param>
internal readonly partial record struct WrittenDate(
    DateTime? DayFirst, DateTime? MonthFirst, bool HasPoints = false, bool HasShortYear = false)
{
    public const int DaysFrom1900To1904 = 1462;

    /// <summary>Excel's day numbers of five digits, up to the end of 2099.</summary>
    private const int FirstSerial = 10_000, LastSerial = 73_050;

    /// <summary>An earlier date stands for an empty one: 30.12.1899 in spreadsheets, and 01.01.0001 in 1C.</summary>
    private const int FirstYear = 1900;

    private static readonly string[] NamedForms = ["d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy", "MMM d, yyyy", "MMMM d, yyyy", "yyyyMMdd"];

    private static readonly DateTimeFormatInfo Russian = new()
    {
        MonthNames =
            ["января", "февраля", "марта", "апреля", "мая", "июня", "июля", "августа", "сентября", "октября", "ноября", "декабря", ""],
        AbbreviatedMonthNames = ["янв", "фев", "мар", "апр", "май", "июн", "июл", "авг", "сен", "окт", "ноя", "дек", ""],
    };

    /// <summary>The order that this date proves its writer to use, if any.</summary>
    public DateOrder? Evidence => (DayFirst, MonthFirst) switch
    {
        _ when HasPoints || HasShortYear => null,
        (not null, null) => DateOrder.DayFirst,
        (null, not null) => DateOrder.MonthFirst,
        _ => null,
    };

    /// <param name="text">A cell.</param>
    /// <param name="countsFrom1904">For Excel's day numbers.</param>
    /// <param name="isLastDay">The day is covered to its end, so it may have the time 23:59:59.</param>
    public static WrittenDate Read(string text, bool countsFrom1904 = false, bool isLastDay = false)
    {
        if (TryReadDigits(text, out WrittenDate date))
        {
            return date;
        }

        text = Wording.Tidy(text);
        text = Ending().Replace(isLastDay ? EndOfDay().Replace(text, "") : text, "");
        if (TryReadDigits(text, out date))
        {
            return date;
        }

        // With a zero before it, 010190 is a date without its points, and no day number.
        if (text is not ['0', ..] && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int serial)
            && serial is >= FirstSerial and <= LastSerial)
        {
            return Certain(DateTime.FromOADate(serial + (countsFrom1904 ? DaysFrom1900To1904 : 0)));
        }

        return DateTime.TryParseExact(text, NamedForms, DateTimeFormatInfo.InvariantInfo, DateTimeStyles.None, out DateTime named)
            || DateTime.TryParseExact(text, NamedForms, Russian, DateTimeStyles.None, out named) ? Certain(named) : default;
    }

    public DateTime? In(DateOrder order) => order == DateOrder.DayFirst ? DayFirst : MonthFirst;

    /// <summary>"3 April".</summary>
    public static LocalizedText DayAndMonth(DateTime date) =>
        new(date.ToString("d MMMM", CultureInfo.InvariantCulture), $"{date.Day} {Russian.MonthNames[date.Month - 1]}");

    private static WrittenDate Certain(DateTime? date) => date?.Year >= FirstYear ? new(date, date) : default;

    // Three numbers with the same separator between them.
    private static bool TryReadDigits(ReadOnlySpan<char> text, out WrittenDate date)
    {
        date = default;
        (int Value, int Length) first = Digits(text), second = default, third = default;
        if (text[first.Length..] is [('.' or '/' or '-') and var separator, .. var rest])
        {
            second = Digits(rest);
            if (rest[second.Length..] is [var again, .. var last] && again == separator && Digits(last) is var found)
            {
                third = found.Length == last.Length ? found : default;
            }
        }

        if ((first.Length, second.Length, third.Length) is (4, 1 or 2, 1 or 2))
        {
            date = Certain(Day(first.Value, second.Value, third.Value));
        }
        else if ((first.Length, second.Length, third.Length) is (1 or 2, 1 or 2, 2 or 4))
        {
            int year = third.Length == 4 ? third.Value : third.Value + (third.Value < 50 ? 2000 : 1900);
            date = new WrittenDate(
                Day(year, second.Value, first.Value), Day(year, first.Value, second.Value), text[first.Length] == '.', third.Length == 2);
        }

        return third.Length > 0;
    }

    /// <summary>The number of up to four digits that the text starts with.</summary>
    private static (int Value, int Length) Digits(ReadOnlySpan<char> text)
    {
        int value = 0, length = 0;
        for (; length < Math.Min(text.Length, 4) && char.IsAsciiDigit(text[length]); length++)
        {
            value = (value * 10) + (text[length] - '0');
        }

        return (value, length);
    }

    private static DateTime? Day(int year, int month, int day) =>
        year >= FirstYear && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;

    // Midnight, or the Russian word for "year". Any other time of day leaves it open whether that day is covered.
    [GeneratedRegex(@"([ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)| ?г\.?| года)$", RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    // The last form is what 23:59 adds to a day number.
    [GeneratedRegex(
        @"([ T](23:59(:59(\.[0-9]+)?|:00)?|24:00(:00)?|11:59(:59|:00)? PM)Z?|(?<=^[0-9]{5})[.,]999[3-9][0-9]*)$",
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex EndOfDay();
}
