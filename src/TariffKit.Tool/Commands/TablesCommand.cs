using System.CommandLine;
using TariffKit.Tool.Display;

namespace TariffKit.Tool.Commands;

internal static class TablesCommand
{
    public static Command Create(Terminal terminal) => new("tables") { Hidden = terminal is not null };
}
