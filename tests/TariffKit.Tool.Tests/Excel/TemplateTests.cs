using System.Text.Json;
using ClosedXML.Excel;
using TariffKit.Specs;
using TariffKit.Tool.Templates;

namespace TariffKit.Tool.Tests;

public class TemplateTests : TableSpace
{
    /// <summary>Model-computed, for specs that have no examples.</summary>
    private static readonly Dictionary<string, string> Examples = new()
    {
        // 1% of 1,000 × 1.5 × 1.5 × 0.9 × 2 × 1.1 × 0.7 × 1.1
        ["simple.jsonc"] = """
            [{ "premium": 34.30, "request": { "sumInsured": { "fire": 1000 }, "term": { "months": 3 }, "retro": { "years": 1 },
              "inputs": { "alarm": true, "walls": "wood", "guards": [{ "age": 40 }, { "age": 20 }] },
              "factors": { "territory": 1.5, "theft": "raise" } } }]
            """,

        // The coefficient is 1.2 × 1.02 × 0.882 × 0.96. 4,000 times that is 4,145.54; the hull's rate goes up to 4.58 per 1,000; and 25.
        ["every-form.jsonc"] = """
            [{ "premium": 4629, "request": { "sumInsured": { "hull": 100000 }, "factors": { "territory": 1.2 },
              "inputs": { "vehicle": "car", "baseRate": 4000, "drivers": [{ "age": 45 }] } } }]
            """,
    };

    private string Book => PathOf("book.xlsx");

    [Theory]
    [MemberData(nameof(EverySpec))]
    public void A_filled_template_is_priced_as_the_examples_say(string relative, string language)
    {
        string path = Repository.PathOf(relative);
        using XLWorkbook workbook = Template(path, "--lang", language, "--records", "6");
        AssertValid(Book);
        RateWith(path, Book).AssertUnusable("has no contracts");

        Tariff tariff = SpecCompiler.Compile(File.ReadAllText(path), path).Tariff;
        TemplateColumn[] columns = new TemplateColumns(tariff, language == "ru" ? TariffLanguage.Russian : TariffLanguage.English).Pick(6);
        var options = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
        JsonElement examples = JsonDocument.Parse(File.ReadAllText(path), options).RootElement.TryGetProperty("examples", out JsonElement own)
            ? own
            : JsonDocument.Parse(Examples.GetValueOrDefault(Path.GetFileName(path), "[]")).RootElement;
        JsonElement[] priced = [.. examples.EnumerateArray().Where(example => example.TryGetProperty("premium", out _))];
        Assert.True(priced.Length > 0 || relative.StartsWith("tests", StringComparison.Ordinal));
        foreach ((int index, JsonElement example) in priced.Index())
        {
            Fill(workbook.Worksheet(1).Row(index + 2), columns, example.GetProperty("request"), "");
        }

        workbook.Worksheet(1).Cell("A2").Value = "000123";
        workbook.Worksheet(1).Cell(2, 2).Value = priced.Length > 0 ? workbook.Worksheet(1).Cell(2, 2).Value : 1;
        workbook.Save();
        Outcome outcome = RateWith(path, Book);
        Assert.Equal("000123", outcome.Column(columns[0].Header)[0]);
        Assert.Equal(
            priced.Select(example => example.GetProperty("premium").GetDecimal()),
            outcome.Column("premium").Take(priced.Length).Select(premium => decimal.Parse(premium, CultureInfo.InvariantCulture)));
        Assert.Contains($"Not fields, so not priced: '{columns[0].Header}'.", outcome.Error);
        Assert.DoesNotMatch("Assumed|Above the header|--map|--keep|gives no reasons", outcome.Error);
    }

