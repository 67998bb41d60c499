using TariffKit.Samples;

namespace TariffKit.Benchmarks;

public class OsagoWithDecimalsBenchmarks : TableWorkload<OsagoRequest, Osago2015>
{
    [GlobalSetup]
    public void Setup() => Prepare(OsagoRequest.DrawWithDecimals, r => r.Fill((Osago2015)Osago2015.Tariff.CreateContract()), r => r.PriceByHand());

    [Benchmark(Baseline = true)]
    public decimal HandWritten() => Next.PriceByHand();
}
