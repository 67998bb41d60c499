using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>What stops an import, and what it must not lose.</summary>
public class ImportFaultTests : TableSpace
{
    public static TheoryData<string, string, string, string> BadCells { get; } = new()
    {
        { "3", "B6", "much", "cell B6: 'much' is refused; expected a number" },
        { "3", "B6", "1,125", "cell B6: '1,125' is refused; expected a number that can be read in one way only: 1.125 or 1125" },
        { "3", "B6", "", "cell B6: The cell is empty" },
        { "3", "B6", "-1", "cell B6: error TK0104" },
        { "3", "B6", "{ \"formula\": ", "cell B6: '{ \"formula\":' is refused" },
        { "3", "B6", "{ \"formula\": \"1 + size\" }", "cell B6: error TK0105" },
        { "3", "B6", "→ 4 Place", "cell B6: '→ 4 Place' is refused" },
        { "3", "A6", "5-20", "cell A6: '5-20' is refused; expected a number, or a range" },
        { "3", "A6", "(20..5]", "cell A6: error TK0101" },
        { "3", "A6", "(5..21]", "cell A7: error TK0107: This row and that of cell A6 both hold age 21" },
        { "3", "A7", "[0..5]", "cell A7: error TK0107: This row and that of cell A5" },
        { "3", "A4", "Months", "cell A4: The header is 'Months', and must be 'Years'" },
        { "3", "C4", "New", "cell C4: 'New' is no part of the table" },
        { "3", "D6", "1.3", "cell D6: '1.3' is no part of the table" },
        { "3", "A12", "Checked", "cell A12: 'Checked' is no part of the table" },
        { "3", "B8", "3.35", "cell A8: The cell is empty" },
        { "4", "C6", "", "cell C6: The cell is empty. Give its value, (refused), or (no row)" },
        { "4", "C4", "[1..3]", "cell C5: error TK0107: This row and that of cell B5" },
        { "4", "C4", "", "cell C5: '1.5' is no part of the table" },
        { "4", "D4", "4", "cell D5: The cell is empty" },
        { "4", "A6", "Glass", "cell A6: 'Glass' is refused; expected one of: Brick, Wood, Straw" },
        { "5", "A6", "[8..11]", "By months': error TK0106: The scale has nothing for month 7" },
        { "5", "A6", "[6..11]", "cell A6: error TK0102" },
        { "5", "A6", "7; 8", "cell A6: '7; 8' is refused" },
        { "2", "D5", "[0.5..1.2]; [1.1..2]", "cell D5: error TK0102" },
        { "1", "A5", "Flood", "cell A5: This row is repeated, new or renamed" },
        { "1", "D5", "0", "cell D5: error TK0104" },
    };

    [Theory]
    [MemberData(nameof(BadCells))]
    public void A_fault_names_its_sheet_and_cell(string sheet, string cell, string text, string message)
    {
        Export(Home);
        Change(workbook =>
        {
            Sheet(workbook, sheet == "1" ? "3" : "1").Cell(sheet == "1" ? "B5" : "D5").Value = 0.75;
            Sheet(workbook, sheet).Cell(cell).Value = text;
        });

        AssertFault($"Sheet '{sheet} ", message, "is left as it was");

        // What is not the user's own text, a name in the spec or a code, is Russian.
        string russian = Import("--lang", "ru").Error.Replace(Spec, "");
        const string Names = @"«.*?»|tariffkit|TK\d+|\b[A-Z]\d+|Brick, Wood, Straw|\b(age|walls|floors|brick|wood)\b|\((refused|any|no row)\)";
        Assert.DoesNotMatch("[A-Za-z]", Regex.Replace(russian, Names, ""));
    }

    [Fact]
    public void Every_cell_that_a_spreadsheet_has_spoilt_is_named()
    {
        Export(Home);
        Change(workbook =>
        {
            Sheet(workbook, "3").Cell("A5").Value = new DateTime(2027, 3, 1);
            Sheet(workbook, "3").Cell("B5").Value = XLError.NoValueAvailable;
            Sheet(workbook, "3").Range("B6:B7").Merge();
            Sheet(workbook, "4").Cell("B5").SetValue(2).Style.NumberFormat.Format = "[$€-1] 0.00";
            Sheet(workbook, "4").Cell("B6").Value = true;
        });
        EditPart(Tables, "xl/worksheets/sheet6.xml", "<x:c r=\"B6\".*?</x:c>", $"<c xmlns='{Main}' r='B6'><f>B5+0.1</f></c>");

        AssertFault(
            "cell A5: '2027-03-01' is refused; expected no date",
            "cell B5: '#N/A' is refused",
            "cell B7: The cell is merged",
            "cell B5: '2' is refused; expected an amount in the tariff's currency",
            "cell B6: 'TRUE' is refused",
            "cell B6: '=B5+0.1' is refused; expected a value, and this formula was saved without one");
    }

    [Fact]
    public void Workings_under_a_table_are_not_taken_for_rows()
    {
        Export(SpecOf("""{ "by": "a", "interpolate": { "below": "hold", "above": "hold" }, "rows": [[1, 1], [10, 2]] }"""));
        Change("2", sheet => Put(sheet, 9, 11, 3));

        AssertFault("cell A9: These new rows stand apart");
    }

    [Fact]
    public void A_table_cannot_be_emptied_nor_a_plain_figure_removed()
    {
        Export(With(Home, ("0.50 }", "0.50 }, \"theft\": { \"ratePercent\": 1 }")));
        Change("3", sheet => sheet.Rows(5, 7).Delete());
        Change("1", sheet => sheet.Row(5).Delete());

        AssertFault("Sheet '3 Age': A table must have from 1 to 100,000 rows", "The row of 'Fire' (risks.fire.ratePercent) is gone");
    }

