using TariffKit.Words;

namespace TariffKit.Tool.Runtime;

/// <summary>The runtime's ways with text, so that the tool's messages read like the runtime's own.</summary>
internal static class Prose
{
    /// <summary>Numbers and dates among the parts follow each language.</summary>
    public static LocalizedText Fill(this LocalizedText pattern, params object?[] parts) => pattern.With(parts);

    /// <summary>Joined by commas, and cut short when there are many.</summary>
    public static string List(IEnumerable<string> parts) => Phrase.List(parts).English;

    /// <summary>For a pattern that has no words of its own.</summary>
    public static LocalizedText Compose(string pattern, params object?[] parts) => Phrase.Neutral(pattern, parts);

    public static LocalizedText JoinAll(string separator, IEnumerable<object> parts) => JoinAll(new LocalizedText(separator), parts);

    /// <summary>However many there are.</summary>
    public static LocalizedText JoinAll(LocalizedText separator, IEnumerable<object> parts)
    {
        LocalizedText[] texts = [.. parts.Select(part => Compose("{0}", part))];
        return new LocalizedText(
            string.Join(separator.English, texts.Select(text => text.English)), string.Join(separator.Russian, texts.Select(text => text.Russian)));
    }

    /// <summary>For a number that must not have a comma in English, where it could be taken for a decimal mark.</summary>
    public static LocalizedText Ungrouped(decimal number) => new(Numerals.Write(number), Compose("{0}", number).Russian);

    public static LocalizedText Currency(string code) => Phrase.Currency(code);

    /// <summary>A user's text, cut short and on one line.</summary>
    public static string Excerpt(string text) => Phrase.Excerpt(text);

    /// <summary>Keeps a user's text from starting a line of its own or steering a terminal.</summary>
    public static string OneLine(string text) => Phrase.OneLine(text);

    /// <summary>The name that a misspelt one was probably meant to be; null when none is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates) => Spelling.Nearest(name, candidates);

    /// <summary>How many letters must be added, dropped, changed or swapped.</summary>
    public static int Distance(string a, string b) => Spelling.Distance(a, b);
}
