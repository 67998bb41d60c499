using System.Net;

namespace QuoteApi.Tests;

public class SheetTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("""{ "language": "en", "fingerprint": "0", "request": { "sumInsured": { "liability": 1 } } }""", "conflict")]
    [InlineData("""{ "language": "en", "fingerprint": "@", "request": {} }""", "nothing-insured")]
    [InlineData("""{ "language": "de", "fingerprint": "@", "request": {} }""", "malformed-json")]
    [InlineData("""{ "language": "en", "fingerprint": "@", "request": {}, "date": "2027-02-30" }""", "malformed-json")]
    [InlineData("""{ "language": "en", "fingerprint": "@", "request": {}, "insurrer": "A" }""", "malformed-json")]
    [InlineData("""{ "language": "en", "fingerprint": "@", "request": {}, "insurer": "\ud800" }""", "malformed-json")]
    [InlineData("""{ "language": "en", "fingerprint": "@" }""", "malformed-json")]
    [InlineData("null", "malformed-json")]
    public async Task A_faulty_or_outdated_order_gets_no_sheet(string order, string code)
    {
        string json = order.Replace("@", TariffKit.Products.SecurityLiability.Tariff.Fingerprint);
        Answer answer = await server.PostAsync("/api/tariffs/SecurityLiability/sheet.docx", json);

        Assert.Equal((HttpStatusCode.BadRequest, code), (answer.Status, (string)answer.Json["tariffErrors"][0]["code"]));
    }
}
