using System.Diagnostics;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using TariffKit.Benchmarks;

switch (args)
{
    case []:
        FirstQuote.Compare();
        AnalyzerCost.Compare();
        PairedRatios.Compare();

        // A process for each workload, so that the JIT's profile of one does not shape the code of the next.
        string[] names =
        [
            nameof(HazardousBenchmarks), nameof(LiabilityBenchmarks), nameof(OsagoBenchmarks), nameof(OsagoWithDecimalsBenchmarks),
            nameof(HullBenchmarks), nameof(LongTableBenchmarks), nameof(RefusalBenchmarks), nameof(JsonBenchmarks), nameof(ThreadBenchmarks),
            nameof(GeneratorBenchmarks),
        ];
        foreach (string name in names)
        {
            using var process = Process.Start(Environment.ProcessPath, ["--filter", $"*{name}*"]);
            process.WaitForExit();
        }

        break;
    case [FirstQuote.Argument, string engine]:
        FirstQuote.Measure(engine);
        break;
    case [AnalyzerCost.Argument]:
        AnalyzerCost.Compare();
        break;
    case [PairedRatios.Argument]:
        PairedRatios.Compare();
        break;
    case [PairedRatios.Argument, string pair]:
        PairedRatios.Measure(pair);
        break;
    default:
        // In process, since a generated project would build the source generator again.
        Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(10).WithIterationCount(30);
        BenchmarkSwitcher.FromAssembly(typeof(FirstQuote).Assembly).Run(args, DefaultConfig.Instance.AddJob(job).AddColumn(StatisticColumn.Median, StatisticColumn.Min));
        break;
}
