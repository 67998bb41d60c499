using TariffKit.Specs;

namespace TariffKit.Tests;

public class NameAndUnitTests
{
    private static CompiledSpec Compile(string members, string currency = "RUB") => SpecCompiler.Compile(
        $$"""{ "format": 1, "currency": "{{currency}}", "risks": { "fire": { "ratePercent": 0.123 } }, {{members}} }""",
        "test.tariff.json");

    // Every currency in ISO 4217's current list whose minor unit is not 2, and some whose is. 1,003 × 0.123% is 1.23369.
    [Theory]
    [InlineData("BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF", 1)]
    [InlineData("RUB USD EUR HUF IDR MGA MRU COU MXV UYU", 1.23)]
    [InlineData("BHD IQD JOD KWD LYD OMR TND", 1.234)]
    [InlineData("CLF UYW", 1.2337)]
    public void A_premium_is_rounded_to_the_minor_unit(string currencies, decimal premium) => Assert.All(
        currencies.Split(' '),
        currency => Assert.Equal(premium, Compile("", currency).Tariff.ParseRequest("""{ "sumInsured": { "fire": 1003 } }""").CalculatePremium()));

    [Fact]
    public void Aliases_reach_the_fields_and_stay_out_of_the_fingerprint()
    {
        string text = Repository.Read("tests/Data/format-1.1/aliases.tariff.json");
        CompiledSpec spec = SpecCompiler.Compile(text, "aliases.tariff.json");
        Tariff other = SpecCompiler.Compile(text.Replace("Пожар", "Огонь"), "aliases.tariff.json").Tariff;

        Assert.Empty(spec.Problems);
        Assert.Equal(["Пожар", "Водители", "К5", "K5"], spec.Tariff.Fields.SelectMany(field => field.Aliases));
        Assert.Equal(["Возраст"], spec.Tariff.Fields[1].ItemFields[0].Aliases);
        Assert.Equal(other.Fingerprint, spec.Tariff.Fingerprint);
    }

    [Theory]
    [InlineData(""" "a": { "on": 2, "aliases": ["К1"] }, "b": { "on": 2, "aliases": ["к1"] } """, "TK0202")]
    [InlineData(""" "a": { "on": 2, "aliases": ["Fire"] } """, "TK0202")]
    [InlineData(""" "a": { "on": 2, "aliases": "К1" } """, "TK0009")]
    [InlineData(""" "a": { "on": 2, "aliases": [" "] } """, "TK0009")]
    public void An_alias_names_one_field(string factors, string rule) =>
        Assert.Equal(rule, Assert.Single(Compile($"\"factors\": {{ {factors} }}").Problems).Rule.Id);

    [Fact]
    public void A_raise_or_lower_factor_takes_its_own_number()
    {
        Tariff tariff = Compile(""" "factors": { "k": { "raise": 2, "lower": 0.8 } } """).Tariff;
        TariffContract Read(string value) => tariff.ParseRequest($$"""{ "sumInsured": { "fire": 1000000 }, "factors": { "k": {{value}} } }""");

        Assert.Equal((2460m, 984m), (Read("2").CalculatePremium(), Read("\"0.80\"").CalculatePremium()));
        Assert.Equal("lower", Read("0.8").Get("factors.k"));
        Assert.Equal("'1.3' is refused; allowed raise (2) or lower (0.8).", Only("factors.k", OutOfRange, () => Read("1.3")).Message);
    }
}
