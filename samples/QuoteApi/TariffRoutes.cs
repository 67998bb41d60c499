using TariffKit;

namespace QuoteApi;

/// <summary>The API: list the tariffs, describe one, and quote.</summary>
internal static class TariffRoutes
{
    private const string Root = "/api/tariffs";

    public static void MapTariffs(this IEndpointRouteBuilder app, TariffSet tariffs)
    {
        RouteGroupBuilder all = app.MapGroup(Root);
        all.MapGet("", () => tariffs.Select(tariff => new TariffSummary(tariff.Name, tariff.Title, tariff.Currency, tariff.Fingerprint)))
            .WithName("ListTariffs").WithSummary("List the tariffs").WithTags("Tariffs");

        // Each tariff has routes of its own, not a {name} parameter, so that OpenAPI can give each its request schema.
        foreach (Tariff tariff in tariffs)
        {
            RouteGroupBuilder one = all.MapGroup(tariff.Name).WithTags(tariff.Name);

            one.MapGet("", () => tariff)
                .WithName("Describe" + tariff.Name).WithSummary("Describe the tariff's risks, factors and fields");
            one.MapGet("request-schema", () => TypedResults.Text(tariff.GetRequestSchema(), "application/schema+json"))
                .WithName($"Get{tariff.Name}RequestSchema").WithSummary("Get the JSON Schema of a request")
                .Produces<object>(contentType: "application/schema+json");
            one.MapPost("quote", (TariffRequest<TariffContract> request) => request.Contract.Calculate())
                .WithMetadata(tariff).WithName("Quote" + tariff.Name).WithSummary("Price a contract");
        }
    }

    private sealed record TariffSummary(string Name, LocalizedText Title, string Currency, string Fingerprint);
}
