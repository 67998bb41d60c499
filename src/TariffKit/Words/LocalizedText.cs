namespace TariffKit;

/// <summary>A title or message in English and Russian. Immutable.</summary>
public sealed partial class LocalizedText
{
    /// <summary>Creates a text. Without <paramref name="russian"/>, both languages read the same.</summary>
    public LocalizedText(string english, string? russian = null)
    {
        English = english ?? throw new ArgumentNullException(nameof(english));
        Russian = russian ?? english;
    }

    /// <summary>The text in English.</summary>
    public string English { get; }

    /// <summary>The text in Russian.</summary>
    public string Russian { get; }

    /// <summary>A writer's own form of the text. Titles are written into quote after quote.</summary>
    internal object? Encoded { get; set; }

    /// <summary>The text in one language.</summary>
    public string In(TariffLanguage language) => language == TariffLanguage.Russian ? Russian : English;

    /// <summary>The text in Russian for a Russian culture, and in English for any other.</summary>
    public string In(CultureInfo culture) => In(LanguageOf(culture));

    /// <summary>The text in English.</summary>
    public override string ToString() => English;

    internal static TariffLanguage LanguageOf(CultureInfo culture) =>
        (culture ?? throw new ArgumentNullException(nameof(culture))).Name.Split('-')[0] == "ru" ? TariffLanguage.Russian : TariffLanguage.English;
}
