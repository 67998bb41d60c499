using TariffKit.Model;
using TariffKit.Numbers;

namespace TariffKit.Exactness;

/// <summary>Numbers that are picked up without being worked out. A missing shortcut gives the same prices, so some tests look at the model.</summary>
public class ShortcutTests
{
    private const string Parts = """
        "inputs": {
          "price": { "type": "number", "default": 700 },
          "zone": { "type": "integer", "allowed": "[1..4]" },
          "drivers": { "type": "list", "item": "driver", "fields": { "age": { "type": "number", "default": 40 } } }
        },
        "factors": {
          "zone": { "when": { "price": "> 100" }, "value": { "by": ["zone"], "rows": [[1, 1.5], [2, 0.7], [3, "refuse"]], "otherwise": 1.1 } },
          "own": { "allowed": "[0.5..3]" },
          "second": { "risks": ["b"], "value": 1.3 }
        }
        """;

    [Theory]
    [InlineData("""{ "amount": { "of": "price" } """, "0.9 * base * factors.zone", true)]
    [InlineData("""{ "amount": 500 """, "base + price - factors.zone", true)]
    [InlineData("""{ "amount": { "by": ["zone"], "rows": [[1, 300]], "otherwise": 450 } """, "base / 2", true)]
    [InlineData("""{ "amount": { "formula": "price * 2" } """, "0.9 * base", false)]
    [InlineData("""{ "ratePercent": 2 """, "0.9 * base", false)]
    [InlineData("""{ "amount": 500 """, "400 * factors.own", false)]
    [InlineData("""{ "amount": 500 """, "400 * factors.second", false)]
    [InlineData("""{ "amount": 500 """, "400 / factors.zone", false)]
    public void A_cap_that_names_results_agrees(string risk, string cap, bool isFlat)
    {
        // Another risk's base, and the contract's, are not the first one's.
        const string Discount = """ "adjustments": [{ "add": { "formula": "0.01 * base" } }] """;
        var subject = Subject.Of($$"""
            {{Parts}}, {{Discount}},
            "risks": { "a": {{risk}}, "adjustments": [{ "atMost": { "formula": "{{cap}}" } }] }, "b": { "ratePercent": 1, {{Discount}} }, "c": { "amount": 7 } }
            """);
        Assert.Equal(isFlat, ((Formula)subject.Tariff.Model.Risks[0].Adjustments[0].Figure).Flat.Length > 0);
        subject.Run(seed: 1, count: 150).AssertAtLeast(10, "priced");
    }

    [Theory]
    [InlineData("max")]
    [InlineData("min")]
    [InlineData("mean")]
    [InlineData("sum")]
    public void A_small_table_over_records_agrees_whichever_record_needs_a_search(string take)
    {
        var subject = Subject.Of($$"""
            "inputs": { "zone": { "type": "integer", "default": 1 }, "drivers": { "type": "list", "item": "driver", "fields": { "age": { "type": "number" } } } },
            "factors": { "k": { "value": { "over": "drivers", "take": "{{take}}", "by": ["zone", "drivers.age"], "rows": [
              [1, "< 23", 1.7], [1, "[23..60]", 0.9], [1, "(60..90]", { "formula": "drivers.age / 50" }], [1, "> 90", "refuse"] ], "otherwise": 1.2 } } }
            """);
        var tally = new Tally();
        decimal[] ages = [18, 22.5m, 23, 23.0m, 60, 75, 91, 401];
        foreach ((decimal first, decimal second) in ages.SelectMany(first => ages.Select(second => (first, second))))
        {
            var request = new Request { ["sumInsured.main"] = 1_000_001m, ["inputs.drivers.0.age"] = first, ["inputs.drivers.1.age"] = second };
            tally.Add(subject.Check(request, inDepth: false));
            tally.Add(subject.Check(new Request(request) { ["inputs.zone"] = 2m, ["inputs.drivers.2.age"] = 30m }, inDepth: false));
        }

        tally.AssertAtLeast(20, "priced", "refused");
    }

