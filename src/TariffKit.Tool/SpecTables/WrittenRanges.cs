using System.Text.RegularExpressions;
using TariffKit.Numbers;
using TariffKit.Periods;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.SpecTables;

/// <summary>Numbers, dates and their ranges in a sheet: the spec's brackets, around numbers as the workbook's language writes them.</summary>
internal sealed partial class WrittenRanges(TariffLanguage language, bool areDates = false, bool takesPercent = false)
{
    /// <summary>Years and shorter numbers read better whole.</summary>
    private const decimal FirstGrouped = 10_000;

    private readonly char _mark = language == TariffLanguage.Russian ? ',' : '.';

    public string Write(SpecNode node, bool isTrimmed) => areDates
        ? DateRanges.Write(DateRanges.Parse(node.Text)!)
        : Interval.Parse(node.Text)!.ToString(number => Write(isTrimmed ? Numerals.Trim(number) : number));

    /// <summary>Null when the cell holds no number, date or range. Whether a range is empty is the spec check's to say.</summary>
    public SpecNode? Read(TypedCell cell)
    {
        Interval? range = ReadRange(cell);
        return range switch
        {
            null => null,
            _ when areDates => NewNode.Of(DateRanges.Write(range)),
            { IsPoint: true, IsEmpty: false } => NewNode.Of(range.Min),
            _ => NewNode.Of(range.ToString()),
        };
    }

    public decimal? ReadNumber(TypedCell cell)
    {
        if (!WrittenNumber.TryRead(cell.Text, out WrittenNumber number))
        {
            return null;
        }

        // 95% can only be 0.95 as a coefficient, but a rate or an input may be in percent itself.
        LocalizedText? doubt = number switch
        {
            { IsShortened: true } => Texts.AllDigits,
            { IsPercent: true } when !takesPercent => Texts.NoPercent.Fill(number.Value, number.Value / 100),
            { MayBeThousands: true } when !cell.IsNumber && number.Mark != _mark =>
                Texts.APlainNumber.Fill(Write(Numerals.Trim(number.Value)), Write(Numerals.Trim(number.Value * 1000))),
            _ => null,
        };
        return doubt is not null ? throw new UnreadCellException(doubt) : number.IsPercent ? Numerals.Trim(number.Value / 100) : number.Value;
    }

    [GeneratedRegex(
        @"^((?<open>[\[(\]])(?<min>.+?)(\.\.|…)(?<max>.+)(?<close>[\])\[])|(?<sign>[<>]=?|[≤≥])(?<edge>.+))$", RegexOptions.ExplicitCapture)]
    private static partial Regex Range();

    private string Write(decimal number)
    {
        string digits = Numerals.Write(number);
        string grouped = Math.Abs(number) < FirstGrouped ? digits : TariffKit.Words.Phrase.Digits(digits, TariffLanguage.English).Replace(',', ' ');
        return grouped.Replace('.', _mark);
    }

    private Interval? ReadRange(TypedCell cell)
    {
        Match match = Range().Match(cell.Text);
        decimal? Part(string name) => ReadEdge(new TypedCell(match.Groups[name].Value.Trim()));
        if (!match.Success)
        {
            return ReadEdge(cell) is decimal point ? Interval.Closed(point, point) : null;
        }

        if (match.Groups["sign"].Value is [var side, ..] sign)
        {
            bool isIncluded = sign is not ("<" or ">");
            return Part("edge") is not decimal edge ? null
                : side is '<' or '≤' ? new Interval(decimal.MinValue, true, edge, isIncluded)
                : new Interval(edge, isIncluded, decimal.MaxValue, true);
        }

        return Part("min") is decimal min && Part("max") is decimal max
            ? new Interval(min, match.Groups["open"].Value == "[", max, match.Groups["close"].Value == "]")
            : null;
    }

    // A bare number is no date here, and nor is one whose order or century is in doubt.
    private decimal? ReadEdge(TypedCell cell)
    {
        if (!areDates)
        {
            return ReadNumber(cell);
        }

        if (DateRanges.Parse(cell.Text) is { IsPoint: true } exact)
        {
            return exact.Min;
        }

        var date = WrittenDate.Read(cell.Text);
        DateTime? day = date.HasPoints || date.DayFirst == date.MonthFirst ? date.DayFirst : date.Evidence is DateOrder order ? date.In(order) : null;
        return day is null || date.HasShortYear || cell.Text.All(char.IsAsciiDigit) ? null : Term.NumberOf(day.Value);
    }
}
