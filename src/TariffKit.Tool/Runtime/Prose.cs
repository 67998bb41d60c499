using TariffKit.Words;

namespace TariffKit.Tool.Runtime;

/// <summary>The runtime's ways with text, so that the tool's messages read like the runtime's own.</summary>
internal static class Prose
{
    /// <summary>Numbers and dates among the parts follow each language.</summary>
    public static LocalizedText Fill(this LocalizedText pattern, params object?[] parts) => pattern.With(parts);

    /// <summary>Joined by commas, and cut short when there are many.</summary>
    public static string List(IEnumerable<string> parts) => Phrase.List(parts).English;

    /// <summary>A user's text, cut short and on one line.</summary>
    public static string Excerpt(string text) => Phrase.Excerpt(text);

    /// <summary>Keeps a user's text from starting a line of its own or steering a terminal.</summary>
    public static string OneLine(string text) => Phrase.OneLine(text);

    /// <summary>The name that a misspelt one was probably meant to be; null when none is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates) => Spelling.Nearest(name, candidates);

    /// <summary>How many letters must be added, dropped, changed or swapped.</summary>
    public static int Distance(string a, string b) => Spelling.Distance(a, b);
}
