using System.Diagnostics;

namespace TariffKit.Tool.Benchmarks;

/// <summary>What one process took.</summary>
internal sealed record Measurement(double Seconds, double CpuSeconds, double PeakBytes)
{
    public static Measurement Of(string assembly, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, assembly), .. arguments]);
        start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> messages = process.StandardError.ReadToEndAsync();
        (TimeSpan cpu, long peak) = (TimeSpan.Zero, 0);

        // An ended process no longer tells its figures, so they are read while it runs.
        while (!process.WaitForExit(10))
        {
            try
            {
                process.Refresh();
                (cpu, peak) = (process.TotalProcessorTime, Math.Max(peak, process.PeakWorkingSet64));
            }
            catch (Exception e) when (e is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It ended between the wait and the reading.
            }
        }

        return process.ExitCode == 0
            ? new Measurement(clock.Elapsed.TotalSeconds, cpu.TotalSeconds, peak)
            : throw new InvalidOperationException(messages.Result);
    }

    public static Measurement Median(List<Measurement> runs)
    {
        return new Measurement(Of(run => run.Seconds), Of(run => run.CpuSeconds), Of(run => run.PeakBytes));

        double Of(Func<Measurement, double> figure) => runs.Select(figure).Order().ElementAt(runs.Count / 2);
    }
}
