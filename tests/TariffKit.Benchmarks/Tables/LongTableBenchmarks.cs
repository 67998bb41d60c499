namespace TariffKit.Benchmarks;

public class LongTableBenchmarks : TableWorkload<(int Zone, decimal Size, decimal Sum), TariffContract>
{
    private readonly LongTable _table = new(50_000);

    [GlobalSetup]
    public void Setup() => Prepare(
        random => (random.Next(250), random.Next(1, 25_000) * 0.1m, random.Next(1_000, 100_000) * 1_000m),
        r => _table.Contract(r.Zone, r.Size, r.Sum),
        r => _table.PriceByHand(r.Zone, r.Size, r.Sum));

    [Benchmark(Baseline = true)]
    public decimal HandWritten()
    {
        (int zone, decimal size, decimal sum) = Next;
        return _table.PriceByHand(zone, size, sum);
    }
}
