using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace TariffKit.Tool.Serving;

/// <summary>The web server of <c>serve</c>, for this computer alone.</summary>
internal static class SpecServer
{
    /// <summary>Port 0 takes any that is free.</summary>
    public static WebApplication Create(ServedSpec[] specs, int port, Action<ServedSpec> reloaded, Action<Exception> failed)
    {
        // An empty builder reads no environment variable or settings file, so nothing can add an address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(options => options.Listen(IPAddress.Loopback, port));
        builder.Services.AddRoutingCore();

        // Another site can point its own name at this address, and would then read the tariffs as its own pages.
        builder.Services.AddHostFiltering(options => options.AllowedHosts = ["127.0.0.1", "localhost"]);

        WebApplication app = builder.Build();
        var endpoints = new SpecEndpoints(app.Services, specs, reloaded);
        app.Lifetime.ApplicationStopped.Register(endpoints.Dispose);
        ((IEndpointRouteBuilder)app).DataSources.Add(endpoints);
        app.UseHostFiltering();
        app.Use(async (context, next) =>
        {
            try
            {
                endpoints.Refresh();
                await next(context);
            }
            catch (Exception e) when (!context.RequestAborted.IsCancellationRequested)
            {
                failed(e);
                throw;
            }
        });
        app.UseRouting();
        return app;
    }
}
