using System.Net;
using System.Text.Json.Nodes;
using TariffKit;

namespace QuoteApi.Tests;

/// <summary>The search for a target premium, against the tariff's arithmetic written out and tried on every value.</summary>
public class TargetTests(TargetTests.OwnServer server) : IClassFixture<TargetTests.OwnServer>
{
    // A million at 1%. The premium is flat past the clamp, drops at 2, and is refused from 0.7 to 0.75.
    private const string Spec = """
        {
          "format": 1, "name": "Steps", "currency": "RUB",
          "inputs": { "large": { "type": "boolean", "default": false } },
          "risks": { "main": { "ratePercent": 1 } },
          "groups": { "schedule": { "min": -0.25, "max": 0.25 } },
          "factors": {
            "pick": { "allowed": ["[0.2..0.8)", "(1.2..9]"] },
            "rebate": { "value": 0.5, "when": { "factors.pick": "> 2" } },
            "open": { "allowed": "> 0" },
            "share": { "group": "schedule", "allowed": "[-0.4..0.4]" },
            "fine": { "allowed": "[0.995..0.998]" },
            "way": { "raise": 1.3, "lower": 0.9 },
            "size": { "allowed": { "by": ["large"], "rows": [[true, "[0.5..0.9]"], [false, "[1.1..2]"]] } },
            "bulk": { "on": 0.8, "when": { "large": true } }
          },
          "clamp": { "min": 0.4, "max": 3 },
          "refusals": [{ "when": { "factors.pick": "[0.7..0.75]" }, "message": "Refer" }]
        }
        """;

    private const string Request = """{ "sumInsured": { "main": 1000000 } }""";

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public async Task No_allowed_value_comes_nearer(int decimals)
    {
        decimal step = decimals == 2 ? 0.01m : 0.001m;
        decimal[] values =
        [
            .. Enumerable.Range(1, 10_000).Select(count => count * step)
                .Where(value => value is 1 or (>= 0.2m and < 0.7m) or (> 0.75m and < 0.8m) or (> 1.2m and <= 9)),
        ];
        var random = new Random(decimals);
        decimal[] corners = [0, 4000, 7250, 8000, 11_000, 20_000, 30_000];
        foreach (decimal target in Enumerable.Range(0, 25).Select(_ => random.Next(3_300_000) / 100m).Concat(corners))
        {
            decimal best = values.OrderBy(value => Math.Abs(PremiumAt(value) - target)).ThenBy(value => Math.Abs(value - 1)).First();
            JsonNode match = (await FindAsync(FormattableString.Invariant($"factor=pick&premium={target}&decimals={decimals}"))).Json;

            Assert.Equal(best, (decimal?)match["value"] ?? 1);
            Assert.Equal((PremiumAt(best), PremiumAt(best) - target), ((decimal)match["premium"], (decimal)match["difference"]));
            Assert.Equal((4000m, 30_000m), ((decimal)match["lowest"], (decimal)match["highest"]));
            Assert.Equal(target is >= 4000 and <= 30_000, (bool)match["isInReach"]);
        }

        static decimal PremiumAt(decimal value) => 10_000 * Math.Clamp(value > 2 ? value / 2 : value, 0.4m, 3);
    }

    [Theory]
    [InlineData("factor=share&premium=1000", "-0.25", 7500)]
    [InlineData("factor=share&premium=11000", "0.10", 11_000)]
    [InlineData("factor=fine&premium=9961", "0.996", 9960)]
    [InlineData("factor=way&premium=12000", "raise", 13_000)]
    [InlineData("factor=way&premium=9900", null, 10_000)]
    [InlineData("factor=size&premium=6000", null, 10_000)]
    [InlineData("factor=open&premium=12345&decimals=3", "1.234", 12_340)]
    public async Task Each_kind_of_factor_keeps_to_what_it_allows(string query, string? value, decimal premium)
    {
        JsonNode match = (await FindAsync(query)).Json;

        Assert.Equal((value, premium), (match["value"]?.ToString(), (decimal)match["premium"]));
    }

    [Fact]
    public async Task An_open_range_says_how_far_it_was_searched() =>
        Assert.Equal([0.01m, 100m], (await FindAsync("factor=open&premium=1")).Json["searched"].AsArray().Select(edge => (decimal)edge));

    [Theory]
    [InlineData("factor=pick", "premium")]
    [InlineData("factor=pick&premium=1,000", "premium")]
    [InlineData("factor=pick&premium=-1", "premium")]
    [InlineData("factor=rebate&premium=1", "factor")]
    [InlineData("factor=bulk&premium=1", "factor")]
    [InlineData("factor=pick&premium=1&decimals=7", "decimals")]
    [InlineData("factor=pick&premium=1&decimals=x", "decimals")]
    [InlineData("factor=open&premium=1&decimals=4", "decimals")]
    [InlineData("factor=fine&premium=1&decimals=2", "decimals")]
    [InlineData("factor=pick&premium=1", "sumInsured", "{}")]
    [InlineData("factor=open&premium=1", "factors.pick", """{ "sumInsured": { "main": 1 }, "factors": { "pick": 0.7 } }""")]
    public async Task A_search_that_cannot_be_made_names_the_cause(string query, string field, string request = Request)
    {
        Answer answer = await FindAsync(query, request);

        Assert.Equal((HttpStatusCode.BadRequest, field), (answer.Status, (string)Assert.Single(answer.Json["tariffErrors"].AsArray())["field"]));
    }

    private Task<Answer> FindAsync(string query, string request = Request) => server.PostAsync("/api/tariffs/Steps/target?" + query, request);

    public sealed class OwnServer() : Server(new TariffSet([TariffSpec.Parse(Spec)]));
}
