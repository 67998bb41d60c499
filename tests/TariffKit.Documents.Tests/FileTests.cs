using System.Text.Json;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using static TariffKit.Documents.Tests.Printed;

namespace TariffKit.Documents.Tests;

public class FileTests
{
    private const string Markup = "</p><script>x()</script> & &amp; \"{0}\" <w:br/> =1+1 😀";

    [Theory]
    [InlineData(TariffLanguage.English)]
    [InlineData(TariffLanguage.Russian)]
    public void The_docx_is_valid_and_says_what_the_page_says(TariffLanguage language)
    {
        var options = new SheetOptions { Language = language, ShowAllWarnings = true };
        string[] stored = ["format-1/every-form", "format-1/general-liability", "format-1/machinery-breakdown", "format-1.1/shop"];
        CalculationSheet[] sheets =
        [
            .. stored.Select(name => CalculationSheet.For(Stored(name), options)),
            CalculationSheet.For(PremiumChange.Calculate(Fire(2000), Fire(1000), new DateTime(2027, 3, 5), ProRataBasis.Days), options),
            CalculationSheet.For(Refund.Calculate(Fire(2000), new DateTime(2027, 3, 5), ProRataBasis.Days), options),
        ];

        Assert.All(sheets, sheet =>
        {
            AssertValid(sheet);
            Assert.Equal(Of(sheet).Lines, OfDocx(sheet).Lines);
            Assert.Equal(Of(sheet).Tables, OfDocx(sheet).Tables);
        });
    }

    [Fact]
    public void Markup_stays_text_wherever_a_user_can_put_it()
    {
        var options = new SheetOptions
        {
            Heading = Markup,
            AnnexNumber = Markup,
            ContractNumber = Markup,
            Insurer = Markup,
            Policyholder = Markup,
            InsurerSignatory = Markup,
            PolicyholderSignatory = Markup,
        };
        var sheet = CalculationSheet.For(WithReason(Markup, title: Markup), options);

        AssertValid(sheet);
        Assert.All([Of(sheet), OfDocx(sheet)], (Printed printed) => Assert.Equal(9, printed.Lines.Count(line => line.Contains(Markup))));
        Assert.Equal(Markup, PageOf(sheet).Descendants("title").Single().Value);
    }

    [Fact]
    public void Controls_and_broken_characters_do_not_reach_either_file()
    {
        var sheet = CalculationSheet.For(WithReason("a\0b\r\nc\u202Ed\u000Be"), new() { Insurer = "f\uD800g\uDC00h\uFFFFi\u0085j" });

        AssertValid(sheet);
        Assert.All([Of(sheet), OfDocx(sheet)], (Printed printed) =>
        {
            Assert.Contains("a b c d e", printed.Lines);
            Assert.Contains("Insurer: f\uFFFDg\uFFFDh\uFFFDi j", printed.Lines);
        });
    }

    [Fact]
    public void The_page_loads_nothing_and_its_one_style_is_always_the_same()
    {
        XElement page = PageOf(CalculationSheet.For(Stored("format-1/every-form"), InRussian));
        string style = page.Descendants("style").Single().Value;

        Assert.Empty(page.DescendantsAndSelf().Attributes().Select(attribute => attribute.Name.LocalName).Except(["lang", "charset", "class", "width"]));
        Assert.Empty(page.Descendants("script"));
        Assert.DoesNotMatch(@"url\(|@import", style);
        Assert.Equal(style, PageOf(CalculationSheet.For(Fire(1000))).Descendants("style").Single().Value);
    }

    [Fact]
    public void In_Word_headers_repeat_a_long_row_may_split_and_signatures_keep_to_the_premium()
    {
        XElement body = DocumentOf(CalculationSheet.For(WithReason(new string('x', 2000)))).Element(Word + "body");
        XElement[] closing = [.. body.Descendants(Word + "p").SkipWhile(line => line.Value != "Premium: 20.00\u00A0RUB").SkipLast(1)];

        Assert.All(body.Elements(Word + "tbl"), table => Assert.Single(table.Element(Word + "tr").Descendants(Word + "tblHeader")));
        Assert.All(body.Descendants(Word + "tr"), row => Assert.Equal(row.Value.Length < 2000, row.Descendants(Word + "cantSplit").Any()));
        Assert.Equal("signature", closing[^1].Value);
        Assert.All(closing, line => Assert.Single(line.Descendants(Word + "keepNext")));
    }

    private static Quote WithReason(string reason, string title = "Fire") => Under(
        $$""" "risks": { "fire": { "title": {{JsonSerializer.Serialize(title)}}, "ratePercent": 1 } }, "factors": { "place": { "allowed": "[1..3]" } } """,
        $$"""{ "sumInsured": { "fire": 1000 }, "factors": { "place": 2 }, "reasons": { "place": {{JsonSerializer.Serialize(reason)}} } }""");

    private static void AssertValid(CalculationSheet sheet)
    {
        using var file = WordprocessingDocument.Open(new MemoryStream(sheet.ToDocx()), isEditable: false);
        Assert.Empty(new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(file).Select(error => $"{error.Path.XPath}: {error.Description}"));
    }
}
