namespace TariffKit.Exactness;

/// <summary>Tables long enough to be indexed, with their rows shuffled, against a search of every row.</summary>
public class LongTableTests
{
    private const string Inputs = """
        "inputs": { "zone": { "type": "integer", "allowed": "[0..41]" }, "size": { "type": "number", "allowed": "[0..210]" } }
        """;

    [Fact]
    public void Bands_of_every_shape_agree()
    {
        // Zone 0 has one band over all the rest, which a search must reach back to. Zone 2 has cells of two ranges.
        IEnumerable<string> rows = Enumerable.Range(0, 40).SelectMany(i => new[]
        {
            $"""[1, "{(i % 2 == 0 ? $"[{5 * i}..{5 * i + 5}]" : $"({5 * i}..{5 * i + 5})")}", 1.{i:00}]""",
            $"""[2, ["[{2 * i}..{2 * i + 1})", "{200 - i}"], 2.{i:00}]""",
            $"""[["[3..30]", null], "({5 * i}..{5 * i + 4}]", 3.{i:00}]""",
        }).Concat(["""[0, "-", 4]""", """[1, null, 5]""", """["> 30", { "not": "[50..60]" }, 6]"""]);

        Run(rows, """ "gaps": "intended" """, zones: [0, 1, 1, 2, 2, 3, 30, 31]).AssertAtLeast(10, "priced", "not-in-table", "required");
        Run(rows, """ "otherwise": 7 """, zones: [0, 1, 1, 2, 2, 3, 30, 31]).AssertAtLeast(10, "priced", "required");
    }

    [Theory]
    [InlineData("refuse", "hold")]
    [InlineData("hold", "extend")]
    [InlineData("extend", "refuse")]
    public void Curves_picked_by_an_indexed_key_agree(string below, string above)
    {
        IEnumerable<string> rows = from zone in Enumerable.Range(1, 12) from point in Enumerable.Range(1, 6) select $"[{zone}, {30 * point + zone}, {50 + point * point}.{zone}]";
        Run(rows, $$""" "gaps": "intended", "interpolate": { "below": "{{below}}", "above": "{{above}}" } """, zones: [0, 1, 2, 6, 7, 11, 12]).AssertAtLeast(10, "priced", "not-in-table", "required");
    }

    [Theory]
    [InlineData("slices")]
    [InlineData("excess")]
    public void Tiers_picked_by_an_indexed_key_agree(string kind)
    {
        IEnumerable<string> rows = from zone in Enumerable.Range(1, 12) from tier in Enumerable.Range(0, 4) select $"""[{zone}, "({50 * tier}..{50 * tier + 50}]", {zone}, {tier}.{zone}]""";
        Run(rows, $""" "gaps": "intended", "tiers": "{kind}", "per": 7 """, zones: [0, 1, 2, 6, 7, 11, 12]).AssertAtLeast(10, "priced", "not-in-table", "required");
    }

    [Fact]
    public void A_long_curve_with_no_key_to_index_agrees()
    {
        string rows = string.Join(", ", Enumerable.Range(1, 40).Select(i => $"[{i}, {i * i}]"));
        var subject = Subject.Of($$""" "risks": { "main": { "amount": { "by": ["sumInsured"], "interpolate": { "below": "hold", "above": "hold" }, "rows": [{{rows}}] } } } """);
        Assert.Equal(6.5m, subject.Check(new Request { ["sumInsured.main"] = 2.5m }).Premium);
    }

    // A full scan gives the same prices, so only the tree itself can show that it is of use.
    [Fact]
    public void Each_key_leaves_only_the_rows_that_hold_it()
    {
        string rows = string.Join(", ", Enumerable.Range(0, 32).Select(i => $"""[{40 + i % 2}, "[0.{i:00}..0.{i + 1:00})", 1]"""));
        var subject = Subject.Of(Inputs + $$""", "risks": { "main": { "ratePercent": { "by": ["zone", "size"], "otherwise": 2, "rows": [{{rows}}] } } }""");
        Model.RowTree tree = ((Model.Table)subject.Tariff.Model.Risks[0].Base).Tree, zone = tree.Branches.Find(new Numbers.Number(40));
        Assert.Equal((16, 0.1m), (zone.Rows.Length, zone.Branches.Find(new Numbers.Number(0.105m)).Rows.Single().Band.Min));
    }

    private static Tally Run(IEnumerable<string> rows, string options, decimal[] zones)
    {
        var draw = new Draw(5);
        string table = $$"""{ "by": ["zone", "size"], {{options}}, "rows": [{{string.Join(", ", rows.OrderBy(_ => draw.Between(0, 1000)))}}] }""";
        var subject = Subject.Of(Inputs + $$""", "risks": { "main": { "ratePercent": {{table}} } }""");
        var tally = new Tally();
        for (int i = 0; i < 300; i++)
        {
            var request = new Request
            {
                ["sumInsured.main"] = 1_000_000m,
                ["inputs.zone"] = draw.Any(zones),
                ["inputs.size"] = Math.Abs(Draw.Near(draw.OneIn(2) ? 5 * draw.Between(0, 41) : draw.Between(0, 209), steps: draw.Any([0, 0, -1, 1]))),
            };
            request.Remove(draw.OneIn(5) ? draw.Any(["inputs.zone", "inputs.size"]) : "");
            tally.Add(subject.Check(request, inDepth: i % 20 == 0));
        }

        return tally;
    }
}
