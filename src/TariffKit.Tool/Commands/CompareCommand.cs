using System.CommandLine;
using TariffKit.Tool.Books;
using TariffKit.Tool.Comparing;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> oldSpec = SharedOptions.Spec("OLD", "The spec of the old edition.");
        Argument<string> newSpec = SharedOptions.Spec("NEW", "The spec of the new edition.");
        Argument<string> bookPath = SharedOptions.Book();
        Option<string?> output = SharedOptions.Output(
            "Also write each row with its two premiums to this file; - writes the rows to standard output, "
            + "and the report to standard error.");
        Option<TariffLanguage> language = SharedOptions.Language("the report and the messages");
        var top = new Option<int>("--top")
        {
            Description = "How many movers and refused contracts to list, from 0 to 1000.",
            HelpName = "N",
            DefaultValueFactory = _ => 10,
        };
        var command = new Command("compare", "Show what a new edition does to a book.")
        {
            oldSpec,
            newSpec,
            bookPath,
            output,
            top,
            language,
        };
        var options = new BookOptions(command);
        command.SetAction(parsed =>
        {
            string oldPath = parsed.GetRequiredValue(oldSpec), newPath = parsed.GetRequiredValue(newSpec);
            string book = parsed.GetRequiredValue(bookPath);
            if (parsed.GetValue(top) is < 0 or > 1000)
            {
                throw new UnusableInputException(Texts.BadTop.Fill(parsed.GetValue(top)));
            }

            Tariff[] editions = [SpecFile.LoadUnapproved(oldPath, terminal).Tariff!, SpecFile.LoadUnapproved(newPath, terminal).Tariff!];
            if (editions[0].Currency != editions[1].Currency)
            {
                throw new UnusableInputException(Texts.CurrenciesDiffer.Fill(oldPath, editions[0].Currency, newPath, editions[1].Currency));
            }

            editions = LiftDates(editions, terminal);
            var comparison = new Comparison(editions[0], editions[1], parsed.GetValue(top), parsed.GetValue(language));
            using OutputFile? file = parsed.GetValue(output) is { } path ? new(path, terminal, oldPath, newPath, book) : null;
            BookSettings settings = options.Read(parsed, comparison.Results, parsed.GetValue(language));
            Book.Refuse("--separator", file is null ? settings.Separator : null, Texts.SinceNoOutput);
            BookRun.Run(book, editions, settings, file, terminal, comparison.Add);
            ReportScreen.Write(new ComparisonReport(comparison, settings.Language).Build(), terminal.Screen(onError: file?.Path == "-"));
            return comparison.HasRefusals ? ExitCode.Refused : ExitCode.Success;
        });
        return command;
    }

    // Two editions are never in force on the same day, so their dates would have one of them refuse every dated contract.
    private static Tariff[] LiftDates(Tariff[] editions, Terminal terminal)
    {
        Tariff[] lifted = Array.ConvertAll(editions, EditionDates.Lift);
        if (!lifted.SequenceEqual(editions))
        {
            terminal.Tell(Texts.EditionDatesLifted);
        }

        return lifted;
    }
}
