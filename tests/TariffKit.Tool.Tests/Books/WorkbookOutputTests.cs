using System.Xml.Linq;
using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>How results look in a workbook. The simple tariff adds five columns.</summary>
public class WorkbookOutputTests : WorkbookSpace
{
    private static readonly object[][] Rows = [["policy", "fire"], ["A-1", 100], ["A-2", -1]];

    [Fact]
    public void The_table_takes_in_the_results_and_the_columns_before_them()
    {
        string book = Saved(Rows, sheet =>
        {
            sheet.Range("A1:B3").CreateTable("Policies");
            sheet.Cell("C2").Value = "no header";
            sheet.Cell("D1").Value = "policy";
        });

        using var saved = new XLWorkbook(RateToXlsx(RateToXlsx(book), "--replace-results"));

        IXLTable table = saved.Worksheet(1).Tables.Single();
        string[] headers = ["policy", "fire", "ColumnC", "policy2", "premium", "premium.fire", "premium.theft", "error", "warning"];
        Assert.Equal(("A1:I3", "A1:I3"), (table.RangeAddress.ToString(), table.AutoFilter.Range.RangeAddress.ToString()));
        Assert.Equal(headers, table.Fields.Select(field => field.Name));
        Assert.Equal(headers, saved.Worksheet(1).Row(1).CellsUsed().Select(cell => cell.GetText()));
    }

    [Fact]
    public void A_table_that_cannot_grow_is_told_of()
    {
        string book = Saved(Rows, sheet =>
        {
            sheet.Range("A1:B3").CreateTable("Policies");
            sheet.Cell("D1").InsertData(new object[] { "other", 1 }).CreateTable("Other");
        });

        Assert.Contains("outside the table 'Policies'", Outcome.Of("rate", Simple, book, "-o", PathOf("out.xlsx")).Error);
    }

    [Fact]
    public void The_filter_and_the_print_area_take_them_in()
    {
        string output = RateToXlsx(Saved(Rows, sheet =>
        {
            sheet.Range("A1:B3").SetAutoFilter();
            sheet.PageSetup.PrintAreas.Add("A1:B3");
        }));

        using var saved = new XLWorkbook(output);
        Assert.Equal("A1:G3", saved.Worksheet(1).AutoFilter.Range.RangeAddress.ToString());
        Assert.Equal(2, ReadPart(output, "xl/workbook.xml").Split("Book!$A$1:$G$3").Length - 1);
    }

    [Fact]
    public void They_are_visible_and_wide_enough_whatever_the_columns_were()
    {
        string book = Workbook([[Text("policy"), Text("fire")], [Text("A-1"), Number(100)]]);
        EditPart(book, "xl/sheet.xml", "<sheetData>", "<cols><col min='1' max='16384' width='5' hidden='1'/></cols>$0");

        XElement[] columns = [.. XElement.Parse(ReadPart(RateToXlsx(book), "xl/sheet.xml")).Descendants(XName.Get("col", Main))];

        Assert.Equal(
            [(1, 2), (3, 3), (4, 4), (5, 5), (6, 6), (7, 7), (8, 16_384)],
            columns.Select(c => ((int)c.Attribute("min"), (int)c.Attribute("max"))));
        Assert.All(columns[1..^1], column => Assert.True((double)column.Attribute("width") >= 18 && column.Attribute("hidden") is null));
        Assert.All([columns[0], columns[^1]], column => Assert.Equal(5, (double)column.Attribute("width")));
    }

    [Fact]
    public void They_take_the_books_style_and_a_refused_row_stands_out_until_it_is_mended()
    {
        string first = RateToXlsx(Saved(Rows, sheet =>
        {
            sheet.Range("A1:B1").Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.Navy);
            sheet.Range("A2:B3").Style.Font.SetFontName("Times New Roman").Border.SetBottomBorder(XLBorderStyleValues.Thin);
        }));

