using TariffKit.Samples;

namespace TariffKit.Benchmarks;

public class OsagoBenchmarks : TableWorkload<OsagoRequest, Osago2015>
{
    private readonly Osago2015 _reused = Blank();

    [GlobalSetup]
    public void Setup() => Prepare(OsagoRequest.Draw, r => r.Fill(Blank()), r => r.PriceByHand(), r => r.Fill(_reused).CalculatePremium());

    [Benchmark(Baseline = true)]
    public decimal HandWritten() => Next.PriceByHand();

    [Benchmark]
    public decimal SetAndCalculatePremium() => Next.Fill(_reused).CalculatePremium();

    private static Osago2015 Blank() => (Osago2015)Osago2015.Tariff.CreateContract();
}
