#if OLD_SWASHBUCKLE
using Microsoft.OpenApi.Models;
#else
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;
#endif
using TariffKit;
using TariffKit.Products;

namespace Site;

internal static class Swagger
{
    public static void AddTo(WebApplicationBuilder builder)
    {
        Type[] ownTypes = [typeof(Каско), typeof(Fleet), typeof(TariffKit.Fixtures.EveryForm)];
        builder.Services.AddSwaggerGen(options =>
        {
            Type[] types = [typeof(GeneralLiability), typeof(MachineryBreakdown), typeof(Quote), typeof(TariffError), .. ownTypes];
            foreach (Type type in types)
            {
#if OLD_SWASHBUCKLE
                options.MapType(type, () => new OpenApiSchema { Type = "object" });
#else
                options.MapType(type, () => OpenApiModelFactory.Parse<OpenApiSchema>(
                    TariffJsonSchema.Of(type), OpenApiSpecVersion.OpenApi3_1, new OpenApiDocument(), out _, "json")!);
#endif
            }
        });
    }
}
