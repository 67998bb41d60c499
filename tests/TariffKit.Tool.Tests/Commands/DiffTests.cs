using System.Text.Json.Nodes;
using TariffKit.Specs;
using TariffKit.Specs.Problems;
using TariffKit.Tool.Diffing;
using TariffKit.Tool.Guarding;

namespace TariffKit.Tool.Tests;

public class DiffTests : Workspace
{
    private const string Shop = "tests/Data/format-1.1/shop.tariff.json";

    private static readonly string Machinery = Repository.SpecPath("machinery-breakdown");

    public static TheoryData<string> Specs =>
        [Shop, "tests/Data/format-1/every-form.tariff.json", "tests/TariffKit.Tool.Tests/Specs/every-form.jsonc", "tariff-specs/general-liability.tariff.json"];

    [Theory]
    [InlineData("en", "| Factor 'Deductible' | Deductible, %: 4 to 6 | 0.75 | 0.57 |")]
    [InlineData("ru", "| Франшиза, %: от 4 до 6 | 0,75 | 0,57 |")]
    public void A_changed_figure_is_one_line_in_the_tariffs_words_though_examples_and_lock_fail(string language, string line)
    {
        string changed = Write("m.tariff.json", File.ReadAllText(Machinery).Replace("\"[4..6]\", 0.75", "\"[4..6]\", 0.57"));
        var outcome = Outcome.Of("diff", Machinery, changed, "--lang", language);

        Assert.Equal(0, outcome.Code);
        Assert.EndsWith(line, Assert.Single(Lines(outcome.Out)));
        Assert.Contains("TK0304", Assert.Single(outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Theory]
    [InlineData("[\"[100..149]\", 1]", "[\"[100..139]\", 1]", "zone: city; postcode: 100 to 149 | 1 | — |", "zone: city; postcode: 100 to 139 | — | 1 |")]
    [InlineData("\"otherwise\": \"land\"", "\"otherwise\": \"city\"", "| Value 'zone' | any other | land | city |")]
    [InlineData("0.004 * miles", "0.04 * miles", "| 1 + 0.004 × miles | 1 + 0.04 × miles |")]
    [InlineData("\"amount\": 10, \"when\": { \"zone\": \"city\" }", "\"amount\": 10", "| Charge 'stamp' | Applies when | zone: city | — |")]
    [InlineData("> 500000", "> 600000", "| Total sum insured: over 500,000 | — |", "| — | Total sum insured: over 600,000 |")]
    public void Rows_rules_and_warnings_are_listed(string before, string after, params string[] endings)
    {
        string[] lines = Lines(Diff(Repository.Read(Shop), Repository.Read(Shop).Replace(before, after)));

        Assert.Equal(endings.Length, lines.Length);
        Assert.All(lines.Zip(endings), pair => Assert.EndsWith(pair.Second, pair.First));
    }

    [Theory]
    [MemberData(nameof(Specs))]
    public void Layout_order_and_titles_do_not_show(string path)
    {
        string text = Repository.Read(path);
        JsonNode shuffled = Reversed(JsonNode.Parse(text, documentOptions: new() { CommentHandling = System.Text.Json.JsonCommentHandling.Skip }), "");

        Assert.Contains("No figure or rule differs.", Diff(text, shuffled.ToJsonString()));
    }

    [Theory]
    [MemberData(nameof(Specs))]
    public void Every_slip_that_changes_the_fingerprint_shows(string path)
    {
        string text = Repository.Read(path);
        CompiledSpec spec = SpecCompiler.Compile(text, "p.tariff.json");
        var outline = new SpecOutline(spec.Root);
        Tariff[] changed =
        [
            .. from slip in outline.Holders.SelectMany(holder => Slip.In(holder.Node))
               from variant in slip.Variants
               let tariff = SpecCompiler.Compile(outline.Copy(null, slip.Node, variant), "p.tariff.json", new ProblemList(text)).Tariff
               where tariff is not null && tariff.Fingerprint != spec.Tariff.Fingerprint
               select tariff,
        ];

        Assert.InRange(changed.Length, 50, 1000);
        Assert.All(changed, tariff => Assert.NotEmpty(Lines(DiffPage.Of(spec.Tariff, tariff, TariffLanguage.English))));
    }

    [Theory]
    [InlineData("halfEven", "halfUp")]
    [InlineData("\"per\": \"risk\"", "\"per\": \"contract\"")]
    [InlineData("\"take\": \"max\"", "\"take\": \"mean\"")]
    [InlineData("\"tiers\": \"slices\"", "\"tiers\": \"excess\"")]
    [InlineData("\"above\": \"extend\"", "\"above\": \"hold\"")]
    [InlineData("\"default\": \"full\"", "\"default\": \"learner\"")]
    [InlineData("{ \"class\": \"bus\", \"drivers", "{ \"class\": { \"not\": \"bus\" }, \"drivers")]
    [InlineData("yearsPlusScale", "proRata")]
    [InlineData("USD", "EUR")]
    [InlineData("\"required\": true", "\"required\": false")]
    public void Every_changed_word_of_a_rule_shows(string before, string after)
    {
        string text = Repository.Read("tests/Data/format-1/every-form.tariff.json");

        Assert.NotEmpty(Lines(Diff(text, text.Replace(before, after))));
    }

    [Theory]
    [InlineData("\"when\": { \"a\"", "\"when\": { \"b\"", "| Age (a): over 1 | Age (b): over 1 |")]
    [InlineData("1 + a", "1 + b", "| 1 + Age (a) | 1 + Age (b) |")]
    [InlineData("1 + a", "1 + v", "| 1 + Age (a) | 1 + Age (v) |")]
    [InlineData("[\"a\"]", "[\"b\"]", "| a table by Age (a) | a table by Age (b) |")]
    [InlineData("\"c\": \"x\"", "\"c\": \"y\"", "| c: Same (x) | c: Same (y) |")]
    [InlineData("\"default\": \"x\"", "\"default\": \"y\"", "| Default | Same (x) | Same (y) |")]
    [InlineData("[\"p\"]", "[\"q\"]", "| Only for | Harm (p) | Harm (q) |")]
    public void Parts_that_share_a_title_are_told_apart_by_their_ids(string before, string after, string ending)
    {
        const string Spec = """
            {
              "format": 1, "name": "Twins", "currency": "RUB",
              "inputs": {
                "a": { "title": "Age", "type": "integer", "allowed": "[0..9]", "default": 1 },
                "b": { "title": "Age", "type": "integer", "allowed": "[0..9]", "default": 1 },
                "c": { "type": "choice", "choices": { "x": "Same", "y": "Same" }, "default": "x" }
              },
              "values": { "v": { "title": "Age", "value": { "formula": "2 * b" } } },
              "risks": { "p": { "title": "Harm", "ratePercent": 1 }, "q": { "title": "Harm", "ratePercent": 2 } },
              "factors": {
                "f": { "when": { "a": "> 1" }, "value": { "formula": "1 + a" }, "risks": ["p"] },
                "g": { "when": { "c": "x" }, "value": { "by": ["a"], "rows": [["[0..9]", 2]] } }
              }
            }
            """;

        Assert.EndsWith(ending, Lines(Diff(Spec, Spec.Replace(before, after)))[0]);
    }

    [Fact]
    public void A_broken_lock_stops_pricing_but_not_reading()
    {
        string changed = Write("m.tariff.json", File.ReadAllText(Machinery).Replace("\"max\": 16.91", "\"max\": 16.92"));

        Outcome.Of("rate", changed, Write("book.csv", "breakdown\n1"), "-o", "-").AssertUnusable("TK0304");
        Assert.Contains("| Approved | no: changed since", Outcome.Of("describe", changed).Out);
        Assert.Contains("| Approved | yes |", Outcome.Of("describe", Machinery).Out);
    }

    private static string Diff(string before, string after) => DiffPage.Of(
        SpecCompiler.Compile(before, "p.tariff.json").Tariff, SpecCompiler.Compile(after, "p.tariff.json").Tariff, TariffLanguage.English);

    private static string[] Lines(string page) => [.. page.Split('\n').Where(line => line.StartsWith('|')).Skip(2)];

    // Charges keep their order, since one may name another.
    private static JsonNode Reversed(JsonNode node, string key) => node switch
    {
        JsonObject members => new JsonObject((key == "charges" ? members : members.Reverse())
            .Select(member => KeyValuePair.Create(
                member.Key, member is { Key: "title", Value: JsonValue } ? (JsonNode)"Another" : Reversed(member.Value, member.Key)))),
        JsonArray items => new JsonArray([.. (key is "rows" or "choices" or "refusals" or "of" ? items.Reverse() : items).Select(item => Reversed(item, ""))]),
        _ => node?.DeepClone(),
    };
}
