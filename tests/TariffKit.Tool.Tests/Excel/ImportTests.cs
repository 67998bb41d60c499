using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>What an import writes.</summary>
public class ImportTests : TableSpace
{
    private const string Nested = """
        { "by": "a", "gaps": "intended", "rows": [
          [1, { "by": "b", "rows": [["<= 5", 1.5], /* note */ ["> 5", 2.5]] }],
          [2, { "refuse": { "en": "No", "ru": "Нет" } }],
          [3, 4]
        ] }
        """;

    [Fact]
    public void Changed_figures_go_back_and_are_listed()
    {
        Export(Home);
        Change(workbook =>
        {
            Sheet(workbook, "1").Cell("D5").Value = 0.45;
            Sheet(workbook, "2").Cell("D5").Value = "[0.50..0.95]; [1.1..2]; 3";
            Put(Sheet(workbook, "3"), 6, "(5..25]", 1.1);
            Put(Sheet(workbook, "3"), 7, "≥ 26", 1.3);
            Sheet(workbook, "4").Cell("C6").Value = "(refused) Too \"tall\"";
            Put(Sheet(workbook, "5"), 6, "[7..10]", "days/365");
            Put(Sheet(workbook, "5"), 7, 11, 1);
        });

        Outcome outcome = AssertImported(With(
            Home,
            ("0.50 }", "0.45 }"),
            ("0.9]\", \"[1.1..2]\"", "0.95]\", \"[1.1..2]\", \"3\""),
            ("(5..20]", "(5..25]"),
            ("\"> 20\", 1.25", "\">= 26\", 1.30"),
            ("\"[2..3]\", 3]", "\"[2..3]\", { \"refuse\": \"Too \\\"tall\\\"\" }]"),
            ("\"[7..11]\": 0.9", "\"[7..10]\": \"days/365\", \"11\": 1")));
        Assert.Contains("| 0.50 | 0.45 |", outcome.Out);
    }

    [Fact]
    public void A_grid_gains_and_loses_rows_and_columns()
    {
        Export(Home);
        Change("4", sheet =>
        {
            Put(sheet, 4, sheet.Cell("A4").Value, Blank.Value, "[2..3]", "> 3");
            Put(sheet, 5, "brick", Blank.Value, 1.5, 1.75);
            Put(sheet, 6, "Wood", Blank.Value, 3, "(no row)");
            Put(sheet, 7, "straw", Blank.Value, 5, 6);
        });

        AssertImported(With(
            Home,
            ("""["brick", 1, 1], ["brick", "[2..3]", 1.5],""", """["brick", "[2..3]", 1.5], ["brick", "> 3", 1.75],"""),
            ("""["wood", 1, 2], ["wood", "[2..3]", 3]""", "[\"wood\", \"[2..3]\", 3],\n      [\"straw\", \"[2..3]\", 5], [\"straw\", \"> 3\", 6]")));
    }

