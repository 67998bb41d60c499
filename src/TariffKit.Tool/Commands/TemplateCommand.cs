using System.CommandLine;
using TariffKit.Tool.Display;

namespace TariffKit.Tool.Commands;

internal static class TemplateCommand
{
    public static Command Create(Terminal terminal) => new("template") { Hidden = terminal is not null };
}
