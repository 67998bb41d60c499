using System.Buffers;
using System.Text.RegularExpressions;
using TariffKit.Tool.Values;

namespace TariffKit.Tool.Csv;

/// <summary>Keeps text from being run by a spreadsheet that opens a CSV file, whichever separator it splits the lines by.</summary>
internal sealed partial class FormulaGuard(char separator)
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("=+-@");

    /// <summary>What a cell may start after, when the file is opened with a separator that is not its own.</summary>
    private readonly SearchValues<char> _breaks = SearchValues.Create([.. ",;\t\r\n".Where(other => other != separator)]);

    /// <summary>
    /// Whether a whole cell would be run. A signed number is no formula and must stay a number, and a dash is none either.
    /// </summary>
    public static bool IsLike(string text) =>
        text.Length > 0 && !char.IsAsciiLetterOrDigit(text[0]) && text.AsSpan().TrimStart() is [var first, ..] && Signs.Contains(first)
        && !Dash.Is(text) && !WrittenNumber.TryRead(text, out _);

    /// <summary>Whether a part of this text would be run, were it split by another separator.</summary>
    public bool HidesFormula(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny(_breaks) is int at and >= 0)
        {
            text = text[(at + 1)..];
            if (text is [var next, ..] && !char.IsLetterOrDigit(next) && Start().IsMatch(text))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Puts an apostrophe wherever a formula could start.</summary>
    public string Protect(string text)
    {
        if (HidesFormula(text))
        {
            for (int at = text.Length - 1, indent = text.Length - text.TrimStart().Length; at > indent; at--)
            {
                text = _breaks.Contains(text[at - 1]) && Start().IsMatch(text.AsSpan(at)) ? text.Insert(at, "'") : text;
            }
        }

        return IsLike(text) ? "'" + text : text;
    }

    // After a space only "=" counts, so that "Ivanov, +7 999" stays as it is.
    [GeneratedRegex("""^([ \t"]*=|"*[-+@].)""", RegexOptions.ExplicitCapture)]
    private static partial Regex Start();
}
