using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

/// <summary>A text, or a number and how it is written.</summary>
/// <param name="Text">As a reader sees it.</param>
/// <param name="Number">Null for a text.</param>
/// <param name="Format">The number's, in a form that .NET and spreadsheets share.</param>
internal sealed record ReportCell(string Text, decimal? Number = null, string? Format = null)
{
    /// <summary>As a reader sees it: on one line, and with nothing that XML cannot hold.</summary>
    public string Text { get; } = Wording.Printable(Text);

    public static ReportCell Empty { get; } = new("");
}
