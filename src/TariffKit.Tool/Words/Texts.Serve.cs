namespace TariffKit.Tool.Words;

internal static partial class Texts
{
    public static LocalizedText ServingUntilStopped =>
        field ??= new("The page follows each save of a spec. Press Ctrl+C to stop.", Russian.ServingUntilStopped);
    public static LocalizedText SpecReloaded => field ??= new("{0} was read again.", Russian.SpecReloaded);
    public static LocalizedText NoBrowser => field ??= new("No browser could be started; open the address yourself.", Russian.NoBrowser);
    public static LocalizedText PortRefused => field ??= new("--port: {0} is refused; allowed 0 to 65535.", Russian.PortRefused);
    public static LocalizedText PortTaken =>
        field ??= new("Port {0} is in use or closed to you; name another with --port, or leave that out.", Russian.PortTaken);
}
