using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Words;

/// <summary>The runtime's errors and warnings as one line of text.</summary>
internal static class Messages
{
    public static string Of(TariffError error, TariffLanguage language) => Line(error.Field, error.Text, language);

    public static string? Of(IReadOnlyList<TariffError>? errors, TariffLanguage language) =>
        errors is null ? null : string.Join(' ', errors.Select(error => Of(error, language)));

    public static string? Of(IReadOnlyList<QuoteWarning> warnings, TariffLanguage language) =>
        warnings.Count == 0 ? null : string.Join(' ', warnings.Select(warning => Line(warning.Field, warning.Text, language)));

    private static string Line(string field, LocalizedText text, TariffLanguage language) =>
        Prose.OneLine((field.Length == 0 ? "" : field + ": ") + text.In(language));
}
