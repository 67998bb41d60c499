using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace TariffKit.Tests;

public partial class RequestTests
{
    private static IReadOnlyList<TariffError> Faults(string json)
    {
        Assert.False(GeneralLiability.Tariff.TryParseRequest(json, out _, out IReadOnlyList<TariffError> errors));
        return errors;
    }

    [Fact]
    public void A_contract_is_written_in_the_request_format()
    {
        using var culture = new CultureScope("ru-RU");

        Assert.Equal(
            """{"sumInsured":{"thirdParty":10000000,"legalCosts":500000},"term":{"start":"2027-01-15","end":"2027-08-20"},"retro":{"years":3},"factors":"""
            + """{"territory":1.2,"deductible":0.9},"reasons":{"territory":"Exports to Kazakhstan"}}""",
            JsonSerializer.Serialize(Samples.Liability()));
    }

    [Fact]
    public void Every_form_makes_the_round_trip()
    {
        string json = JsonSerializer.Serialize<TariffContract>(Samples.Fleet());
        EveryForm read = JsonSerializer.Deserialize<EveryForm>(json);

        Assert.Equal(json, read.ToJson());
        Assert.Equal(Samples.Fleet().Calculate().Explain(), read.Calculate().Explain());
        Assert.Equal("{}", JsonSerializer.Deserialize<GeneralLiability>("{}").ToJson());
    }

    [Fact]
    public void Numbers_keep_every_digit_and_keys_any_case()
    {
        var contract = JsonSerializer.Deserialize<GeneralLiability>("""{"FACTORS":{"Territory":1.234567890123456789012345678},"sumInsured.recall":"5","retro":null}""");

        Assert.Equal((1.234567890123456789012345678m, 5m), (contract.Factors.Territory, contract.SumInsured.Recall));
    }

    [Fact]
    public void Every_faulty_field_is_listed()
    {
        const string Json = """
            { "sumInsured": { "recall": 1, "Recall": 2 }, "factors": { "teritory": 1.2, "headcount": 0.97, "other": [1] },
              "term": { "start": "15.01.2027", "end": "2027-08-20" }, "reasons": { "industry": 5 }, "extra": {} }
            """;

        var refusal = Assert.IsType<TariffException>(Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<GeneralLiability>(Json)).InnerException);

