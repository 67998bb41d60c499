using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using TariffKit.CompilerServices;

namespace TariffKit;

/// <summary>
/// A serializer context for NativeAOT and trimmed apps. It covers the classes of the given tariffs, and
/// <see cref="Quote"/>, <see cref="PremiumHistory"/>, <see cref="Tariff"/>, <see cref="TariffError"/> and <see cref="TariffException"/>.
/// </summary>
/// <remarks>
/// System.Text.Json's generator cannot see classes that another generator makes in the same project,
/// so a context of your own can list only those from referenced assemblies.
/// </remarks>
public sealed class TariffJsonContext : JsonSerializerContext, IJsonTypeInfoResolver
{
    private readonly TariffSet _tariffs;

    /// <summary>Creates a context for these tariffs, such as <c>TariffCatalog.All</c>.</summary>
    public TariffJsonContext(IEnumerable<Tariff> tariffs)
        : base(null) => _tariffs = new TariffSet(tariffs);

    /// <inheritdoc/>
    protected override JsonSerializerOptions? GeneratedSerializerOptions => null;

    /// <inheritdoc/>
    public override JsonTypeInfo? GetTypeInfo(Type type) => Options.TryGetTypeInfo(type, out JsonTypeInfo? info) ? info : null;

    JsonTypeInfo? IJsonTypeInfoResolver.GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        return For(TariffJsonConverter.Quotes) ?? For(TariffJsonConverter.Tariffs) ?? For(TariffJsonConverter.Contracts)
            ?? For(TariffJsonConverter.Terms) ?? For(TariffJsonConverter.Retros) ?? For(TariffJsonConverter.Histories)
            ?? For(TariffJsonConverter.Texts) ?? For(TariffJsonConverter.Errors) ?? For(TariffJsonConverter.Refusals)
            ?? _tariffs.Select(tariff => tariff.GetTypeInfo(type, options)).FirstOrDefault(info => info is not null);

        JsonTypeInfo? For<T>(JsonConverter<T> converter) => type == typeof(T) ? JsonMetadataServices.CreateValueInfo<T>(options, converter) : null;
    }
}
