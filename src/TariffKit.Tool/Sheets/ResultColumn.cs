using TariffKit.Tool.Words;

namespace TariffKit.Tool.Sheets;

/// <summary>A column that is added to a book: one of numbers, or one of messages.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Title">What it is headed with when the user asks for titles.</param>
/// <param name="IsText">Whether it holds messages.</param>
internal sealed record ResultColumn(string Name, LocalizedText Title, bool IsText = false)
{
    /// <summary>Each header that an earlier run may have given it, in the form in which headers are compared.</summary>
    public string[] Keys { get; private init; } = [Wording.Key(Name)];

    /// <summary>Whether a header is a result's title. The mark keeps a book's own "Страховая премия" from being written over.</summary>
    public static bool IsTitle(string header) => header.Contains('[', StringComparison.Ordinal) && Wording.Key(header) is var key
        && (key.EndsWith(Wording.Key(Texts.ResultMark.English), StringComparison.Ordinal)
            || key.EndsWith(Wording.Key(Texts.ResultMark.Russian), StringComparison.Ordinal));

    /// <summary>The column as this run heads it: with its title in a language, or else with its name.</summary>
    public ResultColumn Headed(string? prefix, TariffLanguage? language)
    {
        string Titled(TariffLanguage one) => $"{prefix}{Title.In(one)} {Texts.ResultMark.In(one)}";
        return this with
        {
            Name = language is { } chosen ? Titled(chosen) : prefix + Name,
            Keys = Array.ConvertAll([prefix + Name, Titled(TariffLanguage.English), Titled(TariffLanguage.Russian)], Wording.Key),
        };
    }
}
