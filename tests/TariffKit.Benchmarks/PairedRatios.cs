using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace TariffKit.Benchmarks;

/// <summary>
/// How the main ratios move from run to run. The two ways take turns of a few milliseconds, so that a busy moment slows both.
/// A run is a fresh process, and its figure is the median of its rounds.
/// </summary>
internal static class PairedRatios
{
    public const string Argument = "--paired";

    private const int Runs = 7;
    private const int Calls = 1 << 16;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(4), Measured = TimeSpan.FromSeconds(1);

    private static readonly Dictionary<string, Func<double>> Pairs = new()
    {
        ["Ten factors"] = () => Ratio<HazardousBenchmarks, decimal>(b => b.Setup(), b => b.HandWritten, b => b.ReusedCalculatePremium),
        ["OSAGO"] = () => Ratio<OsagoBenchmarks, decimal>(b => b.Setup(), b => b.HandWritten, b => b.CalculatePremium),
        ["OSAGO with decimals"] = () => Ratio<OsagoWithDecimalsBenchmarks, decimal>(b => b.Setup(), b => b.HandWritten, b => b.CalculatePremium),
        ["Motor hull"] = () => Ratio<HullBenchmarks, decimal>(b => b.Setup(), b => b.HandWritten, b => b.CalculatePremium),
        ["JSON"] = () => Ratio<JsonBenchmarks, string>(b => b.Setup(), b => b.ParseAndWrite, b => b.ParsePriceAndWrite, calls: 256),
    };

    public static void Compare()
    {
        foreach (string pair in Pairs.Keys)
        {
            double[] ratios = [.. Enumerable.Range(0, Runs).Select(_ => Run(pair)).Order()];
            Console.WriteLine(FormattableString.Invariant($"{pair}: least {ratios[0]:F2}, median {ratios[Runs / 2]:F2}, greatest {ratios[^1]:F2}"));
        }
    }

    public static void Measure(string pair) => Console.WriteLine(Pairs[pair]().ToString(CultureInfo.InvariantCulture));

    private static double Run(string pair)
    {
        using Process process = Process.Start(new ProcessStartInfo(Environment.ProcessPath, [Argument, pair]) { RedirectStandardOutput = true });
        return double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }

    private static double Ratio<T, TResult>(Action<T> setUp, Func<T, Func<TResult>> baseline, Func<T, Func<TResult>> ours, int calls = Calls)
        where T : new()
    {
        var workload = new T();
        setUp(workload);
        List<double> rounds = [];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp + Measured;)
        {
            double ratio = Time(ours(workload), calls) / Time(baseline(workload), calls);
            if (clock.Elapsed > WarmUp)
            {
                rounds.Add(ratio);
            }
        }

        return rounds.Order().ElementAt(rounds.Count / 2);
    }

    // Without a profile, so that the JIT cannot favour one of the two ways by inlining it here.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TimeSpan Time<TResult>(Func<TResult> way, int calls)
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < calls; i++)
        {
            way();
        }

        return Stopwatch.GetElapsedTime(start);
    }
}
