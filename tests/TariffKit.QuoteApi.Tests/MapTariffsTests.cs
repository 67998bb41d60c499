using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Authentication.BearerToken;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using TariffKit;
using Products = TariffKit.Products.TariffCatalog;

namespace QuoteApi.Tests;

/// <summary>The routes in an app of someone else's, which does not call AddTariffKit.</summary>
public sealed class MapTariffsTests : IAsyncLifetime, IDisposable
{
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly WebApplication _app;

    public MapTariffsTests()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(["--urls=http://127.0.0.1:0", "--Logging:LogLevel:Default=Error"]);
        builder.Services.AddAuthentication(BearerTokenDefaults.AuthenticationScheme).AddBearerToken();
        builder.Services.AddAuthorization();
        builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper);
        _app = builder.Build();
        _app.UsePathBase("/base");
        _app.UseRouting();
        _app.UseAuthentication();
        _app.UseAuthorization();
        _app.MapGet("/own", () => "own");
        _app.MapTariffs(Products.All);
        _app.MapGroup("/open/{office}").MapTariffs(Products.All);
        _app.MapGroup("/closed").MapTariffs(Products.All).RequireAuthorization();
    }

    public async Task InitializeAsync()
    {
        await _app.StartAsync();
        _client.BaseAddress = new Uri(_app.Urls.Single());
    }

    public async Task DisposeAsync() => await _app.DisposeAsync();

    public void Dispose() => _client.Dispose();

    [Theory]
    [InlineData("/base")]
    [InlineData("/base/")]
    [InlineData("/open/a:b%20c")]
    [InlineData("/base/open/north/")]
    public async Task The_page_finds_its_files_and_routes_under_any_prefix(string prefix)
    {
        using HttpResponseMessage page = await _client.GetAsync(prefix + "?lang=ru");
        Uri address = page.RequestMessage.RequestUri;
        using HttpResponseMessage script = await _client.GetAsync(new Uri(address, "js/main.js"));

        Assert.Equal(prefix.TrimEnd('/') + "/?lang=ru", address.PathAndQuery);
        Assert.Equal(("text/html", "text/javascript"), (page.Content.Headers.ContentType.MediaType, script.Content.Headers.ContentType.MediaType));
        Assert.Equal("EmployeeCrime", (string)(await _client.GetFromJsonAsync<JsonNode>(new Uri(address, "api/tariffs")))[0]["name"]);
    }

    [Fact]
    public async Task Authorization_covers_every_route_and_file()
    {
        RouteEndpoint[] closed =
        [
            .. ((IEndpointRouteBuilder)_app).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>()
                .Where(endpoint => endpoint.RoutePattern.RawText.StartsWith("/closed", StringComparison.Ordinal)),
        ];

        Assert.Contains(closed, endpoint => endpoint.RoutePattern.RawText.EndsWith("page.css", StringComparison.Ordinal));
        foreach (RouteEndpoint endpoint in closed)
        {
            var method = new HttpMethod(endpoint.Metadata.GetMetadata<IHttpMethodMetadata>().HttpMethods.Single());
            using HttpResponseMessage response = await _client.SendAsync(new HttpRequestMessage(method, endpoint.RoutePattern.RawText));
            Assert.Equal(HttpStatusCode.Unauthorized, response.StatusCode);
        }
    }

    [Fact]
    public async Task Refusals_have_the_policy_and_the_pages_names_and_the_apps_routes_have_neither()
    {
        using HttpResponseMessage refusal = await _client.PostAsJsonAsync("/api/tariffs/GeneralLiability/quote", new JsonObject());
        using HttpResponseMessage own = await _client.GetAsync("/own");

        Assert.Equal("nothing-insured", (string)(await refusal.Content.ReadFromJsonAsync<JsonNode>())["tariffErrors"][0]["code"]);
        Assert.Equal((true, false), (refusal.Headers.Contains("Content-Security-Policy"), own.Headers.Contains("Content-Security-Policy")));
    }

    [Fact]
    public void Two_tariffs_of_one_name_are_refused()
    {
        Tariff twin = TariffSpec.Load(Repository.SpecPath("general-liability"));

        Assert.Contains("'GeneralLiability'", Assert.Throws<ArgumentException>(() => _app.MapTariffs([.. Products.All, twin])).Message);
    }
}
