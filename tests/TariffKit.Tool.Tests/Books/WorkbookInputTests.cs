using System.IO.Compression;
using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>Workbooks as other programs than Excel write them, and files that only have a workbook's name.</summary>
public class WorkbookInputTests : WorkbookSpace
{
    private const string Links = "xl/_rels/workbook.xml.rels";

    private string Plain => Saved([["policy", "fire"], ["A-1", 100], ["A-2", 200]]);

    [Theory]
    [InlineData("xl/sharedStrings.xml", "xl/SharedStrings.xml")]
    [InlineData("xl/worksheets/sheet1.xml", @"XL\Worksheets\Sheet1.xml")]
    public void A_parts_name_may_be_spelt_otherwise(string part, string name)
    {
        string book = Plain, text = ReadPart(book, part);
        WritePart(book, part, null);
        WritePart(book, name, text);

        AssertPriced(RateToXlsx(book));
    }

    [Fact]
    public void A_listed_part_may_be_missing()
    {
        string book = Plain;
        EditPart(book, Links, "</Relationships>", $"<Relationship Id='gone' Type='{Relations}/calcChain' Target='calcChain.xml'/>$0");
        WritePart(book, "xl/styles.xml", null);

        AssertPriced(RateToXlsx(book));
    }

    [Fact]
    public void A_macro_sheet_is_passed_over_and_kept()
    {
        const string Macros = "<macrosheet xmlns='http://schemas.microsoft.com/office/excel/2006/main'/>";
        string book = Workbook([[Text("fire")], [Number(100)]]);
        EditPart(
            book,
            Links,
            "</Relationships>",
            "<Relationship Id='m' Type='http://schemas.microsoft.com/office/2006/relationships/xlMacrosheet' Target='m.xml'/>$0");
        EditPart(book, "xl/workbook.xml", "<sheets>", "$0<sheet name='Macro1' sheetId='2' r:id='m'/>");
        EditPart(book, "[Content_Types].xml", "application/[^']*sheet.main", "application/vnd.ms-excel.sheet.macroEnabled.main");
        WritePart(book, "xl/m.xml", Macros);

        Assert.Equal(0, Outcome.Of("rate", Simple, book, "-o", PathOf("out.xlsm")).Code);

        Assert.Equal(Macros, ReadPart(PathOf("out.xlsm"), "xl/m.xml"));
        Assert.Equal(["1.00"], RateFile(PathOf("out.xlsm"), "--replace-results").Column("premium"));
    }

    [Theory]
    [InlineData(" r=\"[A-Z]*[0-9]+\"")]
    [InlineData(" r=\"B[0-9]+\"")]
    public void Cells_need_no_addresses(string address)
    {
        string book = Plain;
        EditPart(book, "xl/worksheets/sheet1.xml", address, "");

        AssertPriced(RateToXlsx(book));
    }

    [Theory]
    [InlineData("[$$-409]#,##0.00", "")]
    [InlineData("#,##0.00\\ [$€-1]", "")]
    [InlineData("\"$\"#,##0", "")]
    [InlineData("#,##0\" USD\"", "")]
    [InlineData("#,##0.00\\ [$₽-419]", "1.00")]
    [InlineData("#,##0.00\"р.\"", "1.00")]
    [InlineData("_-* #,##0.00\\ _$_-", "1.00")]
    [InlineData("[$-419]#,##0", "1.00")]
    public void A_sums_format_may_show_its_own_currency_only(string format, string premium) =>
        Assert.Equal(
            [premium], RateFile(Saved([["fire"], [100]], sheet => sheet.Cell("A2").Style.NumberFormat.Format = format)).Column("premium"));

    [Theory]
    [InlineData(false, "0")]
    [InlineData(false, "0.5")]
    [InlineData(true, "0")]
    public void A_date_below_one_is_refused(bool from1904, string serial)
    {
        string book = Workbook(

            [
                [Text("fire"), Text("start"), Text("months"), Text("since")],
                [
                    Number(100), Text("2027-01-01"), Number(12), $"{Date}><f>F2</f><v>{serial}</v>",
                ],
            ],
            from1904: from1904);

        Assert.StartsWith($"retro.since: '{serial}' is refused", RateFile(book).Column("error")[0]);
    }

    [Fact]
    public void The_last_day_may_end_at_its_last_second() => Assert.Equal(
        ["200.00"],
        RateFile(
            Workbook(
                [[Text("fire"), Text("start"), Text("end")], [Number(100_000), Date + "><v>46418</v>", Date + "><v>46446.999988426</v>"]]))
            .Column("premium"));

    [Fact]
    public void Half_a_surrogate_pair_refuses_its_row_alone()
    {
        using var saved = new XLWorkbook(RateToXlsx(Workbook([[Text("fire"), Text("start")], [Number(100), Text("_xD800_")]])));

        Assert.StartsWith("term.start: ", saved.Worksheet(1).Cell("F2").GetText());
    }

    [Fact]
    public void A_sheet_with_only_an_everyday_word_is_no_second_book() => Assert.Equal(
        ["1.00"],
        RateFile(Saved([["fire"], [100]], sheet => sheet.Workbook.AddWorksheet("Notes").Cell("A1").Value = "Начало")).Column("premium"));

    // A contract for one month at 1.5, two errors, dollars, a link to an empty cell, 95%, a cell merged into that, and a sum.
    [Fact]
    public void An_old_workbook_is_read_with_its_errors_and_formats()
    {
        string book = Repository.PathOf("tests/TariffKit.Tool.Tests/Books/book.xls");
        Outcome outcome = RateFile(book);

        Assert.Equal(["300.00", "", "", "", "", "5700.00", "", ""], outcome.Column("premium"));
        Assert.All(
            outcome.Column("error").Zip(["^$", "#DIV/0!", "#N/A", "currency", "term.start: '0'", "^$", "merged", "^$"]),
            error => Assert.Matches(error.Second, error.First));
        using var saved = new XLWorkbook(RateToXlsx(book));
        Assert.Equal<XLCellValue>(
            ["000123", 100_000, new DateTime(2027, 1, 31), new DateTime(2027, 2, 28), 1.5, "10:30", 300],
            saved.Worksheet(1).Range("A2:G2").Cells().Select(cell => cell.Value));
    }

    [Theory]
    [InlineData("<html xmlns:x='urn:x'><body><table><tr><td>fire</td></tr></table>", "an HTML page")]
    [InlineData("\uFEFF\n<TABLE border=1>", "an HTML page")]
    [InlineData("<?xml version='1.0'?>\n<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'>", "XML spreadsheet")]
    public void Markup_is_named_for_what_it_is(string text, string kind) =>
        RateFile(Write("book.xls", text)).AssertUnusable(kind, "save it as xlsx");

    [Fact]
    public void So_is_ods()
    {
        ZipFile.Open(PathOf("book.xlsx"), ZipArchiveMode.Create).Dispose();
        WritePart(PathOf("book.xlsx"), "mimetype", "application/vnd.oasis.opendocument.spreadsheet");
        WritePart(PathOf("book.xlsx"), "content.xml", "<document-content/>");

        RateFile(PathOf("book.xlsx")).AssertUnusable("OpenDocument", "ods");
    }

    private static void AssertPriced(string path)
    {
        using var saved = new XLWorkbook(path);
        Assert.Equal<XLCellValue>(["A-2", 200, 2, 2], saved.Worksheet(1).Range("A3:D3").Cells().Select(cell => cell.Value));
    }
}