    [Theory]
    [InlineData("0", 1)]
    [InlineData("7", 8)]
    [InlineData("65533", 65534)]
    [InlineData("65534", Number.NoPlace)]
    [InlineData("65535", Number.NoPlace)]
    [InlineData("65543", Number.NoPlace)]
    [InlineData("4294967303", Number.NoPlace)]
    [InlineData("18446744073709551615", Number.NoPlace)]
    [InlineData("18446744073709551623", Number.NoPlace)]
    [InlineData("0.7", Number.NoPlace)]
    [InlineData("7.0", Number.NoPlace)]
    [InlineData("-7", Number.NoPlace)]
    public void Only_a_small_whole_number_has_a_place_and_every_number_keeps_its_bits(string text, int place)
    {
        decimal value = decimal.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
        var number = new Number(value);
        Assert.Equal((place, true), (number.Place, number.IsGiven));
        Assert.Equal(decimal.GetBits(value), decimal.GetBits(number.Exact));
    }

    [Fact]
    public void A_number_without_a_place_is_searched_for_however_many_wholes_are_listed()
    {
        var field = new Model.Field("size", TariffFieldType.Number, new Label(new LocalizedText("size")), new NumberRule(ValueSet.AnyNumber));
        var axis = new Axis([ValueSet.Between(10, 10)]);
        var map = new ClassMap<string>(axis, ["below", "on", "above", "not given", "unknown"], field, mostWholes: 100_000);
        Assert.Equal(["below", "on", "above"], new[] { 0.5m, 10.0m, 65_534m }.Select(value => map.Find(new Number(value))));
    }

    [Fact]
    public void Keys_that_are_worked_out_mark_the_contract_too() => Subject.Of("""
        "factors": {
          "own": { "allowed": "[0.5..3]" },
          "large": { "value": { "by": ["totalSumInsured"], "rows": [["<= 1000000", 1.1], ["> 1000000", 0.9]] } },
          "loaded": { "value": 1.2, "when": { "factors.own": "> 1" } }
        }
        """).Run(seed: 2, count: 60).AssertAtLeast(20, "priced");

    [Fact]
    public void A_count_past_the_listed_wholes_is_searched_for()
    {
        var subject = Subject.Of("""
            "inputs": { "cars": { "type": "list", "item": "car", "fields": { "age": { "type": "integer" } } } },
            "factors": { "k": { "value": { "by": ["cars.count"], "rows": [["< 400", 1.1], [400, 1.2], [401, 1.3], ["> 401", 1.4]] } } }
            """);
        var request = new Request { ["sumInsured.main"] = 1_000_000m };
        decimal PremiumOf(int count) => PathCheck.ByPath(subject.Tariff, new Request(request) { [$"inputs.cars.{count - 1}.age"] = 1m }).CalculatePremium();
        Assert.Equal([11_000m, 12_000m, 13_000m, 14_000m], Enumerable.Range(399, 4).Select(PremiumOf));
    }

    [Theory]
    [InlineData(16, 25)]
    [InlineData(-25, -16)]
    [InlineData(0, 1)]
    public void An_interior_holds_only_what_is_surely_in_its_range(int min, int max)
    {
        const double Slack = 0.99 / (1 << 30);
        var interior = new Estimate.Interior(Interval.Closed(min, max));
        double middle = (min + max) / 2.0;

        Assert.True(interior.Holds(new Estimate(middle, Slack)));
        Assert.False(interior.Holds(new Estimate(middle, 2 * Slack)));
        double[] doubtful = [min, min + (Math.Abs(min) * Slack), max - (Math.Abs(max) * Slack), max, double.NaN, double.PositiveInfinity];
        Assert.All(doubtful, value => Assert.False(interior.Holds(new Estimate(value, Slack))));
    }
}
