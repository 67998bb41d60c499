using System.Collections.Concurrent;

namespace TariffKit.Documents.Tests;

/// <summary>Quotes to make sheets of.</summary>
internal static class Quotes
{
    private static readonly ConcurrentDictionary<string, Tariff> Tariffs = new();

    public static SheetOptions InRussian => new() { Language = TariffLanguage.Russian };

    public static Quote Priced(string product, string request) => PricedBy(File.ReadAllText(Repository.SpecPath(product)), request);

    public static Quote PricedBy(string spec, string request) =>
        Tariffs.GetOrAdd(spec, text => TariffSpec.Parse(text, "test.tariff.json")).ParseRequest(request).Calculate();

    /// <summary>A quote under a tariff with these keys.</summary>
    public static Quote Under(string keys, string request, string currency = "RUB") =>
        PricedBy($$"""{ "format": 1, "name": "Test", "currency": "{{currency}}", {{keys}} }""", request);

    public static Quote Stored(string name) => Quote.Parse(Repository.Read($"tests/Data/{name}.quote.json"));

    /// <summary>Fire at 1% for 2027, with any more keys in the spec.</summary>
    public static Quote Fire(int sum, string more = "") => Under(
        """ "risks": { "fire": { "title": "Fire", "ratePercent": 1 } } """ + more,
        $$"""{ "sumInsured": { "fire": {{sum}} }, "term": { "start": "2027-01-01", "end": "2027-12-31" } }""");
}
