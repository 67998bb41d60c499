using System.Text;

namespace TariffKit.Words;

/// <summary>A number that no decimal holds, as invariant digits.</summary>
internal sealed record Numeral(string Digits);

/// <summary>Builds texts in both languages. Numbers and dates follow the language, never the machine's culture.</summary>
internal static class Phrase
{
    public const string Ellipsis = "…";

    private const int MaxListed = 30;
    private const int MaxQuoted = 80;
    private const int MaxKeptLength = 500;

    [ThreadStatic]
    private static StringBuilder? s_builder;

    /// <summary>Fills in one of <see cref="Texts"/>. A decimal has its thousands grouped, and an int does not.</summary>
    public static LocalizedText With(this LocalizedText pattern, params object?[] parts) =>
        new(Fill(pattern.English, parts, TariffLanguage.English), Fill(pattern.Russian, parts, TariffLanguage.Russian));

    /// <summary>For a pattern that has no words of its own.</summary>
    public static LocalizedText Neutral(string pattern, params object?[] parts) =>
        new(Fill(pattern, parts, TariffLanguage.English), Fill(pattern, parts, TariffLanguage.Russian));

    public static LocalizedText Join(string separator, IEnumerable<object> parts) => Join(new LocalizedText(separator), parts);

    /// <summary>A long list is cut short.</summary>
    public static LocalizedText Join(LocalizedText separator, IEnumerable<object> parts)
    {
        object[] shown = [.. parts.Take(MaxListed + 1)];
        if (shown.Length > MaxListed)
        {
            shown[MaxListed] = Ellipsis;
        }

        return new LocalizedText(
            string.Join(separator.English, Array.ConvertAll(shown, part => Show(part, TariffLanguage.English))),
            string.Join(separator.Russian, Array.ConvertAll(shown, part => Show(part, TariffLanguage.Russian))));
    }

    public static LocalizedText List(IEnumerable<object> parts) => Join(Texts.Comma, parts);

    public static LocalizedText Currency(string code) => code == Texts.Roubles.English ? Texts.Roubles : new LocalizedText(code);

    /// <summary>A user's text, cut short and on one line.</summary>
    public static string Excerpt(string text)
    {
        if (text.Length <= MaxQuoted)
        {
            return OneLine(text);
        }

        return OneLine(text.Substring(0, char.IsHighSurrogate(text[MaxQuoted - 1]) ? MaxQuoted - 1 : MaxQuoted)) + Ellipsis;
    }

    /// <summary>Keeps a user's text from starting a line of its own or steering a terminal.</summary>
    public static string OneLine(string text) => text.Any(IsControl) ? new string([.. text.Select(c => IsControl(c) ? ' ' : c)]) : text;

    // The round-trip form needs no pattern to be read.
    public static string Date(DateTime date) => date.ToString("O", CultureInfo.InvariantCulture).Substring(0, "yyyy-MM-dd".Length);

    /// <summary>Groups the thousands of invariant digits and sets the language's decimal mark.</summary>
    public static string Digits(string invariant, TariffLanguage language)
    {
        bool russian = language == TariffLanguage.Russian;
        string text = russian ? invariant.Replace('.', ',') : invariant;
        int start = text is ['-', ..] ? 1 : 0;
        int end = start;
        while (end < text.Length && char.IsDigit(text[end]))
        {
            end++;
        }

        for (int at = end - 3; at > start; at -= 3)
        {
            text = text.Insert(at, russian ? "\u00A0" : ",");
        }

        return text;
    }

    private static bool IsControl(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static string Fill(string pattern, object?[] parts, TariffLanguage language)
    {
        // The thread's builder is taken while it is in use, since showing a part may fill in another text.
        StringBuilder text = s_builder?.Clear() ?? new StringBuilder(MaxKeptLength);
        s_builder = null;
        int at = 0;
        for (int open = pattern.IndexOf('{'); open >= 0; open = pattern.IndexOf('{', at))
        {
            int close = pattern.IndexOf('}', open);
            object? part = parts[pattern[open + 1] - '0'];
            text.Append(pattern, at, open - at);
            text.Append(close == open + 2 ? Show(part, language) : Plural(pattern.Substring(open + 3, close - open - 3), part, language));
            at = close + 1;
        }

        text.Append(pattern, at, pattern.Length - at);
        s_builder = text.Capacity <= MaxKeptLength ? text : null;
        return text.ToString();
    }

    private static string Plural(string forms, object? part, TariffLanguage language)
    {
        int count = Math.Abs(Convert.ToInt32(part, CultureInfo.InvariantCulture));
        int form = (language, count % 10, count % 100) switch
        {
            (TariffLanguage.English, _, _) => count == 1 ? 0 : 1,
            (_, 1, not 11) => 0,
            (_, 2 or 3 or 4, < 12 or > 14) => 1,
            _ => 2,
        };
        return forms.Split('|')[form];
    }

    private static string Show(object? part, TariffLanguage language) => part switch
    {
        LocalizedText text => text.In(language),
        decimal number => Digits(DecimalText.Write(number), language),
        Numeral number => Digits(number.Digits, language),
        DateTime date when language == TariffLanguage.Russian => date.ToString("dd.MM.yyyy", CultureInfo.InvariantCulture),
        DateTime date => Date(date),
        _ => Convert.ToString(part, CultureInfo.InvariantCulture) ?? "",
    };
}
