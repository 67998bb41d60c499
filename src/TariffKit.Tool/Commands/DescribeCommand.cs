using System.CommandLine;
using TariffKit.Specs;
using TariffKit.Tool.Describing;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;

namespace TariffKit.Tool.Commands;

internal static class DescribeCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> spec = SharedOptions.Spec();
        Option<TariffLanguage> language = SharedOptions.Language("the tables");
        var command = new Command("describe", "Print a tariff as tables, for proofreading against the filed document. A pipe gets Markdown.")
        {
            spec,
            language,
        };
        command.SetAction(parsed =>
        {
            CompiledSpec read = SpecFile.LoadUnapproved(parsed.GetRequiredValue(spec), terminal);
            MarkdownPage page = TariffPage.Write(read.Tariff!, read.Approved, parsed.GetValue(language));
            if (terminal.OutputIsScreen)
            {
                PageScreen.Write(page, terminal.Screen(onError: false));
            }
            else
            {
                terminal.Out.Write(page.ToString());
            }

            return ExitCode.Success;
        });
        return command;
    }
}
