using System.CommandLine;
using TariffKit.Numbers;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Templates;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Commands;

internal static class TemplateCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> spec = SharedOptions.Spec();
        Option<string?> output = SharedOptions.Output("The xlsx file for the empty book.");
        Option<TariffLanguage> language = SharedOptions.Language("the book and the messages");
        var records = new Option<string?>("--records")
        {
            Description = "How many records of each list, such as drivers, get columns. Default: 4, as far as the list allows.",
            HelpName = "N",
        };
        output.Required = true;
        var command = new Command("template", "Write an empty book for a tariff, with drop-downs, range checks and hints.")
        {
            spec,
            output,
            records,
            language,
        };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(spec), parsed.GetValue(output)!, parsed.GetValue(records), parsed.GetValue(language), terminal));
        return command;
    }

    private static int Run(string spec, string output, string? records, TariffLanguage language, Terminal terminal)
    {
        int? count = ReadRecords(records);
        Tariff tariff = SpecFile.LoadUnproved(spec, terminal).Tariff!;
        TemplateColumn[] columns = new TemplateColumns(tariff, language).Pick(count);
        NewWorkbook.Write(output, spec, terminal, workbook => new TemplateBook(tariff, language, workbook).Write(columns));
        terminal.Tell(Texts.WroteTemplate.Fill(output, columns.Length, spec));
        return ExitCode.Success;
    }

    private static int? ReadRecords(string? text)
    {
        if (text is null)
        {
            return null;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count is >= 1 and <= Limits.Records
            ? count
            : throw new UnusableInputException(Texts.BadRecords.Fill(text, (decimal)Limits.Records));
    }
}
