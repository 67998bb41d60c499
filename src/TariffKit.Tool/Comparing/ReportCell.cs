using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Comparing;

/// <summary>A text, or a number and how it is written.</summary>
/// <param name="Text">As a reader sees it.</param>
/// <param name="Number">Null for a text.</param>
/// <param name="Format">The number's, in a form that .NET and spreadsheets share.</param>
internal sealed record ReportCell(string Text, decimal? Number = null, string? Format = null)
{
    public static ReportCell Empty { get; } = new("");

    public static ReportCell Of(string text) => new(Prose.OneLine(text));

    public static ReportCell Of(decimal? number, string format, TariffLanguage language)
    {
        if (number?.ToString(format, CultureInfo.InvariantCulture) is not { } text)
        {
            return Empty;
        }

        return new ReportCell(language == TariffLanguage.Russian ? text.Replace(',', '\u00A0').Replace('.', ',') : text, number, format);
    }
}
