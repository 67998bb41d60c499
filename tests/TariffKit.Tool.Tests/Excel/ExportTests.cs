using System.Text.Json;
using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

public class ExportTests : TableSpace
{
    [Theory]
    [MemberData(nameof(EverySpec))]
    public void Every_table_goes_out_and_comes_back_unchanged(string path, string language)
    {
        byte[] spec = File.ReadAllBytes(Repository.PathOf(path));
        Export(spec, language);
        AssertValid(Tables);

        var options = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
        using var json = JsonDocument.Parse(SpecText, options);
        using var workbook = new XLWorkbook(Tables);
        string[] ids = [.. workbook.Worksheet(1).Column(4).CellsUsed().Skip(1).Select(cell => cell.GetText())];
        Assert.Equal(ids.Length + 1, workbook.Worksheets.Count);
        Assert.Equal(
            json.RootElement.EnumerateObject().Where(part => part.Name != "examples").Sum(part => CountTables(part.Value)),
            ids.Count(id => id.Contains('.')));

        Outcome outcome = Import();
        Assert.Equal((0, "", $"The workbook has no change for {Spec}.\n"), (outcome.Code, outcome.Out, outcome.Error));
        Assert.Equal(spec, File.ReadAllBytes(Spec));
    }

    [Fact]
    public void Sheets_have_titles_and_a_full_table_of_two_keys_is_a_grid()
    {
        Export(Home);

        using var workbook = new XLWorkbook(Tables);
        Assert.Equal(
            ["Contents", "1 Base rates", "2 Ranges of factors", "3 Age", "4 Place", "5 Term. By months"],
            workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(["Title | Figure | Place in the spec | Value", "Fire | Base rate, % | risks.fire.ratePercent | 0.5"], Lines("1"));
        Assert.Equal("free | Allowed | factors.free.allowed | [0.50..0.9]; [1.1..2]", Lines("2")[1]);
        Assert.Equal(["Years | Coefficient", "[0..5] | 1", "(5..20] | 1.1", "> 20 | 1.25"], Lines("3"));
        Assert.Equal(["Walls ↓ / Floors → | 1 | [2..3]", "Brick | 1 | 1.5", "Wood | 2 | 3"], Lines("4"));
        Assert.Equal(["Months | Coefficient", "[1..6] | 0.7", "[7..11] | 0.9"], Lines("5"));
        Assert.True(Sheet(workbook, "3").Cell("B6").Value.IsNumber);
        Assert.Equal(4, Sheet(workbook, "3").SheetView.SplitRow);
    }

    [Theory]
    [InlineData(
        "en", "(any) | (given) | → 2.1 (any), (given)", "1; 3 | (not given) | (refused) No",
        "(except) 1; 3; > 20 000 | (not given) | 0.5", "(any other) |  | (refused)")]
    [InlineData(
        "ru", "(любое) | (указано) | → 2.1 (любое), (указано)", "1; 3 | (не указано) | (отказ) Нет",
        "(кроме) 1; 3; > 20 000 | (не указано) | 0.5", "(остальные) |  | (отказ)")]
    public void A_table_with_holes_is_rows_and_each_form_has_its_words(string language, params string[] rows)
    {
        Export(SpecOf("""
            { "by": ["a", "b"], "otherwise": "refuse", "rows": [
              ["-", { "not": null }, { "by": "b", "rows": [[">= 0", { "formula": "1 + b" }]] }],
              [["1", "3"], null, { "refuse": { "en": "No", "ru": "Нет" } }],
              [{ "not": ["1", "3", "> 20000"] }, null, 0.5]] }
            """), language);

        Assert.Equal(rows, Lines("2").Skip(1));
        Assert.Equal(""">= 0 | { "formula": "1 + b" }""", Lines("2.1")[1]);
    }

    [Theory]
    [InlineData("=HYPERLINK(1)")]
    [InlineData("'quoted'")]
    [InlineData("@a+b <i>&amp; _x0041_")]
    [InlineData("[a/b]: what? * \\\\ and a title that is far longer than a sheet's name may be 😀")]
    [InlineData("(any) → x; y")]
    [InlineData("1-3")]
    public void Any_title_stays_text_and_comes_back(string title)
    {
        string spec = With(Home, [.. new[] { "Place", "Wood", "Years", "Fire" }.Select(old => ($"\"{old}\"", $"\"{title}\""))]);
        Export(spec);
        AssertValid(Tables);

        using (var workbook = new XLWorkbook(Tables))
        {
            Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
            Assert.Equal(title.Replace(@"\\", @"\"), Sheet(workbook, "3").Cell("A4").GetText());
        }

        AssertImported(spec);
    }

    [Fact]
    public void Choices_that_share_a_title_go_by_their_ids()
    {
        Export(With(Home, ("\"Wood\"", "\"BRICK\""), ("\"Brick\"", "\"Straw\"")));

        Assert.Equal(["brick | 1 | 1.5", "wood | 2 | 3"], Lines("4").Skip(1));
    }

    [Fact]
    public void A_number_that_a_spreadsheet_would_round_goes_as_text()
    {
        string spec = With(Home, ("1.10", "1.1234567890123456789"), ("1.25", "1.25e0"), ("1.00", "0.000000000001"));
        Export(spec, "ru");

        Assert.Equal("(5..20] | 1,1234567890123456789", Lines("3")[2]);
        AssertImported(spec);
    }

    [Fact]
    public void Odd_corners_of_a_sound_spec_stop_neither_workbook()
    {
        string deep = Enumerable.Range(0, 20).Aggregate("2", (inner, _) => $$"""{ "by": "a", "rows": [[1, 3]], "otherwise": {{inner}} }""");
        string spec = $$"""
            { "format": 1, "currency": "RUB", "title": "Odd \ud800 \u0001 \uffff",
              "inputs": { "a": { "type": "integer", "title": "\u200b" },
                "c": { "type": "choice", "choices": { "x": "\ud800 \uffff", "y": "a\nb" } } },
              "values": { "z": { "choices": ["p", "q"], "value": "p" } },
              "sharedAdjustments": { "idle": [{ "multiply": { "by": "nothing", "rows": [[1, 2]] } }, { "add": "x" }] },
              "risks": { "m": { "title": "\ud800", "rate": {{deep}}, "per": 1000 } },
              "factors": { "k": { "value": { "by": "c", "rows": [["x", 2], ["y", { "refuse": "\ud800 z" }]] } } } }
            """;
        Export(spec);
        AssertValid(Tables);
        AssertImported(spec);

        Assert.Equal(0, Outcome.Of("template", Spec, "-o", Tables).Code);
        AssertValid(Tables);
    }

    [Fact]
    public void A_failed_export_leaves_the_old_file()
    {
        string many = string.Join(", ", Enumerable.Range(0, 1001).Select(row => $$"""[{{row}}, { "by": "b", "rows": [["-", 1]] }]"""));
        Write("home.tariff.json", SpecOf($$"""{ "by": "a", "gaps": "intended", "rows": [{{many}}] }"""));
        Write("tables.xlsx", "old");

        Outcome.Of("tables", "export", Spec, "-o", Tables).AssertUnusable("1,003 tables", "allowed 1,000");
        Outcome.Of("tables", "export", Spec, "-o", PathOf("tables.csv")).AssertUnusable("allowed an .xlsx file");
        Assert.Equal("old", File.ReadAllText(Tables));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [Fact]
    public void A_workbook_that_LibreOffice_has_saved_is_read()
    {
        Write("home.tariff.json", Home);
        File.Copy(Repository.PathOf("tests/TariffKit.Tool.Tests/Excel/home-libreoffice.xlsx"), Tables);

        AssertImported(With(Home, ("1.10", "1.21"), ("[\"wood\", 1, 2]", "[\"wood\", 1, 0.99]")));
    }

    private static int CountTables(JsonElement node) => node.ValueKind switch
    {
        JsonValueKind.Array => node.EnumerateArray().Sum(CountTables),
        JsonValueKind.Object => node.EnumerateObject().Sum(member => CountTables(member.Value) + (IsTable(member) ? 1 : 0)),
        _ => 0,
    };

    private static bool IsTable(JsonProperty member) => member.Name == "rows"
        || (member is { Name: "days" or "months" or "years", Value.ValueKind: JsonValueKind.Object }
            && member.Value.EnumerateObject().All(band => band.Name.Any(char.IsAsciiDigit)));
}
