using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Doors.Web;

/// <summary>The published app that DOORS_SITE names, as a process of its own, so that it can run on another runtime.</summary>
public sealed class Site : IAsyncLifetime, IDisposable
{
    private readonly Process _process = new();
    private readonly StringBuilder _log = new();

    public Visitor Visitor { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        string path =
            Environment.GetEnvironmentVariable("DOORS_SITE") ?? throw new InvalidOperationException("Set DOORS_SITE to the app.");
        var address = new TaskCompletionSource<Uri>();
        _process.StartInfo = new ProcessStartInfo(path, ["--urls=http://127.0.0.1:0", "--Logging:LogLevel:Microsoft.AspNetCore=Warning"])
        {
            WorkingDirectory = Path.GetDirectoryName(path),
            RedirectStandardOutput = true,
        };
        _process.OutputDataReceived += (_, line) =>
        {
            lock (_log)
            {
                _log.AppendLine(line.Data);
            }

            if (line.Data is null)
            {
                address.TrySetException(new InvalidOperationException("The app stopped: " + Log()));
            }
            else if (Regex.Match(line.Data, @"http://127\.0\.0\.1:[1-9]\d*") is { Success: true } match)
            {
                address.TrySetResult(new Uri(match.Value));
            }
        };
        _process.Start();
        _process.BeginOutputReadLine();
        Visitor = new Visitor(await address.Task, Log);
    }

    public async Task DisposeAsync()
    {
        _process.Kill();
        await _process.WaitForExitAsync();
    }

    public void Dispose()
    {
        Visitor?.Dispose();
        _process.Dispose();
    }

    private string Log()
    {
        lock (_log)
        {
            return _log.ToString(Math.Max(0, _log.Length - 6000), Math.Min(_log.Length, 6000));
        }
    }
}

[CollectionDefinition(nameof(Site))]
public sealed class SharedSite : ICollectionFixture<Site>;
