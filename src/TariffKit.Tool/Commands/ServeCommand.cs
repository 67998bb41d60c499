using System.CommandLine;
using TariffKit.Tool.Display;

namespace TariffKit.Tool.Commands;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal) => new("serve") { Hidden = terminal is not null };
}
