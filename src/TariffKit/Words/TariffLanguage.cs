namespace TariffKit;

/// <summary>A language of worksheets and messages. Unlike a culture, it works under invariant globalization.</summary>
public enum TariffLanguage
{
    /// <summary>English, with numbers as 19,101.96.</summary>
    English,

    /// <summary>Russian, with numbers as 19 101,96.</summary>
    Russian,
}
