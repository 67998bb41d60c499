using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace QuoteApi.Tests;

public class OpenApiTests(Server server) : IClassFixture<Server>
{
    public static TheoryData<string> Tariffs => new(Case.All.Select(known => known.ClassName).Distinct());

    [Theory]
    [MemberData(nameof(Tariffs))]
    public async Task Request_body_has_the_tariffs_own_schema(string tariff)
    {
        JsonNode document = (await server.GetAsync("/openapi/v1.json")).Json;
        Answer served = await server.GetAsync($"/api/tariffs/{tariff}/request-schema");

        JsonNode body = QuoteOperation(document, tariff)["requestBody"];
        string reference = (string)body["content"]["application/json"]["schema"]["$ref"];
        Assert.Equal("application/schema+json", served.MediaType);
        Assert.True(JsonNode.DeepEquals(served.Json, document["components"]["schemas"][reference.Split('/')[^1]]));

        JsonSchema schema = SchemaOf(body, document);
        Assert.All(Case.All.Where(known => known.ClassName == tariff && known.Refused is null), known => Assert.True(schema.Evaluate(known.Request).IsValid));
        Assert.False(schema.Evaluate(JsonElement.Parse("""{ "factors": { "noSuchFactor": 2 } }""")).IsValid);
    }

    [Theory]
    [MemberData(nameof(Tariffs))]
    public async Task Answers_fit_their_schemas(string tariff)
    {
        JsonNode document = (await server.GetAsync("/openapi/v1.json")).Json;
        JsonNode responses = QuoteOperation(document, tariff)["responses"];
        Case[] cases = [.. Case.All.Where(known => known.ClassName == tariff)];

        AssertFits(responses["200"], await server.QuoteAsync(cases.Last(known => known.Refused is null)));
        AssertFits(responses["400"], await server.QuoteAsync(cases.Last(known => known.Refused is not null)));
        AssertFits(document["paths"][$"/api/tariffs/{tariff}"]["get"]["responses"]["200"], await server.GetAsync($"/api/tariffs/{tariff}"));

        void AssertFits(JsonNode response, Answer answer)
        {
            JsonSchema schema = SchemaOf(response, document);
            Assert.True(schema.Evaluate(JsonSerializer.SerializeToElement(answer.Json)).IsValid);
            Assert.False(schema.Evaluate(JsonElement.Parse("{}")).IsValid);
        }
    }

    [Fact]
    public async Task The_document_has_the_api_under_its_names_and_nothing_of_the_page()
    {
        JsonObject paths = (await server.GetAsync("/openapi/v1.json")).Json["paths"].AsObject();
        IEnumerable<string> names = Case.All.Select(known => known.ClassName).Distinct()
            .SelectMany(name => new[] { "Describe" + name, $"Get{name}RequestSchema", "Quote" + name });

        Assert.Equal(names.Prepend("ListTariffs"), paths.Select(path => (string)path.Value.AsObject().Single().Value["operationId"]));
    }

    internal static JsonNode QuoteOperation(JsonNode document, string tariff) => document["paths"][$"/api/tariffs/{tariff}/quote"]["post"];

    // A schema that stands alone, with the document's components as its definitions.
    internal static JsonSchema SchemaOf(JsonNode message, JsonNode document)
    {
        JsonNode schema = Assert.Single(message["content"].AsObject()).Value["schema"].DeepClone();
        schema["$schema"] = "https://json-schema.org/draft/2020-12/schema";
        schema["$defs"] = document["components"]["schemas"].DeepClone();
        return JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/"));
    }
}
