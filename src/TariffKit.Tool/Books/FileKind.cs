using System.Text.RegularExpressions;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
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
            [] => throw new UnusableInputException(Texts.FileIsEmpty.Fill(path)),
            [(byte)'P', (byte)'K', 3, 4] => FileKind.Xlsx,

            // The second is how Excel 2 to 4 start a file, which some accounting programs still write.
            [0xD0, 0xCF, 0x11, 0xE0] or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 0x10, 0] => FileKind.Xls,
            _ => FileKind.Text,
        };
    }

    /// <summary>Web systems save pages under the name .xls, since Excel opens them.</summary>
    public static void RefuseMarkup(TextFile file)
    {
        LocalizedText? kind = file.Head switch
        {
            var head when Page().IsMatch(head) => Texts.AnHtmlPage,
            var head when !head.AsSpan().TrimStart().StartsWith("<?xml") => null,
            var head when head.Contains("opendocument", StringComparison.Ordinal) => Texts.AFlatOpenDocument,
            var head when head.Contains("<Workbook", StringComparison.Ordinal) => Texts.AnXmlSpreadsheet,
            _ => Texts.AnXmlFile,
        };
        if (kind is not null)
        {
            throw new UnusableInputException(Texts.FileIsMarkup.Fill(file.Path, kind));
        }
    }

    [GeneratedRegex(
        @"^(?>\s+|<\?xml[^>]*>|<!--.*?-->)*(<(!doctype\s+html|html|head|meta|body|style|table|div)[\s>]|MIME-Version:)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex Page();
}
