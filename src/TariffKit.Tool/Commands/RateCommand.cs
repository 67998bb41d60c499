using System.CommandLine;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Rating;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Commands;

internal static class RateCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> spec = SharedOptions.Spec(), bookPath = SharedOptions.Book();
        Option<string?> output =
            SharedOptions.Output("The file for the priced book, whose extension picks CSV or xlsx; or - for standard output.");
        Option<TariffLanguage> language = SharedOptions.Language("the messages, and of the error and warning columns");
        var coefficients = new Option<bool>("--coefficients")
        {
            Description = "Also add columns with each row's base rates, applied coefficients and final rates.",
        };
        output.Required = true;
        var command = new Command("rate", "Price a book: its rows come back with their premiums or errors.")
        {
            spec,
            bookPath,
            output,
            language,
            coefficients,
        };
        var options = new BookOptions(command);
        command.SetAction(parsed =>
        {
            Tariff tariff = SpecFile.Load(parsed.GetRequiredValue(spec), terminal);
            var rater = new Rater(tariff, parsed.GetValue(language), parsed.GetValue(coefficients));
            using OutputFile file =
                new(parsed.GetValue(output)!, terminal, parsed.GetRequiredValue(spec), parsed.GetRequiredValue(bookPath));
            BookSettings settings = options.Read(parsed, rater.Results, parsed.GetValue(language));
            BookRun.Run(parsed.GetRequiredValue(bookPath), [tariff], settings, file, terminal, rater.Rate);
            file.Commit();
            foreach (LocalizedText line in rater.Summary())
            {
                terminal.Tell(line);
            }

            return rater.HasRefusals ? ExitCode.Refused : ExitCode.Success;
        });
        return command;
    }
}
