using TariffKit.Samples;

namespace TariffKit.Benchmarks;

public class HullBenchmarks : TableWorkload<HullRequest, MotorHull>
{
    private readonly MotorHull _reused = Blank();

    [GlobalSetup]
    public void Setup() => Prepare(HullRequest.Draw, r => r.Fill(Blank()), r => r.PriceByHand(), r => r.Fill(_reused).CalculatePremium());

    [Benchmark(Baseline = true)]
    public decimal HandWritten() => Next.PriceByHand();

    [Benchmark]
    public decimal SetAndCalculatePremium() => Next.Fill(_reused).CalculatePremium();

    private static MotorHull Blank() => (MotorHull)MotorHull.Tariff.CreateContract();
}
