using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using TariffKit.Tool.Describing;
using TariffKit.Tool.Serving;

namespace TariffKit.Tool.Tests;

public sealed class ServeTests : Workspace
{
    private const string Spec = """{ "format": 1, "name": "Flat", "currency": "RUB", "risks": { "main": { "ratePercent": 1 } } }""";

    [Fact]
    public Task It_listens_on_loopback_alone_and_answers_only_its_own_names()
    {
        Write("appsettings.json", """{ "AllowedHosts": "*", "Kestrel": { "Endpoints": { "Other": { "Url": "http://127.0.0.2:0" } } } }""");
        return ServeAsync([Write("a.json", Spec), "--lang", "ru"], async client =>
        {
            Uri address = client.BaseAddress;
            IEnumerable<IPEndPoint> listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

            Assert.Equal(("127.0.0.1", "?lang=ru"), (address.Host, address.Query));
            Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, listener => listener.Port == address.Port).Address);
            Assert.Equal(HttpStatusCode.OK, await StatusAsync("localhost"));
            Assert.Equal(HttpStatusCode.BadRequest, await StatusAsync("other.invalid"));

            async Task<HttpStatusCode> StatusAsync(string host) =>
                (await client.SendAsync(new HttpRequestMessage(HttpMethod.Get, "/api/specs") { Headers = { Host = host } })).StatusCode;
        });
    }

    [Fact]
    public Task The_api_prices_by_the_file_as_it_is_now_and_only_if_a_build_would() => ServeAsync([Write("a.json", Spec)], async client =>
    {
        Assert.Equal(10m, await PremiumAsync());

        // The same length and time, which a check of the file's stamp would miss.
        DateTime saved = File.GetLastWriteTimeUtc(PathOf("a.json"));
        File.SetLastWriteTimeUtc(Write("a.json", Spec.Replace("1 }", "2 }")), saved);
        Assert.Equal(20m, await PremiumAsync());

        File.Delete(PathOf("a.json"));
        Assert.Null(await PremiumAsync());
        Assert.Contains("a.json", (string)(await client.GetFromJsonAsync<JsonNode>("/api/specs"))[0]["diagnostics"]);

        Write("a.json", Spec.Replace("\"name\"", $"\"approved\": \"{new string('0', 32)}\", \"name\""));
        Assert.Null(await PremiumAsync());

        File.Move(Write("saving", Encoding.Unicode.GetBytes('\uFEFF' + Spec)), PathOf("a.json"), overwrite: true);
        Assert.Equal(10m, await PremiumAsync());

        async Task<decimal?> PremiumAsync()
        {
            using HttpResponseMessage response = await client.PostAsJsonAsync("/api/tariffs/Flat/quote", new { sumInsured = new { main = 1000 } });
            return response.StatusCode == HttpStatusCode.NotFound ? null : (decimal)(await response.Content.ReadFromJsonAsync<JsonNode>())["premium"];
        }
    });

    [Fact]
    public void A_missing_file_and_a_port_that_cannot_be_had_are_named()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        string port = ((IPEndPoint)taken.LocalEndpoint).Port.ToString(CultureInfo.InvariantCulture), spec = Write("a.json", Spec);

        Outcome.Of("serve", PathOf("none.json"), "--no-browser").AssertUnusable("none.json");
        Outcome.Of("serve", spec, "--no-browser", "--port", "70000").AssertUnusable("70000", "65535");
        Outcome.Of("serve", spec, "--no-browser", "--port", port).AssertUnusable($"Port {port} is in use");
    }

    [Theory]
    [InlineData("tests/TariffKit.Tool.Tests/Specs/every-form.jsonc")]
    [InlineData("tests/Data/chauffeur.tariff.json")]
    [InlineData("samples/PublishedTariffs/motor-hull.tariff.json")]
    public void The_tables_hold_what_a_markdown_reader_finds_in_describe(string spec)
    {
        string markdown = Outcome.Of("describe", Repository.PathOf(spec)).Out;
        MarkdownDocument document = Markdown.Parse(markdown, new MarkdownPipelineBuilder().UsePipeTables().Build());
        var compiled = TariffKit.Specs.SpecCompiler.Compile(Repository.Read(spec), spec);
        MarkdownPage page = TariffPage.Write(compiled.Tariff, compiled.Approved, TariffLanguage.English);

        Assert.Equal(
            document.Select(TextOf),
            page.Blocks.Select(TextBlock.Of).Select(block => block.Text ?? string.Join('\n', block.Rows.Select(row => string.Join('\t', row)))));

        static string TextOf(Block block) => block switch
        {
            Table rows => string.Join('\n', rows.Select(TextOf)),
            TableRow cells => string.Join('\t', cells.Select(TextOf)),
            ContainerBlock cell => string.Concat(cell.Select(TextOf)),
            _ => string.Concat(((LeafBlock)block).Inline.Descendants<LiteralInline>()),
        };
    }

    // A process of its own, so that it has an environment and a folder that try to give it other addresses.
    private async Task ServeAsync(string[] args, Func<HttpClient, Task> use)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, "serve", "--no-browser", .. args])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["ASPNETCORE_URLS"] = "http://127.0.0.2:0", ["ASPNETCORE_PREFERHOSTINGURLS"] = "true" },
        };
        using Process tool = Process.Start(start);
        try
        {
            string address = await tool.StandardOutput.ReadLineAsync()
                ?? throw new InvalidOperationException(await tool.StandardError.ReadToEndAsync());
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(address) };
            await use(client);
        }
        finally
        {
            tool.Kill();
            await tool.WaitForExitAsync();
        }
    }
}
