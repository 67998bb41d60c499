namespace TariffKit.Specs.Reading;

/// <summary>Reads ranges in DMN notation.</summary>
internal static class RangeReader
{
    public static Interval? One(SpecValue value)
    {
        value.Node.HasFigures = true;
        if (value.Kind == JsonKind.Number)
        {
            return value.Number() is decimal point ? Interval.Closed(point, point) : null;
        }

        Interval? interval = value.Kind == JsonKind.String ? Interval.Parse(value.Node.Text) : null;
        if (interval is null)
        {
            ReportUnreadable(value);
        }
        else if (interval.IsEmpty)
        {
            string fault = interval.Min > interval.Max
                ? "is reversed; put the smaller number first"
                : "is empty; use square brackets to include an edge";
            value.Report(Rule.EmptyRange, $"{value.Node} {fault}.");
            return null;
        }

        return interval;
    }

    public static Interval? Dates(SpecValue value)
    {
        value.Node.HasFigures = true;
        Interval? days = value.Kind == JsonKind.String ? DateRanges.Parse(value.Node.Text) : null;
        if (days is null && !Typography.Report(value.Node, value.Problems))
        {
            value.Expected("a date, or a range such as \">= 2027-01-01\" or \"[2027-01-01..2027-12-31]\"");
        }
        else if (days is not null && days.OnGrid(0).IsEmpty)
        {
            value.Report(Rule.EmptyRange, $"{value.Node} holds no day; put the earlier date first, and use square brackets to include an edge.");
            return null;
        }

        return days;
    }

    /// <summary>One range, or an array of ranges that do not overlap.</summary>
    public static ValueSet? Many(SpecValue value, Sign sign)
    {
        int errors = value.Problems.ErrorCount;
        var ranges = new List<Interval>();
        foreach (SpecValue item in ReportBareNumbers(value) ? [] : value.OneOrMany)
        {
            if (One(item) is not { } range)
            {
                continue;
            }

            if (ranges.Find(other => !other.Intersect(range).IsEmpty) is { } earlier)
            {
                item.Report(Rule.OverlappingRanges, $"{item.Node} overlaps \"{earlier}\" in {earlier.Intersect(range)}; a round bracket leaves an edge out.");
            }

            if (sign != Sign.Any && (range.Min < 0 || (sign == Sign.Positive && range.Contains(0))))
            {
                item.Report(Rule.NotPositive, $"{item.Node} takes in zero or less; a range here must lie above zero, such as \"(0..1]\".");
            }

            ranges.Add(range);
        }

        return value.Problems.ErrorCount == errors ? ValueSet.Of(ranges) : null;
    }

    /// <summary>In a list of numbers, [1,5] may be one number and [1, 5] a range, so neither is taken for two values.</summary>
    public static bool ReportBareNumbers(SpecValue list)
    {
        IReadOnlyList<SpecNode> items = list.Node.Items;
        bool isPair = items.Count == 2 && items.All(item => item.Kind == JsonKind.Number);
        if (list.ReportDecimalComma())
        {
            return true;
        }

        if (isPair)
        {
            list.Report(Rule.WrongValue, $"Write a range in quotes, as \"[{items[0]}..{items[1]}]\"; for just these two values, put each in quotes.");
        }

        return isPair;
    }

    private static void ReportUnreadable(SpecValue value)
    {
        string[] numbers = value.Node.Text.Replace("..", " ").Split(' ', '[', ']', '(', ')', '<', '>', '=');
        if (numbers.FirstOrDefault(number => DecimalText.Read(number, out _) == NumberSyntax.Inexact) is { } inexact)
        {
            value.Report(Rule.Inexact, $"{Phrase.Excerpt(inexact)} cannot be held exactly; a number may have up to 28 digits, and up to 28 decimals.");
        }
        else if (!value.ReportSlip())
        {
            value.Expected("a number, or a range such as \"[1..3]\", \"(3..6]\" or \"> 6\"");
        }
    }
}
