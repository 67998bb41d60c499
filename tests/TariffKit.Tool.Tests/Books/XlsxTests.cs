using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>Cells are given as the XML that Excel writes, and what the tool writes is read with another library.</summary>
public class XlsxTests : WorkbookSpace
{
    [Theory]
    [InlineData("territory", "><v>0.49999999999999994</v>", "500.00")]
    [InlineData("territory", "><v>0.9899999999999999</v>", "990.00")]
    [InlineData("additionalFactors.x", "><v>1.125</v>", "1125.00")]
    [InlineData("territory", "><f>1+1</f><v>2</v>", "2000.00")]
    [InlineData("territory", "><f>XLOOKUP(A2,Y:Y,Z:Z)</f><v>2</v>", "2000.00")]
    [InlineData("territory", "t='str'><f>\"\"</f><v></v>", "1000.00")]
    [InlineData("territory", Percent + "><v>0.95</v>", "950.00")]
    [InlineData("territory", "t='inlineStr'><is><t> 1,5 </t></is>", "1500.00")]
    [InlineData("deductiblePercent", PercentLabel + "><v>2</v>", "800.00")]
    [InlineData("alarm", "t='b'><v>1</v>", "900.00")]
    public void A_cell_gives_the_value_that_excel_shows(string header, string cell, string premium) =>
        Assert.Equal([premium], RateFile(Workbook([[Text("fire"), Text(header)], [Number(100_000), cell]])).Column("premium"));

    [Theory]
    [InlineData("territory", "t='e'><f>1/0</f><v>#DIV/0!</v>", "'#DIV/0!' is refused")]
    [InlineData("territory", "t='e'><v>#N/A</v>", "'#N/A' is refused")]
    [InlineData("territory", "t='e'><v>#SPILL!</v>", "is refused")]
    [InlineData("territory", "t='e'><f>A1:A9</f><v>#CALC!</v>", "is refused")]
    [InlineData("territory", "><f>1+1</f>", "saved without one")]
    [InlineData("territory", "><f>1+1</f><v></v>", "saved without one")]
    [InlineData("territory", Date + "><v>46419</v>", "'2027-02-01' is refused")]
    [InlineData("territory", Date + "><v>99999999</v>", "is refused")]
    [InlineData("deductiblePercent", Percent + "><v>0.02</v>", "may mean 2 or 0.02")]
    public void A_cell_without_a_sure_value_refuses_its_row(string header, string cell, string message) =>
        Assert.Contains(message, RateFile(Workbook([[Text("fire"), Text(header)], [Number(100_000), cell]])).Column("error")[0]);

    // 31 January 2027 is day 46,418 from 1900, and day 44,956 from 1904. To 28 February is one month, and to 1 March two.
    [Theory]
    [InlineData(false, 46_418, Date)]
    [InlineData(false, 46_418, "")]
    [InlineData(true, 44_956, Date)]
    [InlineData(true, 44_956, "")]
    public void Dates_follow_the_workbooks_date_system(bool from1904, int day, string style)
    {
        string start = $"{style}><v>{day}</v>";
        string book = Workbook(

            [
                [Text("fire"), Text("start"), Text("end")], [Number(100_000), start, Text("28.02.2027")],
                [
                    Number(100_000), start, Text("01.03.2027"),
                ],
            ],
            from1904: from1904);

        Assert.Equal(["200.00", "300.00"], RateFile(book).Column("premium"));
        Assert.Equal(0, Outcome.Of("rate", Simple, book, "-o", PathOf("out.xlsx")).Code);
        Assert.Equal(["200.00", "300.00"], RateFile(PathOf("out.xlsx"), "--result-prefix", "again.").Column("again.premium"));
    }

