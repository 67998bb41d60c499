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
}
