using System.Runtime.InteropServices;

namespace TariffKit.Tool.Display;

/// <summary>
/// Tidies up on Ctrl+C or a request to end. The process then ends at once, as it would have, with the signal's own exit
/// code.
/// </summary>
internal sealed class Interruption(Action tidy) : IDisposable
{
    private readonly PosixSignalRegistration[] _registrations =
        Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP], signal => PosixSignalRegistration.Create(signal, _ => tidy()));

    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());
}