    [Fact]
    public void A_cell_under_a_merged_one_is_not_taken_for_empty()
    {
        Outcome outcome = RateFile(
            Workbook(
                [[Text("fire"), Text("territory")], [Number(100), Number(2)], [Number(100)]],
                "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));

        Assert.Equal(["2.00", ""], outcome.Column("premium"));
        Assert.Contains("merged", outcome.Column("error")[1]);
    }

    [Fact]
    public void The_workbook_keeps_its_cells_and_gains_numbers()
    {
        string book = Workbook(

            [
                [Text("Portfolio")],
                [],
                [Text("policy"), Text("note"), Text("fire")],
                [Padded + "><v>7</v>", Text("=1+1"), "><f>2*50000</f><v>100000</v>"],
                [Text("008"), Text("x"), Number(-1)],
            ]);

        Assert.Equal(1, Outcome.Of("rate", Simple, book, "-o", PathOf("out.xlsx")).Code);

        using var workbook = new XLWorkbook(PathOf("out.xlsx"));
        IXLWorksheet sheet = workbook.Worksheet(1);
        Assert.Equal<XLCellValue>(
            ["Portfolio", "premium", 7, "=1+1", 100_000, 1000, "008", Blank.Value],
            "A1 D3 A4 B4 C4 D4 A5 D5".Split(' ').Select(cell => sheet.Cell(cell).CachedValue));
        Assert.Equal(
            ("000000", "", "2*50000"),
            (sheet.Cell("A4").Style.NumberFormat.Format, sheet.Cell("B4").FormulaA1, sheet.Cell("C4").FormulaA1));
        Assert.StartsWith("sumInsured.fire: -1 is refused", sheet.Cell("G5").GetText());
        Assert.Contains("000007,'=1+1,100000,1000.00,", RateFile(book).Out);
    }

    [Fact]
    public void Csv_goes_into_xlsx_with_its_own_cells_as_text()
    {
        Assert.Equal(
            0, Outcome.Of("rate", Simple, Write("book.csv", "a;b;c;fire\n007;=1+1;a\u0001b;100,5"), "-o", PathOf("out.xlsx")).Code);

        AssertValid(PathOf("out.xlsx"));
        using var workbook = new XLWorkbook(PathOf("out.xlsx"));
        Assert.Equal<XLCellValue>(
            ["007", "=1+1", 100.5, 1.01], "A2 B2 D2 E2".Split(' ').Select(cell => workbook.Worksheet(1).Cell(cell).Value));
        Assert.Equal(["a\u0001b"], RateFile(PathOf("out.xlsx"), "--replace-results").Column("c"));
    }

    [Fact]
    public void A_saved_workbook_stays_valid_and_keeps_its_other_parts_through_two_runs()
    {
        using (var workbook = new XLWorkbook())
        {
            IXLWorksheet sheet = workbook.AddWorksheet("Book");
            sheet.Cell("A1").InsertData(new object[][] { ["policy", "fire"], ["A", 100], ["B", 200] }).CreateTable("Policies");
            sheet.Cell("A2").CreateComment().AddText("Checked");
            sheet.Column(1).Width = 40;
            sheet.SheetView.FreezeRows(1);
            workbook.AddWorksheet("Totals").Cell("A1").FormulaA1 = "SUM(Book!B:B)";
            workbook.SaveAs(PathOf("book.xlsx"));
        }

        Assert.Equal(0, Outcome.Of("rate", Simple, PathOf("book.xlsx"), "-o", PathOf("first.xlsx")).Code);
        Assert.Equal(
            0,
            Outcome.Of(
                "rate",
                Edit("a.json", ("\"ratePercent\": 1 ", "\"ratePercent\": 3 ")),
                PathOf("first.xlsx"),
                "-o",
                PathOf("out.xlsx"),
                "--replace-results").Code);

        AssertValid(PathOf("out.xlsx"));
        using var saved = new XLWorkbook(PathOf("out.xlsx"));
        IXLWorksheet book = saved.Worksheet("Book");
        Assert.Equal<XLCellValue>(["B", 200, 6, 6], book.Row(3).CellsUsed().Select(cell => cell.Value));
        Assert.Equal(
            ("Policies", "Checked", 40, 1),
            (book.Tables.Single().Name, book.Cell("A2").GetComment().Text, (int)book.Column(1).Width, book.SheetView.SplitRow));
        Assert.Equal("SUM(Book!B:B)", saved.Worksheet("Totals").Cell("A1").FormulaA1);
    }

    [Fact]
    public void A_formula_is_never_written_over() =>
        Outcome.Of(
            "rate",
            Simple,
            Workbook([[Text("fire"), Text("premium")], [Number(100), "><f>A2/100</f><v>1</v>"]]),
            "-o",
            PathOf("out.xlsx"),
            "--replace-results")
            .AssertUnusable("B2 holds a formula", "--result-prefix");

    [Fact]
    public void A_damaged_sheet_is_explained() =>
        RateFile(Workbook([[Text("fire")], [Number(100)], ["><v>1"]])).AssertUnusable("cannot be read as an xlsx");

    [Fact]
    public void Of_several_sheets_the_one_with_fields_is_priced_and_two_need_the_option()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell("A1").Value = "Read me";
        workbook.AddWorksheet("North").Cell("A1").InsertData(new object[] { "fire", 100 });
        workbook.SaveAs(PathOf("one.xlsx"));
        workbook.AddWorksheet("South").Cell("A1").InsertData(new object[] { "fire", 200 });
        workbook.SaveAs(PathOf("two.xlsx"));

        Assert.Equal(["1.00"], RateFile(PathOf("one.xlsx")).Column("premium"));
        Assert.Equal(["2.00"], RateFile(PathOf("two.xlsx"), "--sheet", "south").Column("premium"));
        RateFile(PathOf("two.xlsx")).AssertUnusable("'North', 'South'", "--sheet");
        RateFile(PathOf("two.xlsx"), "--sheet", "East").AssertUnusable("no sheet 'East'");
    }

    [Theory]
    [InlineData(new byte[] { 0xD0, 0xCF, 0x11, 0xE0, 1 }, "old xls")]
    [InlineData(new byte[] { (byte)'P', (byte)'K', 3, 4, 1 }, "cannot be read as an xlsx")]
    public void A_file_that_is_no_xlsx_is_explained(byte[] bytes, string message) =>
        RateFile(Write("book.xlsx", bytes)).AssertUnusable(message);
}
