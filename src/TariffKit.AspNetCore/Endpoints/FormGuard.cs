using Microsoft.AspNetCore.Antiforgery;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Endpoints;

/// <summary>
/// Checks a form's antiforgery token. ASP.NET Core's own metadata for this would make JSON-only apps add its middleware.
/// </summary>
internal static class FormGuard
{
    private static readonly Action<ILogger, Exception?> WarnFormsAreOff = LoggerMessage.Define(LogLevel.Warning, 1, Texts.FormsAreOff);

    /// <summary>False when the body is no form, or the app has chosen neither to check tokens nor to do without them.</summary>
    /// <exception cref="BadHttpRequestException">The token is missing or wrong.</exception>
    public static async Task<bool> AdmitsAsync(HttpContext context)
    {
        // Once the middleware has refused a token, even asking whether the body is a form throws.
        if (context.Features.Get<IAntiforgeryValidationFeature>() is { } checkedAlready)
        {
            return checkedAlready.IsValid ? context.Request.HasFormContentType : throw BadToken();
        }

        if (!context.Request.HasFormContentType)
        {
            return false;
        }

        if (context.GetEndpoint()?.Metadata.GetMetadata<IAntiforgeryMetadata>() is { RequiresValidation: false })
        {
            return true;
        }

        if (context.RequestServices.GetService<IAntiforgery>() is not { } antiforgery)
        {
            WarnFormsAreOff(context.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger("TariffKit.AspNetCore"), null);
            return false;
        }

        // Read first, so that a broken or oversized form is not blamed on its token.
        await context.Request.ReadFormAsync(context.RequestAborted);
        return await antiforgery.IsRequestValidAsync(context) ? true : throw BadToken();
    }

    private static BadHttpRequestException BadToken() => new(Texts.BadToken.InRequestLanguage());
}
