using TariffKit.Model;
using TariffKit.Numbers;
using TariffKit.Periods;
using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Templates;

/// <summary>The formula with which a spreadsheet checks a number or a date as it is typed.</summary>
internal static class RangeCheck
{
    /// <summary>Excel takes no longer formula for a check.</summary>
    private const int MaxLength = 255;

    private static readonly DateTime FirstDay = new(1900, 1, 1);

    /// <summary>Where the ranges are too many for a formula, only their outer edges are checked.</summary>
    public static string Of(Field field, string cell)
    {
        bool isDate = field.Type == TariffFieldType.Date;
        ValueSet allowed = isDate && field.Role != Model.FieldRole.Input ? DateRanges.ParseAll(Limits.Dates) : field.Rule.Allowed;

        // A book says with 0 that a risk is not insured, and with 1 that a factor is not applied.
        if ((field.Role == Model.FieldRole.Sum ? 0 : field.Rule.Neutral) is decimal idle)
        {
            allowed = allowed.Union(ValueSet.Between(idle, idle));
        }

        int? decimals = isDate ? 0 : field.Rule.Decimals;
        string grid = decimals is int places ? $",ROUND({cell},{Numerals.Write(places)})={cell}" : "";
        Func<decimal, string> write = isDate ? Day : Numerals.Write;
        string Check(IEnumerable<Interval> ranges) =>
            $"IF(ISNUMBER({cell}),AND(OR({string.Join(',', ranges.Select(range => Test(range, cell, write)))}){grid}),FALSE)";

        if (allowed.Intervals is not [var first, ..])
        {
            return "FALSE";
        }

        Interval last = allowed.Intervals[^1];
        string whole = Check(allowed.Intervals);
        return whole.Length <= MaxLength ? whole : Check([new Interval(first.Min, first.IncludesMin, last.Max, last.IncludesMax)]);
    }

    private static string Test(Interval range, string cell, Func<decimal, string> write)
    {
        string From() => $"{cell}{(range.IncludesMin ? ">=" : ">")}{write(range.Min)}";
        string To() => $"{cell}{(range.IncludesMax ? "<=" : "<")}{write(range.Max)}";
        return range switch
        {
            { IsPoint: true } => $"{cell}={write(range.Min)}",
            { HasMin: false, HasMax: false } => "TRUE",
            { HasMax: false } => From(),
            { HasMin: false } => To(),
            _ => $"AND({From()},{To()})",
        };
    }

    // DATE would add 1900 to an earlier year.
    private static string Day(decimal number)
    {
        DateTime day = DateRanges.DayOf(number) < FirstDay ? FirstDay : DateRanges.DayOf(number);
        return string.Create(CultureInfo.InvariantCulture, $"DATE({day.Year},{day.Month},{day.Day})");
    }
}