        using var saved = new XLWorkbook(first);
        IXLStyle Style(string cell) => saved.Worksheet(1).Cell(cell).Style;
        Assert.Equal(Style("B1"), Style("G1"));
        Assert.All(
            ["C2", "G2", "F3"],
            cell =>
                Assert.Equal(("Times New Roman", XLBorderStyleValues.Thin), (Style(cell).Font.FontName, Style(cell).Border.BottomBorder)));
        Assert.Equal((4, XLFillPatternValues.None), (Style("C2").NumberFormat.NumberFormatId, Style("C2").Fill.PatternType));
        Assert.All(["C3", "F3"], cell => Assert.Equal(XLColor.FromHtml("#FFC7CE"), Style(cell).Fill.BackgroundColor));

        EditPart(first, "xl/worksheets/sheet1.xml", "v>-1<", "v>1<");
        using var mended = new XLWorkbook(RateToXlsx(first, "--replace-results"));
        Assert.Equal(XLFillPatternValues.None, mended.Worksheet(1).Cell("C3").Style.Fill.PatternType);
    }

    [Theory]
    [InlineData("Z1000", " ", "C1")]
    [InlineData("D1000", " ", "C1")]
    [InlineData("XFD1048576", "stray", "C1")]
    [InlineData("XFD1", "stray", "C1")]
    [InlineData("D2", "note", "E1")]
    public void A_stray_cell_stays_and_moves_the_results_only_if_it_is_in_their_way(string cell, string text, string first)
    {
        string book = Saved(Rows[..2], sheet => sheet.Cell(cell).Value = text);

        var outcome = Outcome.Of("rate", Simple, book, "-o", PathOf("out.xlsx"));

        using var saved = new XLWorkbook(PathOf("out.xlsx"));
        Assert.Equal(
            (0, "premium", text), (outcome.Code, saved.Worksheet(1).Cell(first).GetText(), saved.Worksheet(1).Cell(cell).GetText()));
        Assert.InRange(outcome.Error.Length + Outcome.Of("compare", Simple, Simple, book).Error.Length, 1, 2000);
    }

    [Fact]
    public void Formulas_over_the_results_lose_their_old_values_and_no_others_do()
    {
        string book = Saved(Rows, sheet =>
        {
            IXLWorksheet summary = sheet.Workbook.AddWorksheet("Свод 1");
            sheet.Workbook.DefinedNames.Add("Premiums", sheet.Range("C2:C3"));
            string[] formulas = ["SUM(Book!C:C)", "A1*2", "SUM(Premiums)", "SUM(Book!B2:B3)", "A4+1", "\"Book!C2\""];
            Array.ForEach([.. formulas.Index()], formula => summary.Cell(formula.Index + 1, 1).FormulaA1 = formula.Item);
            sheet.Cell("Z1").FormulaA1 = "'Свод 1'!A2";
        });

        string output = RateToXlsx(book);

        Assert.Equal(["A4", "A5", "A6"], CalculatedCells(output, "xl/worksheets/sheet2.xml"));
        Assert.Empty(CalculatedCells(output, "xl/worksheets/sheet1.xml"));
    }

    [Fact]
    public void Its_own_output_gives_the_same_again_and_again()
    {
        string book = Workbook(
        [
            [Text("policy"), Text("fire"), Text("territory")],
            [Text("A-1"), Number(100), "t='str'><f>IF(B2>100,2,\"\")</f><v></v>"],
            [Text("A-2"), Formula("2*100", 200), Formula("IF(B3>100,2,\"\")", 2)],
            [Text("Итого"), Formula("SUM(B2:B3)", 300)],
        ]);
        string first = RateToXlsx(book);
        EditPart(first, "xl/sheet.xml", "<c r=\"G4\"|<c r=\"H4\"", "<c r='D4'><f>SUM(D2:D3)</f><v>5</v></c>$0");

        string second = RateToXlsx(first, "--replace-results"), third = RateToXlsx(second, "--replace-results");

        Assert.Equal(["1.00", "4.00", ""], RateFile(third, "--replace-results").Column("premium"));
        Assert.Contains("<f>SUM(D2:D3)</f></c>", ReadPart(third, "xl/sheet.xml"));
        Assert.All(["xl/sheet.xml", "xl/styles.xml"], part => Assert.Equal(ReadPart(second, part), ReadPart(third, part)));
    }

    [Fact]
    public void The_premium_of_a_deleted_contract_does_not_stay()
    {
        string book = Workbook([[Text("fire"), Text("premium")], [Number(100), Number(5)], [">", Number(7)]]);

        using var saved = new XLWorkbook(RateToXlsx(book, "--replace-results"));

        Assert.Equal<XLCellValue>([1, Blank.Value], "B2 B3".Split(' ').Select(cell => saved.Worksheet(1).Cell(cell).Value));
    }

    [Fact]
    public void A_table_that_a_query_fills_lists_the_results_as_its_own_columns()
    {
        string book = Saved(Rows, sheet => sheet.Range("A1:B3").CreateTable("Policies"));
        WritePart(book, "xl/tables/_rels/table1.xml.rels", $"""
            <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
            <Relationship Id='q' Type='{Relations}/queryTable' Target='../query.xml'/></Relationships>
            """);
        WritePart(book, "xl/query.xml", $"""
            <queryTable xmlns='{Main}' name='q' connectionId='1'><queryTableRefresh nextId='3'><queryTableFields count='2'>
            <queryTableField id='1' tableColumnId='1'/><queryTableField id='2' tableColumnId='2'/>
            </queryTableFields></queryTableRefresh></queryTable>
            """);

        Outcome.Of("rate", Simple, book, "-o", PathOf("out.xlsx"));

        XElement refresh = XElement.Parse(ReadPart(PathOf("out.xlsx"), "xl/query.xml")).Elements().Single();
        Assert.Equal((8, 5), ((int)refresh.Attribute("nextId"), (int)refresh.Attribute("unboundColumnsRight")));
        Assert.Equal(Enumerable.Range(1, 7), refresh.Elements().Elements().Select(field => (int)field.Attribute("tableColumnId")));
    }

    [Fact]
    public void Rich_text_and_shared_formulas_are_copied()
    {
        const string Rich = "t='inlineStr'><is><r><rPr><b/></rPr><t>A</t></r><r><t xml:space='preserve'> &amp; B</t></r></is>";
        string book = Workbook(
        [
            [Text("client"), Text("fire")],
            [Rich, "><f t='shared' ref='B2:B3' si='0'>ROW()*50</f><v>100</v>"],
            [Text("C"), "><f t='shared' si='0'/><v>150</v>"],
        ]);

        using var saved = new XLWorkbook(RateToXlsx(book));

        Assert.Equal([("A", true), (" & B", false)], saved.Worksheet(1).Cell("A2").GetRichText().Select(run => (run.Text, run.Bold)));
        Assert.Equal(("ROW()*50", 1.5), (saved.Worksheet(1).Cell("B3").FormulaA1, saved.Worksheet(1).Cell("C3").GetDouble()));
    }

    [Fact]
    public void Csv_gives_its_fields_as_numbers_and_dates()
    {
        string book = Write(
            "book.csv",
            "Полис;Пожар;Начало;Окончание;territory;Дата\n000123;100 000,50 руб.;31.01.2027;28.02.2027;95%;01.01.2027\nA;5 USD;x;;;");

        string output = RateToXlsx(book);

        using var saved = new XLWorkbook(output);
        Assert.Equal<XLCellValue>(
            ["000123", 100_000.5, new DateTime(2027, 1, 31), new DateTime(2027, 2, 28), 0.95, "01.01.2027", 190, "5 USD", "x"],
            "A2 B2 C2 D2 E2 F2 G2 B3 C3".Split(' ').Select(cell => saved.Worksheet(1).Cell(cell).Value));
        Assert.Equal(["190.00", ""], RateFile(output, "--replace-results").Column("premium"));
    }

    private static IEnumerable<string> CalculatedCells(string path, string part) =>
        from cell in XElement.Parse(ReadPart(path, part)).Descendants(XName.Get("c", Main))
        where cell.Element(XName.Get("f", Main)) is not null && cell.Element(XName.Get("v", Main)) is not null
        select (string)cell.Attribute("r");
}
