using Spectre.Console;
using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Display;

/// <summary>Shows how far a run is, once it has lasted half a second, and on a terminal only. Disposing of it wipes it away.</summary>
internal sealed class ProgressBar : IDisposable
{
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(500), Tick = TimeSpan.FromMilliseconds(100);

    private readonly Terminal _terminal;
    private readonly IAnsiConsole? _screen;
    private readonly ManualResetEventSlim _ended = new();
    private readonly Task? _drawing;
    private volatile Func<double>? _share;

    public ProgressBar(Terminal terminal)
    {
        _terminal = terminal;
        _screen = terminal.ErrorIsScreen ? terminal.Screen(onError: true) : null;
        _drawing = _screen is null ? null : Task.Run(() => Draw(_screen));
    }

    /// <summary>Until this is called, the bar shows only that work is under way.</summary>
    public void Follow(Func<double> share) => _share = share;

    /// <summary>A line for the user, above the bar.</summary>
    public void Tell(LocalizedText line)
    {
        if (_screen is null)
        {
            _terminal.Tell(line);
        }
        else
        {
            _screen.WriteLine(Prose.OneLine(line.In(_terminal.Language)));
        }
    }

    public void Dispose()
    {
        _ended.Set();
        _drawing?.Wait();
        _ended.Dispose();
    }

    private void Draw(IAnsiConsole screen)
    {
        if (_ended.Wait(Quiet))
        {
            return;
        }

        using var interruption = new Interruption(() => screen.Cursor.Show());
        ProgressColumn[] columns = [new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn()];
        screen.Progress().AutoClear(true).Columns(columns).Start(context =>
        {
            ProgressTask bar = context.AddTask("Pricing", maxValue: 1);
            do
            {
                bar.IsIndeterminate = _share is null;
                bar.Value = _share?.Invoke() ?? 0;
            }
            while (!_ended.Wait(Tick));
        });
    }
}
