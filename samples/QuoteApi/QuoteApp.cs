using System.Globalization;
using Microsoft.AspNetCore.Localization;
using TariffKit;

namespace QuoteApi;

/// <summary>Puts the app together. Nothing in it knows a particular tariff.</summary>
public static class QuoteApp
{
    // The page needs only its own files, and Trusted Types stop any script from turning text into markup.
    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

    public static WebApplication Create(TariffSet tariffs, string[] args)
    {
        WebApplicationBuilder builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddProblemDetails();
        builder.Services.AddTariffKit();
        builder.Services.AddOpenApi(options => options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info.Title = "TariffKit quotes";
            return Task.CompletedTask;
        }));

        WebApplication app = builder.Build();
        app.Use((context, next) =>
        {
            context.Response.Headers.ContentSecurityPolicy = ContentSecurityPolicy;
            context.Response.Headers.XContentTypeOptions = "nosniff";
            context.Response.Headers.CacheControl = "no-cache";
            return next(context);
        });

        // The API answers in English on any server; the page takes its language from tariffErrors.
        app.UseRequestLocalization(new RequestLocalizationOptions
        {
            DefaultRequestCulture = new RequestCulture(CultureInfo.InvariantCulture),
            RequestCultureProviders = [],
        });
        app.UseStatusCodePages();
        app.UseFileServer();
        app.MapOpenApi();
        app.MapTariffs(tariffs);
        return app;
    }
}
