using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace TariffKit;

internal abstract partial class ContractClass
{
    /// <summary>Null unless <paramref name="type"/> is this class.</summary>
    public abstract JsonTypeInfo? GetTypeInfo(Tariff tariff, Type type, JsonSerializerOptions options);
}

internal sealed partial class ContractClass<TContract>
{
    public override JsonTypeInfo? GetTypeInfo(Tariff tariff, Type type, JsonSerializerOptions options) =>
        type == typeof(TContract) ? JsonMetadataServices.CreateValueInfo<TContract>(options, new Def.ContractConverter<TContract>(tariff)) : null;
}
