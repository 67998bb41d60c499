using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;
using TariffKit;
using TariffKit.Products;
using static Doors.Known;

namespace Doors.Recipes;

public class NewtonsoftTests
{
    private const string OfferJson = $$"""{ "contract": {{LiabilityJson}} }""";

    private static readonly TariffKitConverter Converter = new();

    [Fact]
    public void Contract_and_quote_pass_whole()
    {
        var contract = new GeneralLiability
        {
            SumInsured = { ThirdParty = 999_999_999_999_999.99m },
            Term = Term.Between(new DateOnly(2027, 1, 1), new DateOnly(2027, 7, 31)),
            Factors = { Territory = 1.2345678901234567891m },
            Reasons = { Territory = "2027-01-01T10:00:00.000+03:00" },
        };
        Quote quote = contract.Calculate();

        string json = JsonConvert.SerializeObject(new Offer { Contract = contract, Quote = quote }, Converter);
        Offer read = JsonConvert.DeserializeObject<Offer>(json, Converter)!;

        Assert.Equal(contract.ToJson(), read.Contract.ToJson());
        Assert.Equal(quote.ToJson(), read.Quote!.ToJson());
        Assert.Equal(LiabilityPremium, JsonConvert.DeserializeObject<GeneralLiability>(LiabilityJson, Converter)!.CalculatePremium());
    }

    [Theory]
    [InlineData("""{ "factors": { "teritory": 2 } }""", "unknown-field")]
    [InlineData("""{ "factors": { "territory": 2, "territory": 3 } }""", "duplicate-field")]
    public void Faulty_contract_is_refused(string json, string code)
    {
        Exception e = Assert.Throws<JsonSerializationException>(() => JsonConvert.DeserializeObject<GeneralLiability>(json, Converter));

        Assert.Equal(code, Assert.IsType<TariffException>(e.InnerException).Errors[0].Code);
    }

    [Fact]
    public async Task Mvc_with_the_converter_takes_contracts_and_gives_quotes()
    {
        await using Host host = await Host.StartAsync(AddWithConverter, app => app.MapControllers());
        Answer answer = await host.Visitor.PostJsonAsync("/offer", OfferJson);
        Answer faulty = await host.Visitor.PostJsonAsync("/offer", OfferJson.Replace("years", "yars"));

        Assert.Equal(LiabilityPremium, Quote.Parse(answer.Json.ToJsonString()).Premium);
        Assert.StartsWith("retro.yars: This tariff has no such field", faulty.Errors["contract"]);
    }

    [Fact]
    public async Task Mvc_without_the_converter_takes_a_contract_whole_or_stops()
    {
        await using Host host = await Host.StartAsync(AddWithoutConverter, app => app.MapControllers());

        Assert.Equal(LiabilityPremium, (await host.Visitor.PostJsonAsync("/contract", LiabilityJson)).Premium);
        Assert.NotEqual(HttpStatusCode.OK, (await host.Visitor.PostJsonAsync("/offer", OfferJson)).Status);
    }

    private static void AddWithConverter(WebApplicationBuilder builder)
    {
        builder.Services.AddTariffKit();
        builder.Services.AddControllers().AddNewtonsoftJson(json => json.SerializerSettings.Converters.Add(new TariffKitConverter()));
    }

    private static void AddWithoutConverter(WebApplicationBuilder builder) =>
        builder.Services.AddTariffKit().AddControllers().AddNewtonsoftJson();
}

[ApiController]
public class OffersController : ControllerBase
{
    [HttpPost("contract")]
    public IActionResult Price(GeneralLiability contract) => Ok(new { Premium = contract.CalculatePremium() });

    [HttpPost("offer")]
    public IActionResult Price(Offer offer) => Ok(offer.Contract.Calculate());
}
