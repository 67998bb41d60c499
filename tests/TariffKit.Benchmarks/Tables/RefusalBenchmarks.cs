namespace TariffKit.Benchmarks;

/// <summary>The same two refusals, worded in both languages, from a short table and a long one.</summary>
public class RefusalBenchmarks
{
    private TariffContract[] _inNoBand, _withoutZone;

    [GlobalSetup]
    public void Setup()
    {
        LongTable[] tables = [new(200), new(50_000)];
        _inNoBand = [.. tables.Select(table => table.Contract(0, 9999, 1000))];
        _withoutZone = [.. tables.Select(table => table.Contract(null, 9999, 1000))];
    }

    [Benchmark(Baseline = true)]
    public string InNoBandOf200Rows() => Refuse(_inNoBand[0]);

    [Benchmark]
    public string InNoBandOf50000Rows() => Refuse(_inNoBand[1]);

    [Benchmark]
    public string WithoutZoneOf200Rows() => Refuse(_withoutZone[0]);

    [Benchmark]
    public string WithoutZoneOf50000Rows() => Refuse(_withoutZone[1]);

    private static string Refuse(TariffContract contract) =>
        contract.TryCalculate(out _, out IReadOnlyList<TariffError> errors) ? throw new InvalidOperationException("It was priced.") : errors[0].Message;
}
