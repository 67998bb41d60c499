using TariffKit.AspNetCore.OpenApi;
using TariffKit.AspNetCore.Words;

namespace TariffKit;

/// <summary>JSON Schemas for tools that cannot infer them, such as Swashbuckle. <c>AddOpenApi</c> gets them unasked.</summary>
public static class TariffJsonSchema
{
    /// <summary>The schema (draft 2020-12) of a type's JSON. It refers to no other schema.</summary>
    /// <param name="type">
    /// A generated class, <see cref="Quote"/>, <see cref="Tariff"/>, <see cref="TariffError"/>, <see cref="TariffException"/>,
    /// <see cref="Term"/>, <see cref="RetroPeriod"/> or <see cref="LocalizedText"/>.
    /// </param>
    /// <exception cref="ArgumentException">The type is none of those.</exception>
    public static string Of(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        Schema schema = Schema.Of(type) ?? throw new ArgumentException(Texts.NoSchema(type), nameof(type));
        return schema.Inline().ToJsonString();
    }
}
