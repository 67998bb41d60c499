namespace TariffKit.Tool.Csv;

/// <summary>How CSV is to be written.</summary>
/// <param name="Separator">Between cells.</param>
/// <param name="DecimalMark">For results, and for a workbook's numbers.</param>
/// <param name="IsShown">It goes to standard output, and so perhaps to a terminal.</param>
internal sealed record CsvForm(char Separator, char DecimalMark, bool IsShown);
