using Microsoft.AspNetCore.Routing;
using TariffKit;
using TariffKit.AspNetCore.Routes;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Adds TariffKit's routes to an ASP.NET Core app.</summary>
public static class TariffKitEndpointRouteBuilderExtensions
{
    /// <summary>
    /// Serves a page that prices these tariffs at <c>/</c>, and their API under <c>/api/tariffs</c>. For a prefix, call it on a <c>MapGroup</c>.
    /// </summary>
    /// <param name="endpoints">The app, or a group of its routes.</param>
    /// <param name="tariffs">Such as <c>TariffCatalog.All</c>. They are read once.</param>
    /// <returns>All the routes and the page's files, for conventions such as <c>RequireAuthorization</c>.</returns>
    /// <exception cref="ArgumentException">Two tariffs have the same name.</exception>
    public static IEndpointConventionBuilder MapTariffs(this IEndpointRouteBuilder endpoints, IEnumerable<Tariff> tariffs)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentNullException.ThrowIfNull(tariffs);
        RouteGroupBuilder all = GuardedGroup.Map(endpoints, "");
        TariffRoutes.Map(all, [.. tariffs.Distinct()]);
        PageRoutes.Map(all, isLive: false);
        return all;
    }
}
