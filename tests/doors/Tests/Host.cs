using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;

namespace Doors;

/// <summary>A small app of a test's own, on a loopback port.</summary>
internal sealed class Host(WebApplication app) : IAsyncDisposable
{
    public Visitor Visitor { get; } = new(new Uri(app.Urls.Single()));

    public static async Task<Host> StartAsync(Action<WebApplicationBuilder> addServices, Action<WebApplication> map)
    {
        var options =
            new WebApplicationOptions { ApplicationName = typeof(Host).Assembly.GetName().Name, Args = ["--urls=http://127.0.0.1:0"] };
        WebApplicationBuilder builder = WebApplication.CreateBuilder(options);
        builder.Logging.ClearProviders();
        addServices(builder);
        WebApplication app = builder.Build();
        map(app);
        await app.StartAsync();
        return new Host(app);
    }

    public async ValueTask DisposeAsync()
    {
        Visitor.Dispose();
        await app.DisposeAsync();
    }
}
