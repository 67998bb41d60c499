using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace TariffKit.Benchmarks;

/// <summary>A request with two risks in, and its quote out, against only parsing the one and writing the other from a parsed document.</summary>
[MemoryDiagnoser]
public class JsonBenchmarks
{
    private const int Count = 256;

    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private readonly ArrayBufferWriter<byte> _buffer = new();
    private (string Request, JsonElement Quote)[] _pairs;
    private int _next;

    [GlobalSetup]
    public void Setup()
    {
        GeneralLiability[] contracts = [.. LiabilityRequest.Draw(Count).Select(request => request.Fill(new GeneralLiability()))];
        Array.ForEach(contracts, contract => contract.SumInsured.Employers = null);
        _pairs = [.. contracts.Select(contract => (contract.ToJson(), JsonElement.Parse(contract.Calculate().ToJson())))];
        if (Enumerable.Range(0, Count).Any(i => Copy(i) != Price(i)))
        {
            throw new InvalidOperationException("The two ways write different JSON.");
        }
    }

    [Benchmark(Baseline = true)]
    public string ParseAndWrite() => Copy(_next++ % Count);

    [Benchmark]
    public string ParsePriceAndWrite() => Price(_next++ % Count);

    private string Price(int index) => GeneralLiability.Tariff.ParseRequest(_pairs[index].Request).Calculate().ToJson();

    private string Copy(int index)
    {
        using var request = JsonDocument.Parse(_pairs[index].Request);
        _buffer.ResetWrittenCount();
        using (var writer = new Utf8JsonWriter(_buffer, Options))
        {
            _pairs[index].Quote.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(_buffer.WrittenSpan);
    }
}
