using System.Text;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http.Features;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Bodies;

/// <summary>Reads a request's body as JSON text.</summary>
internal static class JsonBody
{
    // The whole body is held in memory, so its strings count too.
    private const int MaxBytes = 1 << 20;

    public static bool HasBody(this HttpRequest request) =>
        request.HttpContext.Features.Get<IHttpRequestBodyDetectionFeature>()?.CanHaveBody ?? request.ContentLength > 0;

    /// <exception cref="BadHttpRequestException">The body is not UTF-8 JSON, or is too large.</exception>
    /// <exception cref="IOException">The body broke off.</exception>
    public static async Task<string> ReadAsync(HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            throw Refuse(Texts.SendJson, StatusCodes.Status415UnsupportedMediaType);
        }

        // Counted here, since Kestrel's own limit drops the connection, and a client that is still sending never sees the 413.
        using var body = new MemoryStream();
        byte[] buffer = new byte[4096];
        while (await request.Body.ReadAsync(buffer, request.HttpContext.RequestAborted) is > 0 and int count)
        {
            body.Write(buffer, 0, count);
            if (body.Length > MaxBytes)
            {
                throw Refuse(Texts.TooLarge, StatusCodes.Status413PayloadTooLarge);
            }
        }

        // A lenient decoder would garble names and reasons silently. Zero bytes give away UTF-16 that has no byte-order mark.
        byte[] bytes = body.ToArray();
        return Utf8.IsValid(bytes) && !bytes.Contains((byte)0)
            ? Encoding.UTF8.GetString(bytes)
            : throw Refuse(Texts.NotUtf8, StatusCodes.Status415UnsupportedMediaType);
    }

    private static BadHttpRequestException Refuse(LocalizedText text, int status) => new(text.InRequestLanguage(), status);
}
