using System.CommandLine;
using TariffKit.Specs;
using TariffKit.Tool.Diffing;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.SpecTables;
using TariffKit.Tool.Tables;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Commands;

internal static class TablesCommand
{
    public static Command Create(Terminal terminal) =>
        new("tables", "Take a spec's tables to a workbook, and changed figures back.") { CreateExport(terminal), CreateImport(terminal) };

    private static Command CreateExport(Terminal terminal)
    {
        Argument<string> spec = SharedOptions.Spec();
        Option<string?> output = SharedOptions.Output("The xlsx file for the tables.");
        Option<TariffLanguage> language = SharedOptions.Language("the sheets and the messages");
        output.Required = true;
        var command = new Command("export", "Write each table and scale, and the plain rates and ranges, as a sheet.") { spec, output, language };
        command.SetAction(parsed => Export(parsed.GetRequiredValue(spec), parsed.GetValue(output)!, parsed.GetValue(language), terminal));
        return command;
    }

    private static Command CreateImport(Terminal terminal)
    {
        Argument<string> spec = SharedOptions.Spec(description: "The *.tariff.json file to rewrite.");
        var workbook = new Argument<string>("WORKBOOK") { Description = "The file that 'tables export' wrote, with your changes." };
        var overwrite = new Option<bool>("--overwrite")
        {
            Description = "Take a sheet even if its table has changed in the spec since the export, as it has after an earlier import.",
        };
        Option<TariffLanguage> language = SharedOptions.Language("the list of changes and the messages");
        var command = new Command("import", "Put a workbook's changes into the spec, and list them. All else in the file stays as it is.")
        {
            spec,
            workbook,
            overwrite,
            language,
        };
        command.SetAction(parsed => Import(
            parsed.GetRequiredValue(spec), parsed.GetRequiredValue(workbook), parsed.GetValue(overwrite), parsed.GetValue(language), terminal));
        return command;
    }

    private static int Export(string path, string output, TariffLanguage language, Terminal terminal)
    {
        CompiledSpec spec = SpecFile.LoadUnproved(path, terminal);
        List<SpecTable> tables = TableFinder.In(spec, language);
        NewWorkbook.Write(output, path, terminal, new TableExport(spec.Tariff!, tables, language).Write);
        terminal.Tell(Texts.WroteTables.Fill(output, tables.Count, path));
        return ExitCode.Success;
    }

    private static int Import(string path, string workbookPath, bool overwrites, TariffLanguage language, Terminal terminal)
    {
        var file = SpecFile.Read(path);
        Tariff before = file.Spec.Tariff ?? SpecFile.Load(path, terminal);
        var rewrite = new SpecRewrite(file.Text);
        var report = new ImportReport();
        TablesWorkbook.Use(workbookPath, before, report, workbook => new TableImport(file.Spec, workbook, overwrites, rewrite, report).Run());
        StopAtFaults();

        string text = rewrite.Apply();
        if (text == file.Text)
        {
            report.Notes.ForEach(terminal.Tell);
            terminal.Tell(Texts.NothingToImport.Fill(path));
            return ExitCode.Success;
        }

        CompiledSpec after = SpecCompiler.Compile(text, path);
        new CheckResults(file, after, rewrite).AddTo(report);
        StopAtFaults();

        string changes = DiffPage.Of(before, after.Tariff!, language);
        SpecWriter.Replace(path, text, terminal);
        terminal.Out.Write(changes);
        report.Notes.ForEach(terminal.Tell);
        terminal.Tell((after.HasErrors ? Texts.WroteFailingSpec : Texts.WroteSpec).Fill(path));
        return after.HasErrors ? ExitCode.Refused : ExitCode.Success;

        void StopAtFaults()
        {
            if (report.HasFaults)
            {
                report.Notes.ForEach(terminal.Tell);
                throw new UnusableInputException([.. report.Faults, Texts.SpecUnchanged.Fill(path)]);
            }
        }
    }
}
