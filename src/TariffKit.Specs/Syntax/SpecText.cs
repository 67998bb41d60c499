using System.Text;

namespace TariffKit.Specs.Syntax;

/// <summary>Checks that a spec's text arrived whole. A compiler decodes a wrongly saved file without a word.</summary>
internal static class SpecText
{
    public const string Utf16Message = "The file holds NUL characters, so it is most likely UTF-16 without a byte-order mark; save it as UTF-8.";
    public const string CodePageMessage = "The file is not valid UTF-8; it is most likely in windows-1251 or another ANSI code page. Save it as UTF-8.";

    /// <summary>Decodes a file as the compiler does: by its byte-order mark, else as UTF-8.</summary>
    public static string Decode(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    public static bool IsReadable(string text, ProblemList problems)
    {
        if (text.Length > SpecLimits.Characters)
        {
            problems.Add(Rule.Limit, Position.Start, $"The spec has more than {SpecLimits.Characters:N0} characters; split it.");
        }
        else if (text.IndexOf('\0') >= 0)
        {
            problems.Add(Rule.Encoding, Position.Start, $"{Utf16Message}");
        }
        else if (text.IndexOf('\uFFFD') is int at and >= 0)
        {
            int lineStart = text.LastIndexOf('\n', at) + 1;
            problems.Add(Rule.Encoding, new Position(at, 1, text.Take(at).Count(c => c == '\n') + 1, at - lineStart + 1), $"{CodePageMessage}");
        }

        return problems.ErrorCount == 0;
    }
}
