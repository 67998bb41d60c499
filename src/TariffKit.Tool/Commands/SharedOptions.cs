using System.CommandLine;

namespace TariffKit.Tool.Commands;

/// <summary>What several commands take, spelt the same in each.</summary>
internal static class SharedOptions
{
    public static Argument<string> Spec(string name = "SPEC", string description = "A *.tariff.json file.") =>
        new(name) { Description = description };

    public static Argument<string> Book() =>
        new("BOOK") { Description = "A CSV, xlsx, xls or JSON Lines file, with a contract in each row." };

    public static Option<string?> Output(string description) => new("--output", "-o") { Description = description, HelpName = "OUT" };

    public static Option<TariffLanguage> Language(string subject) =>
        new WordOption<TariffLanguage>(
            "--lang", $"The language of {subject}. Default: en.", ("en", TariffLanguage.English), ("ru", TariffLanguage.Russian));
}
