using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Routes;

/// <summary>The API: list the tariffs, describe one and quote; and what only the page asks of a tariff.</summary>
internal static class TariffRoutes
{
    private static readonly ConditionalWeakTable<IServiceProvider, StrongBox<int>> Mappings = [];

    public static void Map(IEndpointRouteBuilder endpoints, Tariff[] tariffs)
    {
        if (tariffs.GroupBy(tariff => tariff.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new ArgumentException(Texts.SameName(clash.Key), nameof(tariffs));
        }

        // An endpoint's name must be unique in the app, which may map tariffs under several prefixes.
        int mapping = Interlocked.Increment(ref Mappings.GetOrCreateValue(endpoints.ServiceProvider).Value);
        string suffix = mapping == 1 ? "" : "_" + mapping.ToString(CultureInfo.InvariantCulture);

        RouteGroupBuilder all = endpoints.MapGroup("api/tariffs");
        all.MapGet("", () => tariffs.Select(tariff => new TariffSummary(tariff.Name, tariff.Title, tariff.Currency, tariff.Fingerprint)))
            .WithName("ListTariffs" + suffix).WithSummary("List the tariffs").WithTags("Tariffs");

        // Each tariff has routes of its own, not a {name} parameter, so that OpenAPI can give each its request schema.
        foreach (Tariff tariff in tariffs)
        {
            RouteGroupBuilder one = all.MapGroup(tariff.Name).WithTags(tariff.Name);
            one.MapGet("", () => tariff)
                .WithName($"Describe{tariff.Name}{suffix}").WithSummary("Describe the tariff's risks, factors and fields");
            one.MapGet("request-schema", () => TypedResults.Text(tariff.GetRequestSchema(), "application/schema+json"))
                .WithName($"Get{tariff.Name}RequestSchema{suffix}").WithSummary("Get the JSON Schema of a request")
                .Produces<object>(contentType: "application/schema+json");
            one.MapPost("quote", (TariffRequest<TariffContract> request) => request.Contract.Calculate())
                .WithMetadata(tariff).WithName($"Quote{tariff.Name}{suffix}").WithSummary("Price a contract");

            PageCall.Map(one, "form", (json, _) => FormRoute.Answer(tariff, json));
            PageCall.Map(one, "target", (json, request) => TargetRoute.Answer(tariff.ParseRequest(json), request));
            if (SheetRoute.IsPresent)
            {
                PageCall.Map(one, "sheet.html", (json, _) => SheetRoute.Answer(tariff, json, isDocx: false));
                PageCall.Map(one, "sheet.docx", (json, _) => SheetRoute.Answer(tariff, json, isDocx: true));
            }
        }
    }

    // The page reads these names, whatever the app's naming policy is.
    private sealed record TariffSummary(
        [property: JsonPropertyName("name")] string Name,
        [property: JsonPropertyName("title")] LocalizedText Title,
        [property: JsonPropertyName("currency")] string Currency,
        [property: JsonPropertyName("fingerprint")] string Fingerprint);
}
