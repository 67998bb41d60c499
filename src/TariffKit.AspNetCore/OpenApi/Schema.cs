using System.Text.Json;
using System.Text.Json.Nodes;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Endpoints;

namespace TariffKit.AspNetCore.OpenApi;

/// <summary>The schema of a type that writes its own JSON, so that nothing can be inferred from its properties.</summary>
/// <param name="Name">The name that it would like in a document.</param>
/// <param name="Tariff">For a contract, its tariff. The other schemas are in schemas.json, and refer to each other by name.</param>
internal sealed record Schema(string Name, Tariff? Tariff = null)
{
    private static readonly Type[] Listed =
    [
        typeof(Quote), typeof(Tariff), typeof(TariffContract), typeof(TariffError), typeof(TariffException),
        typeof(Term), typeof(RetroPeriod), typeof(LocalizedText), typeof(Refusal),
    ];

    private static readonly JsonElement Library = ReadLibrary();

    public static Schema? Of(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (ContractClass.FindTariff(type) is { } tariff)
        {
            return new Schema(tariff.Name + "Request", tariff);
        }

        return Listed.Contains(type) ? new Schema(type.Name) : null;
    }

    /// <summary>The schema, with what <paramref name="refer"/> gives in the place of each other schema that it uses.</summary>
    public JsonNode ToJson(Func<Schema, JsonNode> refer) =>
        Copy(JsonNode.Parse(Tariff?.GetRequestSchema() ?? Library.GetProperty(Name).GetRawText()), refer)!;

    public JsonNode Inline() => ToJson(other => other.Inline());

    private static JsonNode? Copy(JsonNode? node, Func<Schema, JsonNode> refer) => node switch
    {
        JsonObject members when members["$ref"] is { } name => refer(new Schema((string)name!)),
        JsonObject members => new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, Copy(member.Value, refer)))),
        JsonArray items => new JsonArray([.. items.Select(item => Copy(item, refer))]),

        // Microsoft.OpenApi writes control characters unescaped, which is not JSON.
        JsonValue value when value.TryGetValue(out string? text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)),
        _ => node?.DeepClone(),
    };

    private static JsonElement ReadLibrary()
    {
        using Stream stream = typeof(Schema).Assembly.GetManifestResourceStream("schemas.json")!;
        using var library = JsonDocument.Parse(stream);
        return library.RootElement.Clone();
    }
}
