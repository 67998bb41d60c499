using System.Text.Json;
using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>The columns of rate --coefficients.</summary>
public class CoefficientTests : WorkbookSpace
{
    private const string Book = """
        policy,fire,sumInsured.theft,territory,factors.theft,alarm,additionalFactors.A,additionalFactors.B,months,retro.years
        A,1200000,,1.2,raise,yes,2,1.1,19,1
        B,1000,3000,1,,no,,,12,
        C,1000,,9,,no,,,12,
        """;

    private static readonly string EveryForm = Repository.PathOf("tests/TariffKit.Tool.Tests/Specs/every-form.jsonc");

    [Fact]
    public void Each_figure_has_its_column_and_is_empty_where_it_is_not_applied()
    {
        List<Dictionary<string, string>> rows = Rate(Book, "--coefficients").Rows();

        // A: 1.2 × 1.5 × 0.9 × 2.2 is 3.564, and that × 19/12 × 1.1 is 6.2073.
        Assert.Equal(
            "base.fire=1 factor.territory=1.2 factor.theft=1.5 factor.protection=0.9 factor.building=1 factor.excess=1 additional=2.2 "
            + "coefficient=3.564 term=1.58333333333333 retro=1.1 rate.fire=6.2073",
            Applied(rows[0]));
        Assert.Equal(
            "base.fire=1 base.theft=2 factor.protection=1 factor.building=1 factor.excess=1 coefficient=1 term=1 rate.fire=1 rate.theft=2",
            Applied(rows[1]));
        Assert.Equal("", Applied(rows[2]));
    }

    // The premiums to arrive at are those of the cases, and not the tool's.
    [Theory]
    [MemberData(nameof(CaseTests.Products), MemberType = typeof(CaseTests))]
    public void The_columns_multiply_back_to_every_cases_premium(string product)
    {
        Case[] cases = [.. CaseTests.CasesOf(product).Where(test => test.Refused is null)];
        string book = Write("book.jsonl", string.Join('\n', cases.Select(test => test.Request.GetRawText())));
        string[] lines = RateWith(Repository.SpecPath(product), book, "--coefficients").Out.TrimEnd().Split('\n');

        Assert.Equal(cases.Length, lines.Length);
        Assert.All(cases.Zip(lines), pair =>
        {
            JsonObject row = JsonNode.Parse(pair.Second).AsObject();
            foreach ((string risk, decimal premium) in pair.First.Risks)
            {
                decimal sum = decimal.Parse(row["sumInsured"][risk].ToString(), NumberStyles.Float, CultureInfo.InvariantCulture);
                decimal amount = RateFrom(row, risk) * sum / 100;
                Assert.InRange(amount - premium, -0.005m - (amount * 1e-13m), 0.005m + (amount * 1e-13m));
            }
        });
    }

    [Fact]
    public void Groups_exposures_and_adjustments_lead_to_the_premium_too()
    {
        const string Request = """
            {"inputs": {"vehicle": "bus", "baseRate": 6000, "payroll": 1700, "unlimited": true}, "sumInsured": {"hull": 100000},
             "factors": {"territory": 2, "premises": 0.1, "sprinklers": true, "power": "raise"}, "additionalFactors": {"A": 3}}
            """;
        string spec = EditSpec(EveryForm, "a.json", ("\"days\": { \"[1..364]\": \"days/365\" }, ", ""));
        JsonObject row = JsonNode.Parse(RateWith(spec, Write("b.jsonl", Request.ReplaceLineEndings("")), "--coefficients").Out).AsObject();

        // All risks have 2 × 1.35 × 1.02 × 3 = 8.262. The group makes that 9.0882, clamped to 7, but 7.4358 for the hull, whose bound is 9.
        // Liability: 42,000, capped at 3 × 6,000 × 2. Staff: 22.4 per 100 of 2,000. Hull: 5.52 × 7.4358, rounded up, per 1,000.
        (string Column, decimal? Value)[] expected =
        [
            ("base.liability", 6000), ("base.staff", 3.2m), ("base.hull", 5.52m), ("base.deed", null), ("factor.territory", 2),
            ("share.premises", 0.1m), ("share.sprinklers.hull", -0.2m), ("group.schedule.hull", 0.9m), ("group.schedule.staff", 1.1m),
            ("coefficient.staff", 9.0882m), ("clamped.staff", 7), ("coefficient.hull", 7.4358m), ("clamped.hull", 7.4358m),
            ("rate.staff", 22.4m), ("exposure.staff", 2000), ("rate.hull", 41.045616m), ("adjustedRate.hull", 41.05m),
            ("adjustment.liability", -6000), ("adjustment.hull", null), ("adjustment", 25),
        ];
        Assert.All(expected, cell => Assert.Contains(row, pair => pair.Key == "applied." + cell.Column && (decimal?)pair.Value == cell.Value));
        Assert.Equal(42_000 - 6_000 + 448 + 4_105 + 25, (decimal)row["premium"]);
        Assert.False(row.ContainsKey("applied.share.sprinklers.staff") || row.ContainsKey("applied.exposure.hull"));
    }

