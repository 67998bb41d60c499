using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

internal static class ReportFile
{
    /// <summary>The rendering that a file's name asks for.</summary>
    public static Action<Report, Stream> WriterOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".XLSX" => ReportWorkbook.Write,
        ".HTML" or ".HTM" => ReportHtml.Write,
        _ => throw new UnusableInputException(Texts.BadReportName.Fill(path)),
    };
}
