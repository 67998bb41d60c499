namespace TariffKit.Tool.Tests;

public class SpecCommandTests : Workspace
{
    [Fact]
    public void New_writes_a_spec_that_passes_check_and_its_schema()
    {
        Assert.Equal(0, Outcome.Of("new", PathOf("specs/motor-hull")).Code);

        Assert.Equal(Repository.Read("tariff-specs/tariff.schema.json"), File.ReadAllText(PathOf("specs/tariff.schema.json")));
        Assert.Contains("\"name\": \"MotorHull\"", File.ReadAllText(PathOf("specs/motor-hull.tariff.json")));
        Assert.EndsWith("motor-hull.tariff.json: valid, 1 example passed.\n", Outcome.Of("check", PathOf("specs/*.tariff.json")).Out);
    }

    [Fact]
    public void New_writes_over_nothing()
    {
        string spec = Write("hull.tariff.json", "mine"), schema = Write("tariff.schema.json", "mine too");

        Outcome.Of("new", PathOf("hull")).AssertUnusable("exists already");
        Assert.Contains("left as it is", Outcome.Of("new", PathOf("cargo")).Error);
        Assert.Equal(("mine", "mine too"), (File.ReadAllText(spec), File.ReadAllText(schema)));
    }

    [Theory]
    [InlineData("2fast")]
    [InlineData("a+b")]
    [InlineData("calculate")]
    public void New_refuses_a_name_that_would_not_build(string name)
    {
        Outcome.Of("new", PathOf(name)).AssertUnusable($"'{name}' is refused");
        Assert.Empty(Directory.GetFiles(Folder));
    }

    [Fact]
    public void Check_shows_the_line_with_a_caret_under_the_fault()
    {
        string spec =
            Write("a.tariff.json", "{\r\n\t\"format\": 1, \"currency\": \"rub\",\r\n\"risks\": { \"fire\": { \"ratePercent\": 1 } } }");

        var outcome = Outcome.Of("check", spec);

        string[] lines = outcome.Out.Split('\n');
        Assert.Equal(2, outcome.Code);
        Assert.StartsWith($"{spec}(2,27): error TK0009: ", lines[0]);
        Assert.Equal(
            ["    2 |  \"format\": 1, \"currency\": \"rub\",", "      |                           ^^^^^", $"{spec}: 1 error.", ""],
            lines[1..]);
    }

    [Fact]
    public void Check_keeps_the_caret_in_sight_on_a_long_line()
    {
        string[] lines =
            Outcome.Of("check", Write("a.tariff.json", $"{{{new string(' ', 5000)}oops{new string(' ', 5000)}}}")).Out.Split('\n');

        Assert.InRange(lines[1].Length, 1, 160);
        Assert.Equal(lines[1].IndexOf("oops", StringComparison.Ordinal), lines[2].IndexOf('^', StringComparison.Ordinal));
    }

    [Fact]
    public void A_failing_example_fails_check_and_stops_pricing()
    {
        string spec = Edit(
            "a.tariff.json",
            ("\"currency\"", """ "examples": [{ "request": { "sumInsured": { "fire": 1000 } }, "premium": 11 }], "currency" """));

        Assert.Contains("error TK0301", Outcome.Of("check", spec).Out);
        Outcome.Of("rate", spec, Write("book.csv", "fire\n1000"), "-o", "-").AssertUnusable("TK0301", "has errors");
    }

    [Fact]
    public void Warnings_do_not_fail_check()
    {
        var outcome = Outcome.Of("check", Edit("a.tariff.json", ("\"2\": 0.3", "\"2\": 0.1")));

        Assert.Equal(0, outcome.Code);
        Assert.Contains("warning TK0109", outcome.Out);
    }

    [Fact]
    public void Check_goes_on_past_a_missing_or_oversized_file()
    {
        using (FileStream huge = File.Create(PathOf("huge.tariff.json")))
        {
            huge.SetLength(70_000_000);
        }

        var outcome = Outcome.Of("check", PathOf("none.tariff.json"), PathOf("huge.tariff.json"), Simple);

        Assert.Equal(2, outcome.Code);
        Assert.Matches("There is no file .*\n.*too large", outcome.Error);
        Assert.Contains("valid", outcome.Out);
    }

    [Theory]
    [InlineData("price", "'price'")]
    [InlineData("rate a b", "--output")]
    [InlineData("quote a b --lang de", "allowed en, ru")]
    [InlineData("compare a b c --top -1", "0 to 1000")]
    [InlineData("compare a b c --top x", "'x'")]
    [InlineData("rate a b -o c --decimal-mark", "--decimal-mark")]
    public void A_wrong_command_line_is_unusable(string line, string message) => Outcome.Of(line.Split(' ')).AssertUnusable(message);
}