    [Fact]
    public void A_missing_or_copied_sheet_is_a_fault_and_one_of_the_users_own_is_named()
    {
        Export(Home);
        Change(workbook => workbook.AddWorksheet("Mine").Cell("A1").Value = 1.05);
        Assert.Contains("Sheet 'Mine': It is no table of the tariff", AssertImported(Home).Error);

        Change("3", sheet => sheet.CopyTo("Copy"));
        Change("4", sheet => sheet.Delete());
        Change("5", sheet => sheet.Row(3).Delete());
        AssertFault(
            "Sheet 'Copy': It has the same table as '3 Age'", "The sheet '4 Place' is missing", "'5 Term. By months' is missing, or has lost");
    }

    [Fact]
    public void Only_this_tariffs_own_workbook_is_taken()
    {
        Export(Home);
        Write("home.tariff.json", With(Home, ("\"Home\"", "\"Flat\"")));
        AssertFault("has the tables of the tariff Home, and this spec is Flat");

        Change(workbook => workbook.Worksheet(1).Delete());
        AssertFault("is not a workbook from 'tariffkit tables export'");

        Write("tables.xlsx", "a,b\n1,2");
        AssertFault("is not a workbook from");
    }

    [Fact]
    public void An_older_workbook_does_not_undo_a_change_in_the_text()
    {
        Export(Home);
        string changed = With(Home, ("1.25", "1.35"), ("\"term\"", "\"retro\": { \"years\": { \"1\": 1.1 } }, \"term\""));
        Write("home.tariff.json", changed);
        Change("5", sheet => sheet.Cell("B5").Value = 0.6);

        Outcome outcome = AssertImported(With(changed, ("0.7,", "0.6,")));
        Assert.Contains("Sheet '3 Age': The table has changed in the spec since the export, and this sheet has not", outcome.Error);
        Assert.Contains("is not in the workbook, and stays", outcome.Error);

        Change("3", sheet => sheet.Cell("B5").Value = 0.95);
        AssertFault("Sheet '3 Age': Since the export, the table has changed both here and in the spec", "--overwrite");
        Assert.Contains("| 1.35 | 1.25 |", AssertImported(With(changed, ("0.7,", "0.6,"), ("1.35", "1.25"), ("1.00", "0.95")), "--overwrite").Out);
    }

    [Fact]
    public void Layout_and_comments_may_change_after_an_export()
    {
        Export(Home);
        string changed = With(Home, ("1.10]", "1.1 /* was 1.2 */ ]"), ("\"Straw\"", "\"Straw\", \"glass\": \"Glass\""));
        Write("home.tariff.json", changed);
        Change("3", sheet => sheet.Cell("B7").Value = 1.5);
        Change("4", sheet => sheet.Cell("A6").Value = "Glass");

        AssertImported(With(changed, ("1.25", "1.5"), ("[\"wood\", 1", "[\"glass\", 1"), ("[\"wood\", \"", "[\"glass\", \"")));
    }

    [Fact]
    public void Titles_that_have_changed_places_do_not_swap_the_figures()
    {
        Export(With(Home, ("\"Brick\"", "\"Hard\""), ("\"Wood\"", "\"Soft\"")));
        Write("home.tariff.json", With(Home, ("\"Brick\"", "\"Soft\""), ("\"Wood\"", "\"Hard\"")));
        Change("4", sheet => sheet.Cell("B5").Value = 1.1);

        AssertFault("changed both here and in the spec");
    }

    [Fact]
    public void Rules_that_have_changed_places_do_not_take_each_others_edits()
    {
        static string Rule(string walls) => $$"""{ "when": { "walls": "{{walls}}" }, "months": { "[1..11]": 0.7 } }""";
        static string Rules(string first, string second) =>
            With(Home, ("""{ "months": { "[1..6]": 0.7, "[7..11]": 0.9 } }""", $"[{Rule(first)}, {Rule(second)}]"));
        Export(Rules("brick", "wood"));
        Write("home.tariff.json", Rules("wood", "brick"));
        Change("5", sheet => sheet.Cell("B5").Value = 0.8);

        AssertFault("changed both here and in the spec");
    }

    [Fact]
    public void An_edited_sheet_whose_table_is_gone_is_a_fault()
    {
        Export(Home);
        Write("home.tariff.json", With(Home, ("\"place\"", "\"site\"")));
        Assert.Contains("Sheet '4 Place': The spec no longer has this table", AssertImported(SpecText).Error);

        Change("4", sheet => sheet.Cell("B5").Value = 1.1);
        AssertFault("Sheet '4 Place': It was edited, but the spec no longer has this table");
    }

    [Fact]
    public void A_fault_outside_the_workbook_has_its_line_in_the_spec()
    {
        Export(With(Home, ("0.9 } }", "0.9 },\n\"overYear\": \"proRata\" }")));
        Change("3", sheet => Insert(sheet, 5, "(not given)", 2));
        Change("5", sheet => Put(sheet, 7, 12, 1.1));

        AssertFault("home.tariff.json, line 24: error TK0111");
    }

    [Fact]
    public void Broken_examples_are_told_in_Russian_with_their_figures()
    {
        const string Example = """ "examples": [{ "request": { "sumInsured": { "fire": 1000000 } }, "premium": 5000 }], "term" """;
        Export(With(Home, ("\"term\"", Example)), "ru");
        Change("1", sheet => sheet.Cell("D5").Value = 0.55);

        Outcome outcome = Import("--lang", "ru");
        Assert.Equal(1, outcome.Code);
        Assert.Contains("строка 23: ошибка TK0301: Пример больше не сходится: ожидается 5\u00A0000, получено 5\u00A0500,00.", outcome.Error);
    }
}
