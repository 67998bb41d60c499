#if OLD_SWASHBUCKLE
using Microsoft.OpenApi.Models;
#else
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;
#endif
using TariffKit;

namespace Site;

internal static class Swagger
{
    public static void AddTo(WebApplicationBuilder builder, IEnumerable<Tariff> tariffs)
    {
        builder.Services.AddSwaggerGen(options =>
        {
            IEnumerable<Type> contracts = tariffs.Select(tariff => tariff.CreateContract().GetType());
            foreach (Type type in contracts.Concat([typeof(Quote), typeof(TariffError)]))
            {
                options.MapType(type, () => SchemaOf(type));
            }
        });

#if OLD_SWASHBUCKLE
        static OpenApiSchema SchemaOf(Type type) => new() { Type = "object", Title = type.Name };
#else
        static OpenApiSchema SchemaOf(Type type) =>
            OpenApiModelFactory.Parse<OpenApiSchema>(TariffJsonSchema.Of(type), OpenApiSpecVersion.OpenApi3_1, new(), out _, "json")!;
#endif
    }
}