    [Fact]
    public void A_late_factor_stands_outside_the_coefficient_and_a_derived_sum_is_shown()
    {
        string book = Write("book.csv", "car,born,wage,schedule,start,months\n100000,1980-01-01,5000,0.9,2027-01-01,12");

        // 1,000 and 0.5% of 60,000 are 1,300, less a tenth.
        Assert.Equal(
            "base.car=1 base.income=0.5 factor.youth=1 coefficient=1 term=1 rate.car=1 rate.income=0.5 exposure.income=60000 "
            + "lateFactor.schedule=0.9 adjustment=-130",
            Applied(RateWith(Chauffeur, book, "--coefficients").Rows()[0]));
    }

    [Theory]
    [InlineData("alarm", "true", "false", "applied.clamped")]
    [InlineData("risk", "\"fire\"", "\"theft\"", "applied.clamped.fire applied.clamped.theft")]
    public void Only_what_can_differ_is_split_by_risk(string key, string first, string second, string columns)
    {
        string clamp = $$"""
            "clamp": { "max": { "by": ["{{key}}"], "rows": [[{{first}}, 2], [{{second}}, 3]] } }, "retro"
            """;
        Dictionary<string, string> row = RateWith(Edit("a.json", ("\"retro\"", clamp)), Write("b.csv", Book), "--coefficients").Rows()[0];

        Assert.Equal(
            "applied.coefficient " + columns, string.Join(' ', row.Keys.Where(name => name.StartsWith("applied.c", StringComparison.Ordinal))));
    }

    [Fact]
    public void A_workbook_gets_numbers()
    {
        using var workbook = new XLWorkbook(RateToXlsx(RateToXlsx(Write("book.csv", Book)), "--coefficients", "--replace-results"));
        IXLWorksheet sheet = workbook.Worksheet(1);
        XLCellValue Cell(string header) => sheet.Row(1).CellsUsed().Single(cell => cell.GetText() == header).CellBelow().Value;

        Assert.Equal([1.58333333333333, 6.2073], [Cell("applied.term").GetNumber(), Cell("applied.rate.fire").GetNumber()]);
        Assert.True(Cell("applied.factor.youth").IsBlank);
    }

    // With its own column gone, a factor is most easily taken from the one that shows it.
    [Theory]
    [InlineData("--lang en", "--replace-results")]
    [InlineData("--lang en", "--replace-results --coefficients")]
    [InlineData("--titled-headers", "--replace-results")]
    [InlineData("--titled-headers --lang ru", "--replace-results --coefficients")]
    [InlineData("--titled-headers --lang ru", "--result-prefix new.")]
    [InlineData("--result-prefix old_", "--coefficients")]
    public void The_columns_are_never_read_as_inputs(string first, string second)
    {
        Outcome rated = Rate("fire,territory,months,retro.years,additionalFactors.A\n1000,2,2,1,3", ["--coefficients", .. first.Split(' ')]);
        string[] lines = rated.Out.Split('\n');
        string book = $"fire,{lines[0].Split(',', 6)[5]}\n1000,{lines[1].Split(',', 6)[5]}";
        Outcome again = Rate(book, second.Split(' '));

        Assert.Contains("19.80", lines[1]);
        Assert.Contains("Priced 1 contract for 10.00 RUB.", again.Error);
        Assert.Equal(second == "--replace-results", again.Error.Contains("Left as an earlier run", StringComparison.Ordinal));
    }

    [Fact]
    public void Json_lines_are_rated_again()
    {
        string rated = RateFile(Write("a.jsonl", """{"fire":1000,"factors":{"territory":2}}"""), "--coefficients").Out;
        Outcome again = RateFile(Write("b.jsonl", rated.Replace("""{"territory":2}""", "{}")), "--coefficients", "--replace-results");

        JsonElement row = JsonDocument.Parse(again.Out).RootElement;
        Assert.Equal((10, JsonValueKind.Null), (row.GetProperty("premium").GetDecimal(), row.GetProperty("applied.factor.territory").ValueKind));
    }

    private static string Applied(Dictionary<string, string> row) => string.Join(' ', row
        .Where(cell => cell.Key.StartsWith("applied.", StringComparison.Ordinal) && cell.Value.Length > 0)
        .Select(cell => $"{cell.Key["applied.".Length..]}={cell.Value}"));

    /// <summary>Reads a risk's columns from left to right, as docs/books.md says, and checks each product on the way.</summary>
    private static decimal RateFrom(JsonObject row, string risk)
    {
        decimal basis = 0, product = 1;
        foreach ((string name, JsonNode cell) in row.Where(cell => cell.Key.Split('.')[0] == "applied" && cell.Value is not null))
        {
            string[] parts = name.Split('.');
            if (parts.ElementAtOrDefault(parts[1] is "factor" or "group" ? 3 : 2) is { } other && other != risk)
            {
                continue;
            }

            decimal value = (decimal)cell;
            if (parts[1] is "coefficient" or "rate")
            {
                Assert.InRange(value / (parts[1] == "rate" ? basis * product : product), 1 - 1e-13m, 1 + 1e-13m);
            }

            basis = parts[1] == "base" ? value : basis;
            product = parts[1] switch
            {
                "factor" or "group" or "additional" or "term" or "retro" => product * value,
                "clamped" => value,
                _ => product,
            };
        }

        Assert.NotNull(row["applied.rate." + risk]);
        return basis * product;
    }
}