    [Theory]
    [InlineData("[[1, 2], [3, 4]]", "+5", "[[9, 7], [1, 2], [3, 4]]")]
    [InlineData("[[1, 2], [3, 4]]", "+6", "[[1, 2], [9, 7], [3, 4]]")]
    [InlineData("[ [ 1, 2 ], [ 3, 4 ] ]", "+7", "[ [ 1, 2 ], [ 3, 4 ], [ 9, 7 ] ]")]
    [InlineData("[[1,2],[3,4]]", "+7", "[[1,2],[3,4],[9,7]]")]
    [InlineData("[[1, 2]]", "+6", "[[1, 2], [9, 7]]")]
    [InlineData("[\n\t[1, 2], // one\n\t[3, 4] // three\n]", "+7", "[\n\t[1, 2], // one\n\t[3, 4], // three\n\t[9, 7]\n]")]
    [InlineData("[\r\n  [1, 2],\r\n  [3, 4],\r\n]", "+5", "[\r\n  [9, 7],\r\n  [1, 2],\r\n  [3, 4],\r\n]")]
    [InlineData("[\n  [1, 2],\n  [3, 4]]", "+7", "[\n  [1, 2],\n  [3, 4],\n  [9, 7]]")]
    [InlineData("[\n  [1,    2.50],\n  [3000, 4.25]\n]", "+7", "[\n  [1,    2.50],\n  [3000, 4.25],\n  [9,    7.00]\n]")]
    [InlineData("[\n  [1,   20],\n  [30, 400]\n]", "+6", "[\n  [1,   20],\n  [9,    7],\n  [30, 400]\n]")]
    [InlineData("[\n  [\n    1,\n    2\n  ]\n]", "+6", "[\n  [\n    1,\n    2\n  ],\n  [\n    9,\n    7\n  ]\n]")]
    [InlineData("[[1, /* own */ 2]]", "+6", "[[1, /* own */ 2], [9, 7]]")]
    [InlineData("[[1, 2], [3, 4], [5, 6]]", "-5", "[[3, 4], [5, 6]]")]
    [InlineData("[[1, 2], [3, 4], [5, 6]]", "-6", "[[1, 2], [5, 6]]")]
    [InlineData("[ [1, 2], [3, 4] ]", "-6", "[ [1, 2] ]")]
    [InlineData("[\n  [1, 2],\n  [3, 4]\n]", "-5", "[\n  [3, 4]\n]")]
    [InlineData("[\n  [1, 2], // one\n  [3, 4]\n]", "-6", "[\n  [1, 2] // one\n]")]
    [InlineData("[\n  [1, 2], // one\n  [3, 4],\n]", "-5", "[\n  // one\n  [3, 4],\n]")]
    [InlineData("[\n  [1, 2], // one\n  [3, 4]]", "-6", "[\n  [1, 2] // one\n  ]")]
    [InlineData("[\n  [1, 2],\n  [3, 4]]", "-6", "[\n  [1, 2]]")]
    public void Rows_come_and_go_in_the_layout_of_their_neighbours(string rows, string edit, string expected)
    {
        static string Table(string rows) => SpecOf($$"""{ "by": "a", "gaps": "intended", "rows": {{rows}} }""");
        Export(Table(rows));
        int row = edit[1] - '0';
        Change("2", sheet =>
        {
            if (edit[0] == '+')
            {
                Insert(sheet, row, 9, 7);
            }
            else
            {
                sheet.Row(row).Delete();
            }
        });

        AssertImported(Table(expected));
    }

