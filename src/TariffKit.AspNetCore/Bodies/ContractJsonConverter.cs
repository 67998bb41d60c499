using System.Text.Json;
using System.Text.Json.Serialization;
using TariffKit.AspNetCore.Classes;

namespace TariffKit.AspNetCore.Bodies;

/// <summary>
/// Reads contracts inside an app's own JSON. It also serves the classes that 1.0.0 compiled for netstandard2.0,
/// which have no converter and would be read as empty.
/// </summary>
internal sealed class ContractJsonConverter : JsonConverter<TariffContract>
{
    /// <summary>Set to hear of refusals. MVC's formatter keeps only their English message, and drops their fields.</summary>
    public static AsyncLocal<List<JsonException>?> Refusals { get; } = new();

    public override bool CanConvert(Type typeToConvert) => ContractClass.FindTariff(typeToConvert) is not null;

    public override TariffContract Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var json = JsonDocument.ParseValue(ref reader);
        try
        {
            return ContractClass.FindTariff(typeToConvert)!.ParseRequest(json.RootElement.GetRawText());
        }
        catch (TariffException e)
        {
            var refusal = new JsonException(e.Message, e);
            Refusals.Value?.Add(refusal);
            throw refusal;
        }
    }

    public override void Write(Utf8JsonWriter writer, TariffContract value, JsonSerializerOptions options)
    {
        using var json = JsonDocument.Parse(value.ToJson());
        json.WriteTo(writer);
    }
}
