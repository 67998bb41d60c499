using System.Net;
using TariffKit;

namespace QuoteApi.Tests;

public class FormStateTests(FormStateTests.OwnServer server) : IClassFixture<FormStateTests.OwnServer>
{
    private const string Spec = """
        {
          "format": 1, "name": "Chain", "currency": "RUB",
          "inputs": {
            "bus": { "type": "boolean", "required": true },
            "seats": { "type": "integer", "when": { "bus": true } },
            "crew": { "type": "list", "item": "member", "fields": { "age": { "type": "integer", "default": 40 } } }
          },
          "risks": { "main": { "ratePercent": 1 } },
          "factors": {
            "large": { "on": 1.5, "when": { "seats": "> 16" } },
            "small": { "on": 0.9, "when": { "seats": { "not": "> 16" } } },
            "crewed": { "on": 1.1, "when": { "crew.count": ">= 1" } },
            "left": { "on": 2, "when": { "factors.right": false } },
            "right": { "on": 3, "when": { "factors.left": false } }
          }
        }
        """;

    [Theory]
    [InlineData("""{ "inputs": { "bus": true, "seats": 20 } }""", "factors.small factors.crewed")]
    [InlineData("""{ "inputs": { "bus": true, "seats": 20, "crew": [{}] }, "sumInsured": { "main": -1 } }""", "factors.small")]
    [InlineData("""{ "inputs": { "bus": false, "seats": 20 }, "factors": { "large": true, "small": true } }""",
        "inputs.seats factors.large factors.crewed")]
    [InlineData("""{ "inputs": { "bus": true, "seats": 20 }, "factors": { "left": true } }""", "factors.small factors.crewed factors.right")]
    [InlineData("""{ "inputs": { "bus": true, "seats": 20 }, "factors": { "left": true, "right": true } }""", "factors.small factors.crewed")]
    public async Task A_value_that_is_set_aside_decides_nothing(string request, string hidden)
    {
        Answer answer = await server.PostAsync("/api/tariffs/Chain/form", request);

        IEnumerable<string> paths = answer.Json.AsArray().Where(state => (bool?)state["applies"] == false).Select(state => (string)state["path"]);
        Assert.Equal(hidden.Split(' '), paths.Where(path => !path.StartsWith("reasons.", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Malformed_json_is_refused() =>
        Assert.Equal(HttpStatusCode.BadRequest, (await server.PostAsync("/api/tariffs/Chain/form", "{")).Status);

    public sealed class OwnServer() : Server(new TariffSet([TariffSpec.Parse(Spec)]));
}
