using TariffKit.Tool.Words;

namespace TariffKit.Tool.SpecTables;

/// <summary>The words that stand for no value of a key. They have brackets, which no id has, and are read in either language.</summary>
internal static class CellWords
{
    /// <summary>Starts a cell that holds a table, and is followed by the name of its sheet.</summary>
    public const char Arrow = '→';

    /// <summary>Stands between the values or ranges of one cell. A comma may be a decimal mark.</summary>
    public const char Separator = ';';

    private static readonly LocalizedText[] All =
        [Texts.AnyWord, Texts.GivenWord, Texts.NotGivenWord, Texts.ExceptWord, Texts.OtherwiseWord, Texts.RefusedWord, Texts.NoRowWord];

    public static bool Is(this LocalizedText word, string text) => word.Rest(text) is "";

    /// <summary>What follows this word; null when the text does not start with it.</summary>
    public static string? Rest(this LocalizedText word, string text) =>
        text.StartsWith(word.English, StringComparison.OrdinalIgnoreCase) ? text[word.English.Length..].TrimStart()
        : text.StartsWith(word.Russian, StringComparison.OrdinalIgnoreCase) ? text[word.Russian.Length..].TrimStart()
        : null;

    public static string Join(IEnumerable<string> parts) => string.Join($"{Separator} ", parts);

    public static TypedCell[] Split(TypedCell cell) =>
        Array.ConvertAll(cell.Text.Split(Separator, StringSplitOptions.TrimEntries), part => cell with { Text = part });

    /// <summary>A choice's title as a cell can hold it; null when it would be read as something else.</summary>
    public static string? Adapt(string title) =>
        title is [Arrow, ..] || Array.Exists(All, word => word.Rest(title) is not null) ? null : title.Replace(Separator, ',');
}
