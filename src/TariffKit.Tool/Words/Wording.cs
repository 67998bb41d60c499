using System.Text;
using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Words;

/// <summary>Takes out of typed text what a reader would not notice.</summary>
internal static class Wording
{
    /// <summary>One plain space between words, none around them, and no invisible characters.</summary>
    public static string Tidy(string text)
    {
        var tidy = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (!char.IsWhiteSpace(c) && char.GetUnicodeCategory(c) != UnicodeCategory.Format)
            {
                tidy.Append(c);
            }
            else if (char.IsWhiteSpace(c) && tidy.Length > 0 && tidy[^1] != ' ')
            {
                tidy.Append(' ');
            }
        }

        return tidy.ToString().TrimEnd();
    }

    /// <summary>On one line, and with a replacement for half a character, or for any other that XML cannot hold.</summary>
    public static string Printable(string text) =>
        string.Concat(Prose.OneLine(text).EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    /// <summary>The form in which headers and words are compared: tidy, in lower case, and with е for ё.</summary>
    public static string Key(string text) => Tidy(text).ToLowerInvariant().Replace('ё', 'е');
}
