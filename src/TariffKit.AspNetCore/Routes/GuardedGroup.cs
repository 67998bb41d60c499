using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace TariffKit.AspNetCore.Routes;

/// <summary>A group of routes whose answers all carry the page's security headers. The app's other routes keep their own.</summary>
internal static class GuardedGroup
{
    // The page needs only its own files, and Trusted Types stop any script from turning text into markup.
    public const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

    public static RouteGroupBuilder Map(IEndpointRouteBuilder endpoints, string prefix) =>
        endpoints.MapGroup(prefix).AddEndpointFilter((context, next) =>
        {
            IHeaderDictionary headers = context.HttpContext.Response.Headers;
            headers.ContentSecurityPolicy = Policy;
            headers.XContentTypeOptions = "nosniff";
            headers.CacheControl = "no-cache";
            return next(context);
        });
}