    [Fact]
    public void Headers_are_titles_and_the_first_row_is_frozen()
    {
        using XLWorkbook workbook = Template(Simple, "--records", "2");
        IXLWorksheet sheet = workbook.Worksheet(1);

        string[] headers = [.. sheet.Row(1).CellsUsed().Select(cell => cell.GetText())];
        Assert.Equal(
            ["Policy number", "Sum insured: Fire", "Sum insured: Theft", "Alarm fitted", "walls", "deductiblePercent"], headers[..6]);
        Assert.Equal(["guards.0.age", "guards.1.age"], headers[6..8]);
        Assert.Equal(["Territory", "Theft history"], headers[^2..]);
        Assert.Equal((1, 1, "@"), (sheet.SheetView.SplitRow, sheet.LastRowUsed().RowNumber(), sheet.Cell("A500").Style.NumberFormat.Format));
    }

    [Fact]
    public void A_priced_template_keeps_its_drop_downs()
    {
        using XLWorkbook workbook = Template(Simple);
        Put(workbook.Worksheet(1), 2, "A-1", 1000, Blank.Value, "yes", "Light timber");
        workbook.Save();

        using var priced = new XLWorkbook(RateToXlsx(Book));
        Assert.Equal(18, priced.Worksheet(1).Row(1).CellsUsed(cell => cell.GetText() == "premium").Single().CellBelow().GetDouble());
        Assert.Equal(["Brick", "Light timber"], Offered(priced.Worksheet(1).Cell("E3")));
    }

    [Fact]
    public void Titles_that_clash_give_way_to_headers_that_do_not()
    {
        const string Inputs = """
            "a": { "title": "Same", "type": "integer" }, "b": { "title": "Same", "type": "integer" }, "c": { "title": "Premium", "type": "number" },
            "d": { "title": "Policy number", "type": "integer" }, "e": { "title": "=1+1", "type": "integer" }
            """;
        using XLWorkbook workbook = Template(Write("a.json", SpecOf("2", Inputs)));

        Assert.Equal(
            ["Reference", "Sum insured: main", "inputs.a", "inputs.b", "inputs.c", "Policy number", "=1+1"],
            workbook.Worksheet(1).Row(1).CellsUsed().Take(7).Select(cell => cell.GetText()));
    }

    [Fact]
    public void A_long_list_with_commas_drops_down_whole_and_long_hints_are_cut()
    {
        string[] titles = [.. Enumerable.Range(0, 300).Select(number => $"Town, district {number}")];
        string choices = string.Join(", ", titles.Select((title, number) => $"\"t{number}\": \"{title}\""));
        string inputs =
            $$""" "a": { "title": "{{new string('x', 200)}}", "type": "choice", "choices": { {{choices}}, "p": "Twin", "q": "Twin" } } """;
        using XLWorkbook workbook = Template(Write("a.json", SpecOf("2", inputs)));

        IXLDataValidation check = workbook.Worksheet(1).Cell("C1000").GetDataValidation();
        Assert.Equal([.. titles, "p", "q"], Offered(workbook.Worksheet(1).Cell("C1000")));
        Assert.Equal(32, check.InputTitle.Length);
        Assert.InRange(check.InputMessage.Length, 250, 255);
    }

    [Theory]
    [InlineData(""" "type": "number", "allowed": ["[0.5..0.99]", "(1.01..3)"] """, "0.5 0.99 1.02 2.999", "0.49 1 1.01 3 x")]
    [InlineData(""" "type": "integer", "allowed": ["< -5", "7", ">= 10"] """, "-6 7 10 999", "-5 8 10.5")]
    [InlineData(""" "type": "number", "decimals": 2 """, "0 1.25", "-1 1.255")]
    [InlineData(""" "type": "date", "allowed": ["[2027-01-01..2027-06-30]", "> 2027-12-31"] """, "46388 46568 46753", "46387 46569 46752 46400.5")]
    [InlineData(""" "type": "integer", "allowed": [MANY] """, "1000 1390", "999 1391")]
    public void A_range_check_takes_just_what_is_allowed(string input, string taken, string refused)
    {
        input = input.Replace("MANY", string.Join(", ", Enumerable.Range(100, 40).Select(number => number * 10)));
        using XLWorkbook workbook = Template(Write("a.json", SpecOf("2", $"\"a\": {{ {input} }}")));

        Assert.All(taken.Split(' '), value => Assert.True(Takes(workbook.Worksheet(1).Cell("C2"), value), value));
        Assert.All(refused.Split(' '), value => Assert.False(Takes(workbook.Worksheet(1).Cell("C2"), value), value));
    }

