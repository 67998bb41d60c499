using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace TariffKit.AspNetCore.Routes;

/// <summary>The page's embedded files. Each is an endpoint, so that the app's authorization covers it.</summary>
internal static class PageRoutes
{
    private const string Folder = "Page/";

    private static readonly Assembly Files = typeof(PageRoutes).Assembly;
    private static readonly FileExtensionContentTypeProvider Types = new();

    /// <summary>A live page takes its tariffs from the tool's <c>api/specs</c>, and follows their changes.</summary>
    public static void Map(IEndpointRouteBuilder endpoints, bool isLive)
    {
        RouteGroupBuilder page = endpoints.MapGroup("").ExcludeFromDescription();
        page.MapGet("api/page", () => PageCall.Json(new { isLive, hasSheets = SheetRoute.IsPresent }));
        foreach (string resource in Files.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal)))
        {
            // A build on Windows names the folders with its own separator.
            string path = resource[Folder.Length..].Replace('\\', '/');
            page.MapGet(path == "index.html" ? "" : path, (HttpRequest request) => path switch
            {
                "index.html" => AddSlash(request) ?? Send(resource),
                "sheet.html" => SendSheetTab(resource, request.HttpContext.Response),
                _ => Send(resource),
            });
        }
    }

    private static IResult Send(string resource) =>
        Results.Stream(Files.GetManifestResourceStream(resource)!, Types.Mappings[Path.GetExtension(resource)] + "; charset=utf-8");

    // A calculation sheet brings its own style element.
    private static IResult SendSheetTab(string resource, HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy =
            GuardedGroup.Policy.Replace("style-src 'self'", "style-src 'unsafe-inline'", StringComparison.Ordinal);
        return Send(resource);
    }

    // The page's links are relative, so its address must end in a slash. A relative redirect also holds behind a proxy that adds a prefix.
    private static IResult? AddSlash(HttpRequest request)
    {
        string last = (request.PathBase + request.Path).ToUriComponent().Split('/')[^1];
        return last.Length == 0 ? null : Results.Redirect($"./{last}/{request.QueryString}");
    }
}
