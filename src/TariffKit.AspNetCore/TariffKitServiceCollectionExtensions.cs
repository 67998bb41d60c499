using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.DependencyInjection.Extensions;
using TariffKit.AspNetCore.Bodies;
using TariffKit.AspNetCore.Mvc;
using TariffKit.AspNetCore.OpenApi;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds TariffKit to an ASP.NET Core app.</summary>
public static class TariffKitServiceCollectionExtensions
{
    /// <summary>
    /// Binds and validates contracts in MVC and Razor Pages, and gives OpenAPI their schemas.
    /// Call it before or after <c>AddControllers</c>, <c>AddRazorPages</c> and <c>AddOpenApi</c>; a second call does nothing.
    /// </summary>
    public static IServiceCollection AddTariffKit(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        int count = services.Count;
        services.TryAddEnumerable(ServiceDescriptor.Transient<IApiDescriptionProvider, ContractDescriptions>());
        if (services.Count == count)
        {
            return services;
        }

        services.Configure<MvcOptions>(options =>
        {
            options.ModelBinderProviders.Insert(0, new BinderProvider(options.ModelBinderProviders));
            options.ModelValidatorProviders.Insert(0, new ValidatorProvider());
        });

        // These come after MVC's own and the app's, whichever was added first.
        services.PostConfigure<MvcOptions>(options => options.ModelMetadataDetailsProviders.Add(new MetadataProvider()));
        services.PostConfigure<JsonOptions>(options => options.JsonSerializerOptions.Converters.Add(new ContractJsonConverter()));
        services.PostConfigure<HttpJsonOptions>(options => options.SerializerOptions.Converters.Add(new ContractJsonConverter()));
#if NET10_0_OR_GREATER
        OpenApiSetup.AddIfPresent(services);
#endif
        return services;
    }
}
