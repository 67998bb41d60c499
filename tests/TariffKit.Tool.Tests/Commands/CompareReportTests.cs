using System.Text.RegularExpressions;
using System.Xml.Linq;
using ClosedXML.Excel;
using TariffKit.Tool.Comparing;

namespace TariffKit.Tool.Tests;

/// <summary>Compare's groups, its causes of refusal, and its report as a file.</summary>
public class CompareReportTests : WorkbookSpace
{
    // Fire goes from 1% to 1.1%, theft from 2% to 1%, and the territory's range from [0.5..3] to [0.4..2].
    private const string Book = """
        policy,Branch,fire,sumInsured.theft,territory,walls
        A,North,100000,,,
        B, north ,300000,,,
        C,South,,500000,,
        D,,100000,,,
        E,North,100000,,3,
        F,South,100000,,0.4,
        G,West,100000,,9,straw
        H,North,100000,,2.5,
        """;

    private string NewEdition => Edit(
        "new.json", ("\"ratePercent\": 1 ", "\"ratePercent\": 1.1 "), ("\"ratePercent\": 2", "\"ratePercent\": 1"), ("[0.5..3]", "[0.4..2]"));

    [Fact]
    public void Groups_have_their_changes_and_refusals_with_the_largest_first()
    {
        string report = Squeeze(Compare(Write("book.csv", Book), "--by", "branch"));

        Assert.Contains(
            "|South|1|10,000.00|5,000.00|-5,000.00|-50.00|\n|North|2|4,000.00|4,400.00|+400.00|+10.00|\n|(empty)|1|1,000.00|1,100.00|+100.00|+10.00|",
            report);
        Assert.Contains("|South|0|1|0|\n|North|2|0|0|\n|West|0|0|1|", report);
    }

    [Fact]
    public void A_merged_cell_gives_its_value_to_each_of_its_rows()
    {
        string book = Saved(
            [["branch", "fire"], ["North", 100], [null, 200], [null, 400], ["South", 800]], sheet => sheet.Range("A2:A3").Merge());

        Assert.Matches(@"\|South\|1\|8.00.*\n\|\(empty\)\|1\|4.00.*\n\|North\|2\|3.00", Squeeze(Compare(book, "--by", "branch")));
    }

    [Theory]
    [InlineData("branch", "|Север|1|1.00|")]
    [InlineData("inputs.walls", "|wood|1|2.00|")]
    public void Json_lines_are_grouped_by_a_key_or_a_path(string key, string row)
    {
        string book = Write("book.jsonl", """
            {"fire": 100, "branch": "\u0421евер"}
            {"fire": 100, "inputs": {"walls": "wood"}}
            """);

        Assert.Contains(row, Squeeze(Compare(book, "--by", key)));
    }

    [Theory]
    [InlineData("book.csv", "Branch,fire\nA,1", "no column 'zone'; it has 'Branch', 'fire'")]
    [InlineData("book.csv", "zone,fire,Zone\nA,1,B", "the columns A and C")]
    [InlineData("book.jsonl", "{\"Branch\": 1, \"fire\": 1}", "no column 'zone'; it has 'Branch', 'sumInsured.fire'")]
    public void The_column_must_be_there_once(string name, string book, string message) =>
        Compare(Write(name, book), "--by", "zone").AssertUnusable(message);

    [Fact]
    public void Past_the_limit_on_groups_nothing_is_written()
    {
        string book = "n,fire\n" + string.Concat(Enumerable.Range(1, 1000).Select(number => $"N{number},100\n"));

        Assert.Equal(0, Compare(Write("book.csv", book), "--by", "n", "--report", PathOf("a.html")).Code);
        Assert.Contains("the first 30 of 1,000", File.ReadAllText(PathOf("a.html")));
        Compare(Write("book.csv", book + "Z,100"), "--by", "n", "--report", PathOf("b.html"), "-o", PathOf("b.csv"))
            .AssertUnusable("row 1002", "1,000 different values");
        Assert.Empty(Directory.GetFiles(Folder, "b.*"));
        Compare(Write("book.csv", $"n,fire\n{new string('a', 1001)},1"), "--by", "n").AssertUnusable("1,000 characters");
    }

    [Fact]
    public void Refusals_are_counted_by_field_and_code_whatever_their_values() => Assert.Contains(
        "|factors.territory|out-of-range|2|1|1|\n|inputs.walls|out-of-range|0|0|1|", Squeeze(Compare(Write("book.csv", Book), "--top", "0")));

    [Fact]
    public void Records_share_a_cause_and_a_contract_counts_once() => Assert.Contains(
        "|inputs.guards.N.age|invalid-value|0|0|2|",
        Squeeze(Compare(Write("book.csv", "fire,guards.0.age,guards.1.age\n1,x,y\n1,20,z"))));

