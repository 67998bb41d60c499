using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using TariffKit;

namespace QuoteApi.Tests;

/// <summary>The sample on a real socket, since an in-memory server has neither chunks nor connections to drop.</summary>
public class Server : IAsyncLifetime
{
    private readonly WebApplication _app;

    public Server()
        : this(TariffKit.Products.TariffCatalog.All)
    {
    }

    protected Server(TariffSet tariffs) => _app = QuoteApp.Create(tariffs, ["--urls=http://127.0.0.1:0", "--Logging:LogLevel:Default=Warning"]);

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public async Task InitializeAsync()
    {
        await _app.StartAsync();
        Client.BaseAddress = new Uri(_app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await _app.DisposeAsync();
    }

    internal Task<Answer> GetAsync(string route) => SendAsync(new HttpRequestMessage(HttpMethod.Get, route));

    internal Task<Answer> PostAsync(string route, string json) =>
        SendAsync(new HttpRequestMessage(HttpMethod.Post, route) { Content = new StringContent(json, Encoding.UTF8, "application/json") });

    internal Task<Answer> QuoteAsync(Case known) => QuoteAsync(known.ClassName, known.Request.GetRawText());

    internal Task<Answer> QuoteAsync(string tariff, string json) => QuoteAsync(tariff, Encoding.UTF8.GetBytes(json));

    internal Task<Answer> QuoteAsync(string tariff, byte[] body, string? contentType = "application/json", bool isChunked = false)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, $"/api/tariffs/{tariff}/quote") { Content = new ByteArrayContent(body) };
        request.Content.Headers.TryAddWithoutValidation("Content-Type", contentType);
        request.Headers.TransferEncodingChunked = isChunked;
        return SendAsync(request);
    }

    private async Task<Answer> SendAsync(HttpRequestMessage request)
    {
        using HttpResponseMessage response = await Client.SendAsync(request);
        return new Answer(response.StatusCode, response.Content.Headers.ContentType?.MediaType, JsonNode.Parse(await response.Content.ReadAsStringAsync()));
    }
}

internal sealed record Answer(HttpStatusCode Status, string? MediaType, JsonNode Json);