    [Theory]
    [InlineData("utf-8", false, "\r\n")]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", true, "\r")]
    public void The_encoding_and_the_line_ends_stay(string name, bool hasMark, string newLine)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Bytes(string text) =>
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(("// Дом\n" + text).ReplaceLineEndings(newLine))];
        Export(Bytes(Home));
        Change("3", sheet => Insert(sheet, 5, "(not given)", 2));

        Assert.Equal(0, Import().Code);
        Assert.Equal(Bytes(With(Home, ("[\"[0..5]\"", "[null, 2.00],\n      [\"[0..5]\""))), File.ReadAllBytes(Spec));
    }

    [Fact]
    public void Sorted_hidden_and_filtered_rows_and_a_renamed_sheet_lose_nothing()
    {
        Export(Home);
        Change("3", sheet =>
        {
            sheet.Range("A5:B7").Sort(2, XLSortOrder.Descending);
            sheet.Cell("B7").Value = 0.95;
            sheet.AutoFilter.Column(2).GreaterThan(1.2);
            sheet.Row(7).Hide();
            sheet.Row(1).InsertRowsAbove(2);
            sheet.Cell("F1").Value = "Mine";
            sheet.Name = "Renamed";
        });

        AssertImported(With(Home, ("1.00]", "0.95]")));
    }

    [Theory]
    [InlineData("><v>0.9899999999999999</v>", "0.99")]
    [InlineData("><f>B5*1.2</f><v>1.2</v>", "1.20")]
    [InlineData("t='inlineStr'><is><t> 1,15 </t></is>", "1.15")]
    [InlineData("t='inlineStr'><is><t>115%</t></is>", "1.15")]
    [InlineData("t='inlineStr'><is><t>1.125</t></is>", "1.125")]
    [InlineData("><v>1.1000000000000001</v>", "1.10")]
    public void Cells_are_read_as_in_books(string xml, string expected)
    {
        Export(Home);
        EditPart(Tables, "xl/worksheets/sheet4.xml", "<x:c r=\"B6\".*?</x:c>", $"<c xmlns='{Main}' r='B6' {xml}</c>");

        AssertImported(With(Home, ("1.10", expected)));
    }

    [Fact]
    public void A_percent_format_is_taken_for_a_coefficient_and_refused_for_a_rate()
    {
        Export(Home);
        Change("3", sheet => sheet.Cell("B6").SetValue(1.15).Style.NumberFormat.Format = "0%");
        AssertImported(With(Home, ("1.10", "1.15")));

        Change("1", sheet => sheet.Cell("D5").SetValue(0.005).Style.NumberFormat.Format = "0.0%");
        AssertFault("Sheet '1 Base rates', cell D5", "may mean 0.5 or 0.005");
    }

    [Fact]
    public void Russian_sheets_take_decimal_commas_and_dates()
    {
        const string Inputs = """ "a": { "type": "number" }, "b": { "type": "date" } """;
        Export(SpecOf("""{ "by": ["a", "b"], "rows": [["[0..1.125]", ">= 2027-01-01", 1]], "otherwise": 2 }""", Inputs), "ru");
        Assert.Equal("[0..1,125] | >= 2027-01-01 | 1", Lines("2")[1]);
        Change("2", sheet =>
        {
            Put(sheet, 5, "[0..1,375]", "[01.02.2027..31.12.2027]", "1,125");
            Insert(sheet, 6, "1 000,5", new DateTime(2028, 3, 4), "(отказ)");
        });

        const string Rows = """[["[0..1.375]", "[2027-02-01..2027-12-31]", 1.125], [1000.5, "2028-03-04", "refuse"]]""";
        AssertImported(SpecOf($$"""{ "by": ["a", "b"], "rows": {{Rows}}, "otherwise": 2 }""", Inputs));
    }

    [Fact]
    public void The_row_for_other_values_is_added_changed_and_removed()
    {
        string plain = SpecOf("""{ "by": "a", "rows": [[1, 2]], "gaps": "intended" }""");
        Export(plain);
        Change("2", sheet => Put(sheet, 6, "(any other)", 3));
        AssertImported(With(plain, ("2]], ", "2]], \"otherwise\": 3, ")));

        Change("2", sheet => Put(sheet, 6, "(any other)", "(refused)"));
        AssertImported(With(plain, ("2]], ", "2]], \"otherwise\": \"refuse\", ")), "--overwrite");

        Change("2", sheet => sheet.Row(6).Clear());
        AssertImported(plain, "--overwrite");
    }

    [Fact]
    public void A_table_in_a_cell_moves_with_its_own_edits_and_a_refusal_keeps_its_other_language()
    {
        Export(SpecOf(Nested));
        Change(workbook =>
        {
            IXLWorksheet outer = Sheet(workbook, "2");
            outer.Cell("B7").Value = outer.Cell("B5").Value;
            outer.Cell("B5").Value = 4;
            Put(outer, 8, 4, "(refused) No");
            outer.Cell("B6").Value = "(refused) Never";
            Put(Sheet(workbook, "2.1"), 6, "> 5", 3.5);
            Put(Sheet(workbook, "2.1"), 7, "(any other)", 9);
        });

        AssertImported(SpecOf("""
            { "by": "a", "gaps": "intended", "rows": [
              [1, 4],
              [2, { "refuse": { "en": "Never", "ru": "Нет" } }],
              [3, { "by": "b", "rows": [["<= 5", 1.5], /* note */ ["> 5", 3.5]], "otherwise": 9 }],
              [4, { "refuse": { "en": "No", "ru": "Нет" } }]
            ] }
            """));
    }

    [Fact]
    public void A_table_in_a_deleted_row_goes_too_unless_it_was_edited()
    {
        Export(SpecOf(Nested));
        Change("2", sheet => sheet.Row(5).Delete());
        Change("2.1", sheet => sheet.Cell("B5").Value = 7);
        AssertFault("Sheet '2.1 1'", "no cell leads to it");

        Change("2.1", sheet => sheet.Delete());
        AssertImported(SpecOf(string.Join('\n', Nested.Split('\n').Where((_, line) => line != 1))));
    }

    [Fact]
    public void Ranges_keep_their_comments()
    {
        string spec = With(Home, ("0.9]\", \"[1.1..2]\"]", "0.9]\", // lowering\n \"[1.1..2]\" /* raising */]"));
        Export(spec);
        Change("2", sheet => sheet.Cell("D5").Value = "[1.1..2.5]");

        AssertImported(With(spec, ("\"[0.50..0.9]\", ", ""), ("[1.1..2]", "[1.1..2.5]")));
    }

    [Fact]
    public void Tiers_classes_and_corridors_take_edits()
    {
        string forms = Repository.Read("tests/TariffKit.Tool.Tests/Specs/every-form.jsonc");
        Export(forms);
        Change(workbook =>
        {
            workbook.Worksheets.Single(sheet => sheet.Name.EndsWith(" deed", StringComparison.Ordinal)).Cell("C6").Value = 5.5;
            workbook.Worksheets.Single(sheet => sheet.Name.Contains("baseRate")).Cell("B5").Value = "[3432..4500]; 5000";
        });
        AssertImported(With(forms, ("12, 5.05", "12, 5.5"), ("\"[3432..4118]\"", "[\"[3432..4500]\", \"5000\"]")));

        string shop = Repository.Read("tests/Data/format-1.1/shop.tariff.json");
        Export(shop);
        Change(workbook => Insert(workbook.Worksheets.Single(sheet => sheet.Name.EndsWith(" zone", StringComparison.Ordinal)), 6, 900, "LAND"));
        AssertImported(With(shop, ("\"city\"]], ", "\"city\"], [900, \"land\"]], ")));
    }

    [Fact]
    public void Broken_examples_and_a_broken_lock_are_reported_and_left()
    {
        string spec = File.ReadAllText(Repository.SpecPath("machinery-breakdown"));
        Export(spec);
        Change(workbook => workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.Value.Equals(0.9692))).Single().Value = 1.5);

        Outcome outcome = Import();
        Assert.Equal((1, With(spec, ("0.9692]", "1.5]"))), (outcome.Code, SpecText));
        Assert.Contains("| 0.9692 | 1.5 |", outcome.Out);
        Assert.Contains("error TK0301", outcome.Error);
        Assert.Matches("error TK0304: .* [0-9a-f]{32}", outcome.Error);
    }

    [Fact]
    public void A_new_gap_is_a_warning()
    {
        Export(Home);
        Change("3", sheet => sheet.Row(6).Clear());

        Outcome outcome = AssertImported(With(Home, ("      [\"(5..20]\", 1.10],\n", "")));
        Assert.Contains("Sheet '3 Age': warning TK0108: There is no row for age [6..20]", outcome.Error);
    }

    [Fact]
    public void A_large_table_goes_round()
    {
        const int Count = 50_000;
        static string Rows(int step, int count) => string.Join(',', Enumerable.Range(0, count).Select(row => $"\n[{row}, {row + step}]"));
        static string Large(int step, int count) => SpecOf($$"""{ "by": "a", "gaps": "intended", "rows": [{{Rows(step, count)}}] }""");
        Export(Large(1, Count));
        Change("2", sheet => sheet.Cell("A5").InsertData(Enumerable.Range(0, Count + 1000).Select(row => new[] { row, row + 2 })));

        AssertImported(Large(2, Count + 1000));
    }
}