    [Fact]
    public void Causes_past_the_limit_are_counted_together()
    {
        string book = string.Join('\n', Enumerable.Range(0, 205).Select(number => $"{{\"fire\": 1, \"factors\": {{\"q{number}\": 2}}}}"));

        Assert.Contains("|(other fields)|unknown-field|0|0|5|", Squeeze(Compare(Write("book.jsonl", book))));
    }

    [Fact]
    public void Every_code_has_its_Russian() => Assert.All(
        typeof(TariffErrorCodes).GetFields(), code => Assert.DoesNotMatch("[a-z]", Causes.NameOf((string)code.GetValue(null)).Russian));

    [Theory]
    [InlineData("en", "Groups", "Summary")]
    [InlineData("ru", "Группы", "Итоги")]
    public void A_workbook_has_numbers_as_numbers(string language, string groups, string summary)
    {
        Assert.Equal(1, Compare(Write("book.csv", Book), "--by", "Branch", "--report", PathOf("r.xlsx"), "--lang", language).Code);

        AssertValid(PathOf("r.xlsx"));
        using var workbook = new XLWorkbook(PathOf("r.xlsx"));
        double[] Numbers(string sheet, string range) => [.. workbook.Worksheet(sheet).Range(range).Cells().Select(cell => cell.Value.GetNumber())];
        Assert.Equal([4, 15_000, 10_500, -4_500, -30], Numbers(summary, "B8:F8"));
        Assert.Equal([1, 10_000, 5_000, -5_000, -50], Numbers(groups, "B3:F3"));
    }

    [Fact]
    public void A_page_stands_alone_and_its_bars_are_to_scale()
    {
        Compare(Write("book.csv", Book), "--by", "Branch", "--report", PathOf("r.html"));

        Assert.DoesNotMatch(@"<script|src=|href=|url\(|@import", File.ReadAllText(PathOf("r.html")));
        XElement body = BodyOf(PathOf("r.html"));
        XElement[] bars = [.. body.Descendants("svg").Last().Elements("rect")];
        Assert.Equal(3, body.Descendants("svg").Count());
        Assert.Equal(["fall", "rise", "rise"], bars.Select(bar => (string)bar.Attribute("class")));
        Assert.Equal(5, (double)bars[0].Attribute("width") / (double)bars[1].Attribute("width"), 0.02);
        Assert.Equal((decimal)bars[1].Attribute("x"), (decimal)bars[0].Attribute("x") + (decimal)bars[0].Attribute("width"));
        Assert.Contains("no term column: 12 months", body.Value);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("'007")]
    [InlineData("000123")]
    [InlineData("a_x0041_b")]
    [InlineData("<script>alert(1)</script>&amp;")]
    [InlineData("a\u0001\uFFFFb", "a \uFFFDb")]
    public void Users_text_stays_text(string text, string shown = null)
    {
        string book = Write("book.csv", $"name,fire\n{text},100\nB,50");
        Compare(book, "--by", "name", "--report", PathOf("r.xlsx"));
        Compare(book, "--by", "name", "--report", PathOf("r.html"));

        using var workbook = new XLWorkbook(PathOf("r.xlsx"));
        Assert.Equal(shown ?? text, workbook.Worksheet("Groups").Cell("A3").Value.GetText());
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Equal(3, BodyOf(PathOf("r.html")).Descendants().Count(part => !part.HasElements && part.Value == (shown ?? text)));
    }

    [Theory]
    [InlineData("r.xlsx")]
    [InlineData("r.html")]
    public void A_report_is_written_when_nothing_changes_or_all_is_refused(string name)
    {
        Assert.Equal(0, Outcome.Of("compare", Simple, Simple, Write("a.csv", Book.Split("\nE")[0]), "--report", PathOf("a" + name)).Code);
        Assert.Equal(1, Compare(Write("b.csv", "n,fire\nA,x"), "--by", "n", "--report", PathOf("b" + name)).Code);
        Assert.Equal(2, Directory.GetFiles(Folder, "?" + name).Length);
    }

    [Fact]
    public void The_report_needs_a_file_of_its_own()
    {
        string book = Workbook([[Text("fire")], [Number(100)]]);

        Compare(book, "--report", PathOf("r.pdf")).AssertUnusable("r.pdf", ".xlsx or .html");
        Compare(book, "--report", book).AssertUnusable("also an input");
        Compare(book, "--report", PathOf("r.xlsx"), "-o", PathOf("./r.xlsx")).AssertUnusable("--report and -o");
        Assert.Equal(["1.10"], Compare(book, "--report", PathOf("r.xlsx"), "-o", "-").Column("newPremium"));
    }

    private static string Squeeze(Outcome outcome) => Regex.Replace(outcome.Out, @" *\| *", "|").ReplaceLineEndings("\n");

    private static XElement BodyOf(string path) => XElement.Parse(Regex.Match(File.ReadAllText(path), "(?s)<body>.*</body>").Value);

    private Outcome Compare(string book, params string[] options) => Outcome.Of(["compare", Simple, NewEdition, book, .. options]);
}
