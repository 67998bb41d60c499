using System.IO.Compression;

namespace TariffKit.Tool.Tests;

public class QuoteTests : Workspace
{
    private const string Request =
        """{ "sumInsured": { "fire": 1000000 }, "factors": { "territory": 1.2 }, "reasons": { "territory": "У реки" } }""";

    [Theory]
    [InlineData("en", "Risk: Fire", "12,000.00")]
    [InlineData("RU", "Риск: Пожар", "12\u00A0000,00")]
    public void Prints_the_worksheet(string language, string risk, string premium)
    {
        var outcome = Outcome.Of("quote", Simple, Write("request.json", Request), "--lang", language);

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Contains(risk, outcome.Out);
        Assert.EndsWith(premium + "\n", outcome.Out);
    }

    [Fact]
    public void Reads_standard_input_in_any_encoding() => Assert.All(

        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Request)], Encoding.Unicode.GetBytes(Request), Windows1251.GetBytes(
                Request),
        ],
        (byte[] input) => Assert.Contains("reason: У реки", Outcome.WithInput(input, "quote", Simple, "-").Out));

    [Fact]
    public void A_refusal_lists_its_errors_and_exits_with_1()
    {
        var outcome = Outcome.Of("quote", Simple, Write("request.json", Request.Replace("1.2", "9", StringComparison.Ordinal)));

        Assert.Equal((1, "", "factors.territory: 9 is refused; allowed 0.5 to 3.\n"), (outcome.Code, outcome.Out, outcome.Error));
    }

    [Theory]
    [InlineData("", "JSON")]
    [InlineData("{ \"sumInsured\": ", "malformed")]
    [InlineData("[1]", "a JSON object")]
    public void What_is_not_a_request_is_unusable(string text, string message) =>
        Outcome.Of("quote", Simple, Write("request.json", text)).AssertUnusable(message);

    [Theory]
    [InlineData(1_500_000)]
    [InlineData(3_000_000)]
    public void An_oversized_request_is_unusable(int length) =>
        Outcome.WithInput(Encoding.UTF8.GetBytes(Request.PadRight(length)), "quote", Simple, "-").AssertUnusable("limit");

    [Fact]
    public void Writes_the_sheet_as_a_page()
    {
        Outcome outcome = Sheet(
            "sheet.HTML", "--lang", "ru", "--number", "ИМ-7/27", "--date", "5.01.2027", "--annex", "3", "--heading", "Расчёт по складу",
            "--insurer", "АО <Щит>", "--policyholder", "ООО Склад", "--insurer-signatory", "Директор", "--policyholder-signatory", "Управляющий",
            "--rate-decimals", "3");

        Assert.Equal((0, ""), (outcome.Code, outcome.Out));
        Assert.Contains("12,000.00 RUB", outcome.Error);
        string page = File.ReadAllText(PathOf("sheet.HTML"));
        Assert.All(
            [
                "Приложение № 3", "№ ИМ-7/27 от 05.01.2027", "<h1>Расчёт по складу", "Страховщик: АО &lt;Щит&gt;", "Страхователь: ООО Склад",
                "Директор", "Управляющий", ">1,200<", "У реки", "Двенадцать тысяч рублей 00 копеек",
            ],
            (string part) => Assert.Contains(part, page));
    }

    [Fact]
    public void Writes_the_sheet_for_Word_and_prints_the_quote_to_store()
    {
        Outcome outcome = Sheet("sheet.docx", "--date", "2027-01-05", "--json");

        using ZipArchive file = ZipFile.OpenRead(PathOf("sheet.docx"));
        using var document = new StreamReader(file.GetEntry("word/document.xml").Open());
        Assert.Matches("dated 2027-01-05.*Twelve thousand roubles and 00 kopecks", document.ReadToEnd());
        Assert.Equal(12_000m, Quote.Parse(outcome.Out).Premium);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_underwriter_is_told_of_warnings_that_the_sheet_leaves_out(bool all)
    {
        string request = Write("request.json", """{ "sumInsured": { "fire": 1000 }, "reasons": { "territory": "Forgotten" } }""");

        var outcome = Outcome.Of(["quote", Simple, request, "-o", PathOf("sheet.html"), .. all ? new[] { "--all-warnings" } : []]);

        Assert.Contains("Warning: reasons.territory:", outcome.Error);
        Assert.Equal(all, File.ReadAllText(PathOf("sheet.html")).Contains("Forgotten"));
    }

    [Theory]
    [InlineData("sheet.pdf", "--number", "1", ".html or .docx")]
    [InlineData("sheet.doc", "--number", "1", ".html or .docx")]
    [InlineData("sheet.html", "--date", "03/04/2027", "--date '03/04/2027'")]
    [InlineData("sheet.html", "--date", "30.02.2027", "--date '30.02.2027'")]
    [InlineData("sheet.html", "--date", "05.01.27", "--date '05.01.27'")]
    [InlineData("sheet.html", "--rate-decimals", "13", "allowed 0 to 12")]
    [InlineData("sheet.html", "--rate-decimals", "-1", "allowed 0 to 12")]
    [InlineData("missing/sheet.html", "--number", "1", "does not exist")]
    public void A_sheet_that_cannot_be_made_as_asked_is_not_made(string name, string option, string value, string message)
    {
        Sheet(name, option, value).AssertUnusable(message);

        Assert.Equal([PathOf("request.json")], Directory.GetFiles(Folder));
    }

    [Fact]
    public void An_option_of_the_sheet_needs_a_sheet() =>
        Outcome.Of("quote", Simple, Write("request.json", Request), "--insurer", "Acme").AssertUnusable("--insurer", "-o sheet.html");

    [Fact]
    public void A_refusal_leaves_the_old_sheet()
    {
        string old = Write("sheet.html", "signed");

        Assert.Equal(1, Outcome.Of("quote", Simple, Write("request.json", "{}"), "-o", old).Code);
        Assert.Equal("signed", File.ReadAllText(old));
    }

    private Outcome Sheet(string name, params string[] options) =>
        Outcome.Of(["quote", Simple, Write("request.json", Request), "-o", PathOf(name), .. options]);
}
