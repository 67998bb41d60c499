using System.Globalization;
using TariffKit;

namespace QuoteApi;

/// <summary>Puts the app together. Nothing in it knows a particular tariff.</summary>
public static class QuoteApp
{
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

        // The API answers in English on any server; the page takes its language from tariffErrors.
        app.UseRequestLocalization(
            new RequestLocalizationOptions { DefaultRequestCulture = new(CultureInfo.InvariantCulture), RequestCultureProviders = [] });
        app.UseStatusCodePages();
        app.MapOpenApi();
        app.MapTariffs(tariffs);
        return app;
    }
}
