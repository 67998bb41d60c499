using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using TariffKit.Json;
using TariffKit.Surface;

namespace TariffKit.CompilerServices;

/// <summary>Gives TariffKit's own types their JSON form. It is public only so that serializer contexts can name it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TariffJsonConverter : JsonConverterFactory
{
    internal static readonly Converter<Quote> Quotes =
        new((writer, quote) => QuoteWriter.Write(writer, quote.Content), json => new Quote(StoredQuote.Read(json)));
    internal static readonly Converter<PremiumHistory> Histories = new(PremiumHistory.Write, PremiumHistory.Read);
    internal static readonly Converter<Tariff> Tariffs = new((writer, tariff) => MetadataWriter.Write(writer, tariff.Type));
    internal static readonly Converter<TariffContract> Contracts = new((writer, contract) => RequestJson.Write(writer, contract.Values));
    internal static readonly Converter<Term> Terms = new(PeriodJson.Write, PeriodJson.ReadTerm);
    internal static readonly Converter<RetroPeriod> Retros = new(PeriodJson.Write, PeriodJson.ReadRetro);
    internal static readonly Converter<LocalizedText> Texts = new(JsonWriting.WriteText, json => new StoredNode(json, "").Text);
    internal static readonly Converter<TariffError> Errors = new(WriteError, ReadError);
    internal static readonly Converter<TariffException> Refusals = new(WriteRefusal);

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => Find(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) => Find(typeToConvert);

    private static JsonConverter? Find(Type type) =>
        Array.Find<JsonConverter>([Quotes, Histories, Tariffs, Contracts, Terms, Retros, Texts, Errors, Refusals], converter => converter.Type == type);

    private static void WriteError(Utf8JsonWriter writer, TariffError error)
    {
        writer.WriteStartObject();
        WriteErrorMembers(writer, error);
        writer.WriteEndObject();
    }

    private static void WriteRefusal(Utf8JsonWriter writer, TariffException refusal)
    {
        writer.WriteStartObject();
        writer.WriteObjects("errors", refusal.Errors, error => WriteErrorMembers(writer, error));
        writer.WriteEndObject();
    }

    private static void WriteErrorMembers(Utf8JsonWriter writer, TariffError error)
    {
        QuoteWriter.WriteMessage(writer, error.Field, error.Code, error.Text);
        writer.WriteValue("value", error.Value);
        writer.WriteValue("allowed", error.Allowed);
    }

    private static TariffError ReadError(ReadOnlyMemory<byte> json)
    {
        var error = new StoredNode(json, "");
        return new TariffError(
            error["field"].String, error["code"].String, error["text"].Text, error.Optional("value")?.String, error.Optional("allowed")?.String);
    }

    internal sealed class Converter<T>(Action<Utf8JsonWriter, T> write, Func<ReadOnlyMemory<byte>, T>? read = null) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return read is null ? throw new NotSupportedException($"{typeof(T).Name} is only written as JSON.") : read(JsonText.ReadStored(ref reader));
            }
            catch (TariffException e)
            {
                throw JsonText.Refusal(e.Errors);
            }
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => write(writer, value);
    }
}
