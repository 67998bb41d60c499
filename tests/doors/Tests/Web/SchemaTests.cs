using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using static Doors.Known;

namespace Doors.Web;

[Collection(nameof(Site))]
public class SchemaTests(Site site)
{
    private const string AddOpenApi = "/openapi/v1.json";
    private const string Swashbuckle = "/swagger/v1/swagger.json";

    [Fact]
    public async Task Swashbuckle_describes_several_tariffs()
    {
        JsonNode paths = (await site.Visitor.GetAsync(Swashbuckle)).Json["paths"]!;

        Assert.All(["/quotes", "/minimal/kasko"], route =>
            Assert.Equal("object", (string?)paths[route]!["post"]!["requestBody"]!["content"]!["application/json"]!["schema"]!["type"]));
        Assert.Contains("term.months", NamesOf(paths["/quotes"]!["get"]!));
    }

    [Fact]
    [Trait("Needs", "OpenApi2")]
    public async Task Swashbuckle_has_the_fields_of_contracts_and_quotes()
    {
        JsonNode post = (await site.Visitor.GetAsync(Swashbuckle)).Json["paths"]!["/quote"]!["post"]!;

        Assert.NotNull(post["requestBody"]!["content"]!["application/json"]!["schema"]!["properties"]!["retro"]!["properties"]!["since"]);
        Assert.NotNull(post["responses"]!["200"]!["content"]!["application/json"]!["schema"]!["properties"]!["premium"]);
    }

    [Theory]
    [Trait("Needs", "OpenApi2")]
    [InlineData("/quotes", LiabilityJson, """{ "factors": { "headcount": 0.97 } }""")]
    [InlineData("/quote", LiabilityJson, """{ "factors": { "teritory": 2 } }""")]
    [InlineData("/minimal/bare", YoungDriverJson, """{ "inputs": { "class": "car", "drivers": [{}] } }""")]
    [InlineData("/minimal/kasko", """{ "sumInsured": { "ущерб": 1 }, "inputs": { "bonus-class": "M" } }""", """{ "inputs": {} }""")]
    [InlineData("/minimal/batch", $$"""{ "a": [{{YoungDriverJson}}] }""", """{ "a": [{ "term": 6 }] }""")]
    [InlineData("/minimal/keyed", $$"""{ "a": {{YoungDriverJson}} }""", """{ "a": { "term": 6 } }""")]
    [InlineData("/mvc/NestedJson", $$"""{ "contract": {{YoungDriverJson}} }""", """{ "contract": { "term": 6 } }""")]
    public async Task Request_schema_tells_sound_from_faulty(string route, string sound, string faulty)
    {
        JsonNode document = (await site.Visitor.GetAsync(AddOpenApi, "", "ru-RU")).Json;
        JsonNode body = document["paths"]![route]!["post"]!["requestBody"]!;

        Assert.True(Fits(sound, body, document));
        Assert.False(Fits(faulty, body, document));
    }

    [Fact]
    [Trait("Needs", "OpenApi2")]
    public async Task Answers_fit_their_own_schemas_only()
    {
        JsonNode document = (await site.Visitor.GetAsync(AddOpenApi)).Json;
        JsonNode responses = document["paths"]!["/quote"]!["post"]!["responses"]!;
        JsonNode[] schemas =
            [responses["200"]!, responses["400"]!, document["paths"]!["/minimal/own-quote"]!["get"]!["responses"]!["200"]!];
        Answer[] answers =
        [
            await site.Visitor.PostJsonAsync("/quote", LiabilityJson),
            await site.Visitor.PostJsonAsync("/quote", "{}"),
            await site.Visitor.GetAsync("/minimal/own-quote"),
        ];

        Assert.All(answers, (answer, i) => Assert.All(schemas, (schema, j) => Assert.Equal(i == j, Fits(answer.Text, schema, document))));
    }

    [Fact]
    [Trait("Needs", "OpenApi2")]
    public async Task Document_has_valid_ids_and_lists_the_fields_of_queries_and_forms()
    {
        JsonNode document = (await site.Visitor.GetAsync(AddOpenApi)).Json;
        JsonNode paths = document["paths"]!;
        JsonNode form = paths["/quotes/form"]!["post"]!["requestBody"]!["content"]!["application/x-www-form-urlencoded"]!;

        Assert.All(document["components"]!["schemas"]!.AsObject(), schema => Assert.Matches("^[a-zA-Z0-9._-]+$", schema.Key));
        Assert.NotNull(document["components"]!["schemas"]!["KaskoRequest"]);
        Assert.NotNull(form["schema"]!["properties"]!["retro.years"]);
        Assert.Contains("inputs.drivers[0].age", NamesOf(paths["/minimal/released"]!["get"]!));
        Assert.Contains("Contract.term.months", NamesOf(paths["/mvc/Nested"]!["post"]!));
        Assert.DoesNotContain(NamesOf(paths["/quotes"]!["get"]!), name => char.IsUpper(name[0]));
    }

    private static IEnumerable<string> NamesOf(JsonNode operation) =>
        operation["parameters"]!.AsArray().Select(each => (string)each!["name"]!);

    private static bool Fits(string json, JsonNode message, JsonNode document)
    {
        JsonNode schema = message["content"]!.AsObject().First().Value!["schema"]!.DeepClone();
        schema["$schema"] = "https://json-schema.org/draft/2020-12/schema";
        schema["$defs"] = document["components"]!["schemas"]!.DeepClone();
        string text = schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/");
        return JsonSchema.FromText(text).Evaluate(JsonElement.Parse(json)).IsValid;
    }
}
