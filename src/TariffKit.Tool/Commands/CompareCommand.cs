using System.CommandLine;
using TariffKit.Tool.Books;
using TariffKit.Tool.Comparing;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

internal sealed class CompareCommand
{
    private readonly Argument<string> _old = SharedOptions.Spec("OLD", "The spec of the old edition.");
    private readonly Argument<string> _new = SharedOptions.Spec("NEW", "The spec of the new edition.");
    private readonly Argument<string> _book = SharedOptions.Book();
    private readonly Option<TariffLanguage> _language = SharedOptions.Language("the report and the messages");

    private readonly Option<string?> _output = SharedOptions.Output(
        "Also write each row with its two premiums to this file; - writes the rows to standard output, and the report to standard error.");

    private readonly Option<string?> _report = new("--report")
    {
        Description = "Also write the report to this file: .xlsx for a workbook, or .html for a page with charts.",
        HelpName = "FILE",
    };

    private readonly Option<string?> _by = new("--by")
    {
        Description = $"Also give the changes and refusals for each value of this column of the book, up to {Groups.MaxCount} values.",
        HelpName = "HEADER",
    };

    private readonly Option<int> _top = new("--top")
    {
        Description = "How many movers and refused contracts to list, from 0 to 1000.",
        HelpName = "N",
        DefaultValueFactory = _ => 10,
    };

    public static Command Create(Terminal terminal)
    {
        var own = new CompareCommand();
        var command = new Command("compare", "Show what a new edition does to a book.")
        {
            own._old, own._new, own._book, own._output, own._report, own._by, own._top, own._language,
        };
        var options = new BookOptions(command);
        command.SetAction(parsed => own.Run(parsed, options, terminal));
        return command;
    }

    private static Tariff[] Load(string oldPath, string newPath, Terminal terminal)
    {
        Tariff[] editions = [SpecFile.LoadUnapproved(oldPath, terminal).Tariff!, SpecFile.LoadUnapproved(newPath, terminal).Tariff!];
        return editions[0].Currency == editions[1].Currency
            ? editions
            : throw new UnusableInputException(Texts.CurrenciesDiffer.Fill(oldPath, editions[0].Currency, newPath, editions[1].Currency));
    }

    private int Run(ParseResult parsed, BookOptions options, Terminal terminal)
    {
        string oldPath = parsed.GetRequiredValue(_old), newPath = parsed.GetRequiredValue(_new), book = parsed.GetRequiredValue(_book);
        TariffLanguage language = parsed.GetValue(_language);
        int top = parsed.GetValue(_top);
        if (top is < 0 or > 1000)
        {
            throw new UnusableInputException(Texts.BadTop.Fill(top));
        }

        string? reportPath = parsed.GetValue(_report);
        Action<Report, Stream>? writeReport = reportPath is null ? null : ReportFile.WriterOf(reportPath);

        // Two editions are never in force on the same day, so their dates would have one of them refuse every dated contract.
        Tariff[] dated = Load(oldPath, newPath, terminal), editions = Array.ConvertAll(dated, EditionDates.Lift);
        List<LocalizedText> notes = editions.SequenceEqual(dated) ? [] : [Texts.EditionDatesLifted];
        notes.ForEach(terminal.Tell);

        using OutputFile? rows = parsed.GetValue(_output) is { } path ? new(path, terminal, oldPath, newPath, book) : null;
        using OutputFile? reportFile = reportPath is null ? null : new(reportPath, terminal, oldPath, newPath, book);
        if (rows is not null && reportFile?.IsSameAs(rows) == true)
        {
            throw new UnusableInputException(Texts.ReportIsOutput.Fill(reportPath));
        }

        var comparison = new Comparison(editions[0], editions[1], top, parsed.GetValue(_by), language);
        BookSettings settings = options.Read(parsed, comparison.Results, language) with { GroupBy = parsed.GetValue(_by) };
        Book.Refuse("--separator", rows is null ? settings.Separator : null, Texts.SinceNoOutput);
        notes.AddRange(BookRun.Run(book, editions, settings, rows, terminal, comparison.Add));

        Report report = new ComparisonReport(comparison, language).Build(Path.GetFileName(book), notes);
        writeReport?.Invoke(report, reportFile!.Stream);
        reportFile?.Commit();
        rows?.Commit();
        ReportScreen.Write(report, terminal.Screen(onError: rows?.Path == "-"));
        return comparison.HasRefusals ? ExitCode.Refused : ExitCode.Success;
    }
}
