using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Primitives;

namespace TariffKit.Tool.Serving;

/// <summary>
/// Endpoints that follow the specs' files. Each request reads the files again, so no answer is stale, and a save by renaming,
/// through a link or on a network drive needs no watcher to notice it.
/// </summary>
internal sealed class SpecEndpoints : EndpointDataSource, IDisposable
{
    private readonly Lock _lock = new();
    private readonly IServiceProvider _services;
    private readonly Action<ServedSpec> _reloaded;
    private ServedSpec[] _specs;
    private IReadOnlyList<Endpoint> _endpoints;
    private CancellationTokenSource _change = new();

    public SpecEndpoints(IServiceProvider services, ServedSpec[] specs, Action<ServedSpec> reloaded)
    {
        _services = services;
        _reloaded = reloaded;
        _specs = specs;
        _endpoints = Build(specs);
    }

    public override IReadOnlyList<Endpoint> Endpoints => _endpoints;

    public override IChangeToken GetChangeToken() => new CancellationChangeToken(_change.Token);

    public void Refresh()
    {
        lock (_lock)
        {
            ServedSpec[] specs = Array.ConvertAll(_specs, spec => ServedSpec.Read(spec.Path, spec));
            ServedSpec[] changed = [.. specs.Where((spec, index) => !ReferenceEquals(spec, _specs[index]))];
            if (changed.Length == 0)
            {
                return;
            }

            _endpoints = Build(specs);
            _specs = specs;
            using CancellationTokenSource past = Interlocked.Exchange(ref _change, new CancellationTokenSource());
            past.Cancel();
            Array.ForEach(changed, _reloaded);
        }
    }

    public void Dispose() => _change.Dispose();

    private Endpoint[] Build(ServedSpec[] specs)
    {
        var routes = new RouteList(_services);
        SpecRoutes.Map(routes, specs);
        return [.. routes.DataSources.SelectMany(source => source.Endpoints)];
    }

    private sealed class RouteList(IServiceProvider services) : IEndpointRouteBuilder
    {
        public IServiceProvider ServiceProvider => services;

        public ICollection<EndpointDataSource> DataSources { get; } = [];

        public IApplicationBuilder CreateApplicationBuilder() => new ApplicationBuilder(services);
    }
}
