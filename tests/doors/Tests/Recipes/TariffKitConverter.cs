using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TariffKit;

namespace Doors.Recipes;

public sealed class TariffKitConverter : JsonConverter
{
    public override bool CanConvert(Type objectType) =>
        objectType.IsSubclassOf(typeof(TariffContract)) || objectType == typeof(Quote);

    public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer) =>
        writer.WriteRawValue(value is Quote quote ? quote.ToJson() : ((TariffContract)value!).ToJson());

    public override object? ReadJson(JsonReader reader, Type objectType, object? existingValue, JsonSerializer serializer)
    {
        if (reader.TokenType == JsonToken.Null)
        {
            return null;
        }

        // By default Json.NET reads numbers as doubles, and text that looks like a time as a date.
        var settings = (reader.FloatParseHandling, reader.DateParseHandling);
        (reader.FloatParseHandling, reader.DateParseHandling) = (FloatParseHandling.Decimal, DateParseHandling.None);
        try
        {
            string json = (string)JRaw.Create(reader).Value!;
            var tariff = (Tariff?)objectType.GetProperty("Tariff")?.GetValue(null);
            return tariff is null ? Quote.Parse(json) : tariff.ParseRequest(json);
        }
        catch (TariffException refusal)
        {
            throw new JsonSerializationException(refusal.Message, refusal);
        }
        finally
        {
            (reader.FloatParseHandling, reader.DateParseHandling) = settings;
        }
    }
}
