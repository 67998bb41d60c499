using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using TariffKit.AspNetCore.Bodies;
using TariffKit.AspNetCore.Endpoints;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Routes;

/// <summary>A route that only the page calls. It takes JSON alone, which another site cannot send unasked, and stays out of OpenAPI.</summary>
internal static class PageCall
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web);

    public static void Map(IEndpointRouteBuilder endpoints, string pattern, Func<string, HttpRequest, IResult> answer) =>
        endpoints.MapPost(pattern, (HttpRequest request) => AnswerAsync(request, answer)).ExcludeFromDescription();

    /// <summary>JSON in the page's own naming, not the app's.</summary>
    public static IResult Json(object value) => TypedResults.Json(value, Options);

    public static IResult Refuse(IReadOnlyList<TariffError> errors) => TypedResults.Problem(new Refusal(errors, null));

    public static IResult Refuse(string field, string code, LocalizedText text) => Refuse([Faults.Of(field, code, text)]);

    private static async Task<IResult> AnswerAsync(HttpRequest request, Func<string, HttpRequest, IResult> answer)
    {
        try
        {
            return answer(await JsonBody.ReadAsync(request), request);
        }
        catch (IOException broken)
        {
            return RequestBinder.BrokenBody(broken);
        }
        catch (TariffException refusal)
        {
            return Refuse(refusal.Errors);
        }
    }
}
