using System.Text.Json;
using global::Json.Schema;
using TariffKit.Specs.Syntax;

namespace TariffKit.Generator.Tests;

public class SchemaTests
{
    private static readonly JsonElement Document = JsonDocument.Parse(Repository.Read("tariff-specs/tariff.schema.json")).RootElement;
    private static readonly JsonSchema Schema = JsonSchema.FromText(Document.GetRawText());

    private static bool IsValid(string spec) => Schema.Evaluate(JsonDocument.Parse(spec, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true }).RootElement).IsValid;

    [Fact]
    public void The_schema_has_the_keys_of_the_reader_each_with_help()
    {
        Dictionary<string, JsonElement> objects = Document.GetProperty("definitions").EnumerateObject()
            .Where(definition => definition.Value.TryGetProperty("properties", out _))
            .ToDictionary(definition => definition.Name, definition => definition.Value);
        objects["spec"] = Document;

        // The reader takes its keys from the schema, so a key that it never asks for would be passed over without a word.
        string reader = string.Concat(Directory.GetFiles(Repository.PathOf("src/TariffKit.Specs"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText));
        Assert.All(objects.Keys, kind =>
        {
            JsonProperty[] properties = [.. objects[kind].GetProperty("properties").EnumerateObject()];
            Assert.Equal(SpecKeys.Of(kind).Order(), properties.Select(property => property.Name).Order());
            Assert.All(SpecKeys.Of(kind).Append(kind), name => Assert.Contains($"\"{name}\"", reader));
            Assert.All(properties, property => Assert.True(property.Value.TryGetProperty("description", out _) || property.Value.TryGetProperty("$ref", out _), property.Name));
        });
    }

    [Theory]
    [InlineData("rounding", "mode", """ "rounding": { "mode": "?" } """)]
    [InlineData("rounding", "per", """ "rounding": { "per": "?" } """)]
    [InlineData("termRule", "overYear", """ "term": { "overYear": "?" } """)]
    [InlineData("clamp", "outside", """ "clamp": { "max": 1, "outside": "?" } """)]
    [InlineData("input", "type", """ "inputs": { "a": { "type": "?" } } """)]
    [InlineData("adjustment", "on", """ "adjustments": [{ "add": 1, "on": "?" }] """)]
    [InlineData("multiple", "take", """ "clamp": { "max": { "of": "term.months", "take": "?" } } """)]
    [InlineData("table", "tiers", """ "clamp": { "max": { "tiers": "?" } } """)]
    [InlineData("interpolate", "below", """ "clamp": { "max": { "interpolate": { "below": "?" } } } """)]
    public void The_schema_has_the_words_of_the_reader(string definition, string key, string members)
    {
        JsonElement words = Document.GetProperty("definitions").GetProperty(definition).GetProperty("properties").GetProperty(key).GetProperty("enum");

        Assert.Contains(new Build(SpecFile.With(members)).Problems, problem => Build.Text(problem).EndsWith($"Allowed: {string.Join(", ", words.EnumerateArray())}.", StringComparison.Ordinal));
    }

    [Fact]
    public void Every_spec_in_the_repository_is_valid_and_a_misspelt_one_is_not()
    {
        string[] folders = ["tariff-specs", "samples", "tests/Data"];
        string[] specs = [.. folders.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.tariff.json", SearchOption.AllDirectories))];

        Assert.NotEmpty(specs);
        Assert.All(specs, spec => Assert.True(IsValid(File.ReadAllText(spec)), spec));
        Assert.False(IsValid(File.ReadAllText(Repository.SpecPath("general-liability")).Replace("overYear", "overyear")));
    }
}
