using System.Text.RegularExpressions;
using TariffKit.Tool.Files;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

internal enum FileKind
{
    Text,
    Xlsx,
    Xls,
}

/// <summary>Tells what a book's file is by its content, since a renamed file is common.</summary>
internal static partial class FileKinds
{
    public static FileKind Of(string path, Stream stream)
    {
        Span<byte> head = stackalloc byte[4];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        stream.Position = 0;
        return head switch
        {
            [] => throw new UnusableInputException($"{path} is empty."),
            [(byte)'P', (byte)'K', 3, 4] => FileKind.Xlsx,

            // The second is how Excel 2 to 4 start a file, which some accounting programs still write.
            [0xD0, 0xCF, 0x11, 0xE0] or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 0x10, 0] => FileKind.Xls,
            _ => FileKind.Text,
        };
    }

    /// <summary>Web systems save pages under the name .xls, since Excel opens them.</summary>
    public static void RefuseMarkup(TextFile file)
    {
        string? kind = file.Head switch
        {
            var head when Page().IsMatch(head) => "an HTML page",
            var head when !head.AsSpan().TrimStart().StartsWith("<?xml") => null,
            var head when head.Contains("opendocument", StringComparison.Ordinal) => "a flat OpenDocument file (fods)",
            var head when head.Contains("<Workbook", StringComparison.Ordinal) => "an XML spreadsheet of Excel 2003",
            _ => "an XML file",
        };
        if (kind is not null)
        {
            throw new UnusableInputException(
                $"{file.Path} is {kind}, whatever its name, and is not read; open it in Excel, and save it as xlsx or CSV.");
        }
    }

    [GeneratedRegex(
        @"^(?>\s+|<\?xml[^>]*>|<!--.*?-->)*(<(!doctype\s+html|html|head|meta|body|style|table|div)[\s>]|MIME-Version:)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex Page();
}
