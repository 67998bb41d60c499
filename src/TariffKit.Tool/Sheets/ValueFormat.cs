using System.Text.RegularExpressions;
using ExcelNumberFormat;
using TariffKit.Tool.Values;

namespace TariffKit.Tool.Sheets;

/// <summary>What a workbook's number format says of a value.</summary>
/// <param name="Shows">What the number stands for.</param>
/// <param name="Digits">Those of a format like 000000, which gives a policy number its zeros.</param>
/// <param name="Currency">The sign that it shows, if any.</param>
internal readonly partial record struct ValueFormat(ValueFormat.Meaning Shows, int Digits = 0, string? Currency = null)
{
    /// <summary>31 December 9999.</summary>
    private const int LastDay = 2_958_465;

    /// <summary>Excel counts a 29 February 1900, so its days before this one are one ahead of the calendar's.</summary>
    private const int FirstTrueDay = 61;

    public enum Meaning
    {
        Number,
        Percent,
        Date,
        Time,
        Duration,
    }

    /// <summary>A built-in format has an id and no code.</summary>
    public static ValueFormat Of(int id, string? code) => code is not null ? Parse(code) : new(id switch
    {
        9 or 10 => Meaning.Percent,
        (>= 18 and <= 21) or 45 or 47 => Meaning.Time,
        46 => Meaning.Duration,
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => Meaning.Date,
        _ => Meaning.Number,
    });

    /// <summary>A value as text that loses nothing: a date in ISO form, and a number unrounded by its format.</summary>
    public (string Text, CellKind Kind) Show(double value, bool countsFrom1904)
    {
        double day = value + (countsFrom1904 ? WrittenDate.DaysFrom1900To1904 : 0);
        if (Shows >= Meaning.Date && value >= 0 && day <= LastDay)
        {
            if (Shows == Meaning.Duration || (Shows == Meaning.Time && value < 1))
            {
                return (Clock(value), CellKind.Text);
            }

            // Below 1 there is no day: it is what a link to an empty cell gives.
            if (value >= 1)
            {
                return (Iso(DateTime.FromOADate(day < FirstTrueDay - 1 ? day + 1 : day)), CellKind.Date);
            }
        }

        // Excel shows and keeps 15 digits; those past them are noise of its binary arithmetic, as in 0.9899999999999999.
        if (Shows == Meaning.Percent)
        {
            return ((value * 100).ToString("g15", CultureInfo.InvariantCulture) + "%", CellKind.Number);
        }

        string text = value.ToString("g15", CultureInfo.InvariantCulture);
        return (text.All(char.IsAsciiDigit) ? text.PadLeft(Digits, '0') : text, CellKind.Number);
    }

    private static string Iso(DateTime date) => date.TimeOfDay == TimeSpan.Zero
        ? DateOnly.FromDateTime(date).ToString("O", CultureInfo.InvariantCulture)
        : date.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private static string Clock(double days)
    {
        long seconds = (long)Math.Round(days * TimeSpan.SecondsPerDay);
        string clock = string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600:00}:{seconds / 60 % 60:00}");
        return seconds % 60 == 0 ? clock : string.Create(CultureInfo.InvariantCulture, $"{clock}:{seconds % 60:00}");
    }

    private static ValueFormat Parse(string code)
    {
        var format = new NumberFormat(code);
        string bare = Label().Replace(code, "");
        if (format.IsTimeSpanFormat)
        {
            return new ValueFormat(Meaning.Duration);
        }

        if (format.IsDateTimeFormat)
        {
            bool isTime = bare.AsSpan().ContainsAny("hHsS") && !bare.AsSpan().ContainsAny("dDyY");
            return new ValueFormat(isTime ? Meaning.Time : Meaning.Date);
        }

        Meaning shows = bare.Contains('%', StringComparison.Ordinal) ? Meaning.Percent : Meaning.Number;
        return new ValueFormat(shows, code.All(c => c == '0') ? code.Length : 0, CurrencyOf(code));
    }

    private static string? CurrencyOf(string code)
    {
        if (StatedCurrency().Match(code) is { Success: true } stated)
        {
            return stated.Groups[1].Value;
        }

        string shown = Unshown().Replace(code, "");
        return Word().Matches(shown).Select(word => word.Value).FirstOrDefault(Currencies.IsSign);
    }

    // In quotes or after a backslash, a percent sign is a label that leaves the number as it is.
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[[^\]]*\]
        """)]
    private static partial Regex Label();

    // [$€-1] shows a euro sign, while [$-419] only names a language.
    [GeneratedRegex(@"\[\$([^\]-]+)")]
    private static partial Regex StatedCurrency();

    // "_$" leaves the room of a dollar sign, and shows none.
    [GeneratedRegex("""[_*].|\[[^\]]*\]|[\\"]""")]
    private static partial Regex Unshown();

    [GeneratedRegex(@"\p{Sc}|\p{L}+(\.\p{L})?")]
    private static partial Regex Word();
}
