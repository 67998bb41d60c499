using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using TariffKit.Json;

namespace TariffKit.CompilerServices;

/// <summary>Reads and writes one generated class in the request format.</summary>
/// <typeparam name="TContract">The generated class.</typeparam>
/// <param name="tariff">Its tariff.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public class ContractConverter<TContract>(Tariff tariff) : JsonConverter<TContract>
    where TContract : TariffContract
{
    /// <inheritdoc/>
    public sealed override TContract Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        TariffContract contract = tariff.CreateContract();
        IReadOnlyList<TariffError> errors = RequestJson.Read(JsonText.ReadRequest(ref reader), contract.Values);
        return errors.Count == 0 ? (TContract)contract : throw JsonText.Refusal(errors);
    }

    /// <inheritdoc/>
    public sealed override void Write(Utf8JsonWriter writer, TContract value, JsonSerializerOptions options) => RequestJson.Write(writer, value.Values);
}
