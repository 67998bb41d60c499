using System.Globalization;
using TariffKit.Specs;

namespace TariffKit.Benchmarks;

/// <summary>A rate for each zone and each of 200 bands of size, as a tariff and as arrays.</summary>
internal sealed class LongTable
{
    private const int Bands = 200;

    private readonly decimal[] _tops = [.. Enumerable.Range(1, Bands).Select(band => band * 12.5m)];
    private readonly decimal[][] _rates;

    public LongTable(int rows)
    {
        var random = new Random(4);
        _rates = [.. Enumerable.Range(0, rows / Bands).Select(_ => _tops.Select(_ => random.Next(100, 9999) * 0.001m).ToArray())];
        IEnumerable<string> cells = _rates.SelectMany((rates, zone) => rates.Select((rate, band) =>
            string.Create(CultureInfo.InvariantCulture, $"""[{zone}, "({_tops[band] - 12.5m}..{_tops[band]}]", {rate}]""")));
        string spec = $$"""
            { "format": 1, "currency": "RUB",
              "inputs": { "zone": { "type": "integer" }, "size": { "type": "number" } },
              "risks": { "fire": { "ratePercent": { "by": ["zone", "size"], "gaps": "intended", "rows": [{{string.Join(",\n", cells)}}] } } } }
            """;
        Tariff = SpecCompiler.Compile(spec, "long.tariff.json").Tariff;
    }

    public Tariff Tariff { get; }

    public TariffContract Contract(int? zone, decimal size, decimal sum)
    {
        TariffContract contract = Tariff.CreateContract();
        contract.Set("inputs.zone", zone);
        contract.Set("inputs.size", size);
        contract.Set("sumInsured.fire", sum);
        return contract;
    }

    public decimal PriceByHand(int zone, decimal size, decimal sum)
    {
        int found = Array.BinarySearch(_tops, size);
        return Scales.IsSum(sum) && size > 0
            ? Scales.Round(sum * _rates[zone][found < 0 ? ~found : found] * 0.01m)
            : throw new ArgumentOutOfRangeException(nameof(size));
    }
}