    [Fact]
    public void A_sum_may_be_zero_and_a_factor_one()
    {
        using XLWorkbook workbook = Template(Write("a.json", Home));
        IXLCell sum = workbook.Worksheet(1).Cell("B2");
        IXLCell factor = workbook.Worksheet(1).Row(1).CellsUsed(cell => cell.GetText() == "free").Single().CellBelow();

        Assert.Equal([true, false, true, false], [Takes(sum, "0"), Takes(sum, "-1"), Takes(factor, "1"), Takes(factor, "1.05")]);
        Assert.Equal("Allowed: an amount above zero. Empty: the risk is not insured.", sum.GetDataValidation().InputMessage);
    }

    [Fact]
    public void A_Russian_template_has_no_English()
    {
        using XLWorkbook workbook = Template(Repository.SpecPath("machinery-breakdown"), "--lang", "ru");

        IEnumerable<string> texts = workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed().Select(cell => cell.GetText()).Append(sheet.Name))
            .Concat(workbook.Worksheet(1).DataValidations.SelectMany(check => new[] { check.InputTitle, check.InputMessage, check.ErrorMessage }));
        Assert.All(texts, text => Assert.DoesNotMatch("[a-z]", text.Replace("tariffkit rate", "")));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("many")]
    public void A_wrong_count_of_records_is_refused(string count) =>
        Outcome.Of("template", Simple, "-o", Book, "--records", count).AssertUnusable("--records", "from 1 to 1,000");

    private static bool Takes(IXLCell cell, string value)
    {
        cell.Value = double.TryParse(value, CultureInfo.InvariantCulture, out double number) ? number : value;
        return cell.Worksheet.Evaluate(cell.GetDataValidation().Value).GetBoolean();
    }

    private static string[] Offered(IXLCell cell) =>
        [.. cell.Worksheet.Workbook.Range(cell.GetDataValidation().Value.TrimStart('=')).Cells().Select(item => item.GetText())];

    // Choices are picked from the drop-downs, by their places.
    private static void Fill(IXLRow row, TemplateColumn[] columns, JsonElement node, string path)
    {
        if (node.ValueKind is JsonValueKind.Object or JsonValueKind.Array)
        {
            IEnumerable<(string, JsonElement)> parts = node.ValueKind == JsonValueKind.Object
                ? node.EnumerateObject().Select(member => (member.Name, member.Value))
                : node.EnumerateArray().Select((item, index) => ($"{index}", item));
            foreach ((string key, JsonElement part) in parts)
            {
                Fill(row, columns, part, $"{path}.{key}".TrimStart('.'));
            }

            return;
        }

        int column = Array.FindIndex(columns, column => column.Field?.Path == path);
        if (column < 0)
        {
            Assert.Matches(@"^(additionalFactors|reasons)\.|^term\.(days|months)$", path);
            IXLRow header = row.Worksheet.Row(1);
            IXLCell added = header.CellsUsed(cell => cell.GetText() == path).SingleOrDefault() ?? header.LastCellUsed().CellRight().SetValue(path);
            row.Cell(added.Address.ColumnNumber).Value = node.ToString();
            return;
        }

        TariffField field = columns[column].Field.Field;
        IXLCell cell = row.Cell(column + 1);
        int choice = field.Choices.Select(choice => choice.Id).ToList().IndexOf(node.ToString());
        cell.Value = field.Type switch
        {
            TariffFieldType.Boolean => Offered(cell)[node.GetBoolean() ? 0 : 1],
            TariffFieldType.Choice when choice >= 0 => Offered(cell)[choice],
            TariffFieldType.Date => node.GetDateTime(),
            _ => node.ValueKind == JsonValueKind.Number ? node.GetDouble() : node.GetString(),
        };
    }

    private XLWorkbook Template(string spec, params string[] options)
    {
        var outcome = Outcome.Of(["template", spec, "-o", Book, .. options]);
        Assert.True(outcome.Code == 0, outcome.Error);
        return new XLWorkbook(Book);
    }
}
