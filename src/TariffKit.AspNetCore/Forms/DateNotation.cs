namespace TariffKit.AspNetCore.Forms;

/// <summary>Reads a day as HTML's date inputs send it, or as the culture writes it.</summary>
internal static class DateNotation
{
    private static readonly string[] HtmlFormats = ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm:ss.FFF"];

    /// <summary>Null for a time other than midnight or a year of two digits, as for any other text.</summary>
    public static DateTime? Read(string text, CultureInfo culture)
    {
        if (Read(text, HtmlFormats, CultureInfo.InvariantCulture) is { } day)
        {
            return day;
        }

        // With no culture, nothing says whether 01/02 is in January.
        if (culture.Name.Length == 0)
        {
            return null;
        }

        DateTimeFormatInfo format = culture.DateTimeFormat;
        string date = format.ShortDatePattern.Replace("dd", "d", StringComparison.Ordinal).Replace("MM", "M", StringComparison.Ordinal);
        date = date.Contains("yyyy", StringComparison.Ordinal) ? date : date.Replace("yy", "yyyy", StringComparison.Ordinal);
        return Read(text, [date, $"{date} {format.LongTimePattern}", $"{date} H:mm:ss", $"{date} H:mm"], culture);
    }

    private static DateTime? Read(string text, string[] formats, CultureInfo culture) =>
        DateTime.TryParseExact(text, formats, culture, DateTimeStyles.None, out DateTime day) && day == day.Date ? day : null;
}
