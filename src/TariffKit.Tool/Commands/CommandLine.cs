using System.CommandLine;
using System.CommandLine.Parsing;
using TariffKit.Tool.Display;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

/// <summary>Picks the command, and turns whatever stops it into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        // A RootCommand would be named after the assembly in help.
        var root = new Command("tariffkit", "Checks tariff specs, prices contracts and books, and compares editions.")
        {
            new System.CommandLine.Help.HelpOption { Recursive = true },
            new VersionOption(),
            NewCommand.Create(terminal),
            CheckCommand.Create(terminal),
            DescribeCommand.Create(terminal),
            DiffCommand.Create(terminal),
            QuoteCommand.Create(terminal),
            RateCommand.Create(terminal),
            CompareCommand.Create(terminal),
            TemplateCommand.Create(terminal),
            TablesCommand.Create(terminal),
            ServeCommand.Create(terminal),
        };

        // A header or a file's name may start with "@".
        ParseResult parsed = root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
            {
                throw new UnusableInputException([.. parsed.Errors.Select(error => error.Message), $"See '{PathOf(parsed.CommandResult)} --help'."]);
            }

            Option<TariffLanguage>? language = parsed.CommandResult.Command.Options.OfType<Option<TariffLanguage>>().FirstOrDefault();
            terminal.Language = language is null ? TariffLanguage.English : parsed.GetValue(language);
            int code = parsed.Invoke(
                new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Out.Flush();
            return code;
        }
        catch (Exception e) when (e is UnusableInputException or IOException or UnauthorizedAccessException)
        {
            foreach (LocalizedText line in (e as UnusableInputException)?.Lines ?? [Cause.Of(e)])
            {
                terminal.Tell("tariffkit: " + line.In(terminal.Language));
            }

            return ExitCode.Unusable;
        }
        catch (OutOfMemoryException)
        {
            terminal.Tell("tariffkit: " + Texts.MemoryRanOut.In(terminal.Language));
            return ExitCode.Unusable;
        }
        catch (Exception e)
        {
            terminal.Error.WriteLine($"tariffkit: This is a fault in TariffKit; please report it.\n{e}");
            return ExitCode.Fault;
        }
    }

    private static string PathOf(CommandResult result) => (result.Parent is CommandResult outer ? PathOf(outer) + " " : "") + result.Command.Name;
}
