using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

internal enum BookFormat
{
    Csv,
    Xlsx,
    JsonLines,
}

internal static class BookFormats
{
    /// <summary>Null for an extension that says nothing.</summary>
    public static BookFormat? Of(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".CSV" or ".TSV" => BookFormat.Csv,
        ".XLSX" or ".XLSM" => BookFormat.Xlsx,
        ".JSONL" or ".NDJSON" or ".JSON" => BookFormat.JsonLines,
        _ => null,
    };

    /// <summary>The format that the output's name asks for, else the book's own.</summary>
    public static BookFormat OfOutput(string path, BookFormat book)
    {
        BookFormat format = Of(path) ?? book;
        bool isUnwritable = Path.GetExtension(path).ToUpperInvariant() is ".XLS" or ".XLSB" or ".ODS";
        bool isJson = book == BookFormat.JsonLines;
        if (isUnwritable || isJson != (format == BookFormat.JsonLines))
        {
            throw new UnusableInputException(isJson ? Texts.OutputMustBeJson.Fill(path) : Texts.OutputMustBeSheet.Fill(path, ".xlsx"));
        }

        return format;
    }
}