        Assert.Equal(
            [
                ("sumInsured.recall", DuplicateField), ("factors.teritory", UnknownField), ("factors.headcount", OutOfRange), ("factors.other", InvalidValue),
                ("term.start", InvalidValue), ("reasons.industry", InvalidValue), ("extra", UnknownField),
            ],
            refusal.Errors.Select(error => (error.Field, error.Code)));
        Assert.Equal(refusal.Errors.Select(error => error.Message), Faults(Json).Select(error => error.Message));
    }

    [Theory]
    [InlineData("", "", MalformedJson)]
    [InlineData("""{"factors":{"territory":1,2}}""", "", MalformedJson)]
    [InlineData("""{"reasons":{"territory":"\ud800"}}""", "", MalformedJson)]
    [InlineData("null", "", InvalidValue)]
    [InlineData("[]", "", InvalidValue)]
    [InlineData("""{"sumInsured":5}""", "sumInsured", InvalidValue)]
    [InlineData("""{"sumInsured":{"recall":1e400}}""", "sumInsured.recall", InvalidValue)]
    [InlineData("""{"sumInsured":{"recall":1},"term":8}""", "term", InvalidValue)]
    [InlineData("""{"sumInsured":{"recall":1},"term":{"months":8.5}}""", "term.months", TooManyDecimals)]
    [InlineData("""{"sumInsured":{"recall":1},"term":{"end":"2027-01-01"}}""", "term.start", Required)]
    [InlineData("""{"sumInsured":{"recall":1},"term":{"start":"9999-12-01","months":2}}""", "term.end", LimitExceeded)]
    [InlineData("""{"sumInsured":{"recall":1},"factors":{},"factors":{}}""", "factors", DuplicateField)]
    public void A_bad_request_has_one_clear_fault(string json, string field, string code) =>
        Assert.Equal((field, code), Faults(json).Select(error => (error.Field, error.Code)).Single());

    [Fact]
    public void Size_and_nesting_are_limited()
    {
        string large = "{" + new string(' ', 1 << 20) + "}", deep = """{"factors":""" + new string('[', 30) + new string(']', 30) + "}";

        Assert.Equal(LimitExceeded, Assert.Single(Faults(large)).Code);
        Assert.Equal(MalformedJson, Assert.Single(Faults(deep)).Code);
        Assert.All([large, deep], json => Assert.IsType<TariffException>(Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<GeneralLiability>(json)).InnerException));
    }

    [Fact]
    public async Task A_stream_must_be_short_and_in_UTF_8()
    {
        const string Json = """{"sumInsured":{"recall":1000},"factors":{"other":2},"reasons":{"other":"Склад"}}""";
        static Task<TariffContract> Read(byte[] bytes) => GeneralLiability.Tariff.ParseRequestAsync(new MemoryStream(bytes));
        static async Task<string> Code(byte[] bytes) => (await Assert.ThrowsAsync<TariffException>(() => Read(bytes))).Errors.Single().Code;

        Assert.Equal("Склад", (await Read([.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Json)])).Get("reasons.other"));
        Assert.Equal(MalformedJson, await Code(CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(Json)));
        Assert.Equal(LimitExceeded, await Code(new byte[2 << 20]));
    }

    [Fact]
    public void A_refusal_is_written_as_an_array_of_errors()
    {
        TariffException refusal = Assert.Throws<TariffException>(() => new GeneralLiability().Calculate());
        JsonElement error = JsonDocument.Parse(JsonSerializer.Serialize(refusal)).RootElement.GetProperty("errors")[0];

        Assert.Equal(("sumInsured", "nothing-insured"), (error.GetProperty("field").GetString(), error.GetProperty("code").GetString()));
        Assert.Equal(error.GetProperty("message").GetString(), error.Deserialize<TariffError>().Message);
    }

    [Fact]
    public void A_period_in_the_apps_own_class_makes_the_round_trip()
    {
        Policy[] policies = [new(Term.OfMonths(8), RetroPeriod.OfYears(3)), new(Term.OfDays(30), null), new(Samples.Liability().Term.Value, RetroPeriod.Since(new DateTime(2024, 5, 1)))];

        Assert.Equal("""{"Term":{"months":8},"Retro":{"years":3}}""", JsonSerializer.Serialize(policies[0]));
        Assert.Equal(policies, JsonSerializer.Deserialize<Policy[]>(JsonSerializer.Serialize(policies)));
        Assert.StartsWith("term.month: ", Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Term>("""{"month":8}""")).Message);
    }

    [Fact]
    public void A_serializer_that_would_lose_the_term_is_stopped()
    {
        const string Request = """{"sumInsured":{"recall":1000},"term":{"months":8}}""";

        Assert.IsType<NotSupportedException>(Record.Exception(() => Newtonsoft.Json.JsonConvert.DeserializeObject<GeneralLiability>(Request)).GetBaseException());
        Assert.IsType<NotSupportedException>(Record.Exception(() => Newtonsoft.Json.JsonConvert.DeserializeObject<Policy>(Request)).GetBaseException());
    }

    [Fact]
    public void Both_kinds_of_serializer_context_work()
    {
        string json = Samples.Liability().ToJson();
        foreach (JsonSerializerContext context in new JsonSerializerContext[] { OwnContext.Default, new TariffJsonContext(Products.TariffCatalog.All) })
        {
            var contract = (GeneralLiability)JsonSerializer.Deserialize(json, typeof(GeneralLiability), context);

            Assert.Contains("\"premium\":19101.96", JsonSerializer.Serialize(contract.Calculate(), typeof(Quote), context));
        }
    }

    private sealed record Policy(Term Term, RetroPeriod? Retro);

    [JsonSerializable(typeof(GeneralLiability))]
    [JsonSerializable(typeof(Quote))]
    private sealed partial class OwnContext : JsonSerializerContext;
}
