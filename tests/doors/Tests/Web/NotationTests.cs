using static Doors.Known;

namespace Doors.Web;

[Collection(nameof(Site))]
public class NotationTests(Site site)
{
    private const string Route = "/minimal/liability";

    [Theory]
    [InlineData("en-US", "1,000,000.50", "1000000.50")]
    [InlineData("en-US", "1 000", "1000")]
    [InlineData("en-US", "1.25", "1.25")]
    [InlineData("ru-RU", "1\u00A0000\u00A0000,50", "1000000.50")]
    [InlineData("ru-RU", " 1 000.5 ", "1000.5")]
    [InlineData("ru-RU", "1e6", "1000000")]
    [InlineData("de-DE", "1.000.000,5", "1000000.5")]
    [InlineData("de-DE", "1000.5", "1000.5")]
    public async Task Number_is_read_in_the_requests_culture(string culture, string typed, string read)
    {
        Answer answer = await site.Visitor.PostAsync(Route, "sumInsured.thirdParty=" + typed, culture);

        Assert.Equal(read, answer.Json["request"]!["sumInsured"]!["thirdParty"]!.ToJsonString());
    }

    [Theory]
    [InlineData("en-US", "1.125")]
    [InlineData("ru-RU", "1,125")]
    [InlineData("ru-RU", "1.125")]
    [InlineData("de-DE", "1,125")]
    [InlineData("de-DE", "1.125&__Invariant=factors.territory")]
    public async Task Three_decimals_are_read_where_they_are_clear(string culture, string typed) =>
        Assert.Equal(SumPremium * 1.125m, (await site.Visitor.GetAsync(Route, $"{Sum}&factors.territory={typed}", culture)).Premium);

    [Theory]
    [InlineData("en-US", "1,125", "write 1125 or 1.125")]
    [InlineData("de-DE", "1.125", "write 1125 or 1,125")]
    [InlineData("ru-RU", "500.000", "напишите 500000 или 500")]
    [InlineData("en-US", "1,2", "'1,2' is refused")]
    [InlineData("en-US", "10,00,000", "'10,00,000' is refused")]
    [InlineData("en-US", "1 000,500", "'1 000,500' is refused")]
    [InlineData("en-US", "0,125", "'0,125' is refused")]
    [InlineData("ru-RU", "1,000,000", "«1,000,000» недопустимо")]
    [InlineData("ru-RU", "10 00", "«10 00» недопустимо")]
    [InlineData("en-US", "1.00000000000000000000000000001", "at most 28 digits")]
    public async Task Doubtful_number_is_refused(string culture, string typed, string message)
    {
        Answer answer = await site.Visitor.PostAsync("/mvc/liability", "sumInsured.thirdParty=" + typed, culture);

        Assert.Contains(message, answer.OnlyErrorAt("sumInsured.thirdParty"));
    }

    [Theory]
    [InlineData("en-US", "2/1/2027")]
    [InlineData("ru-RU", "01.02.2027")]
    [InlineData("ru-RU", "1.2.2027 0:00:00")]
    [InlineData("de-DE", "2027-02-01")]
    [InlineData("de-DE", "2027-02-01T00:00:00.000")]
    public async Task Date_is_read_in_the_requests_culture(string culture, string typed)
    {
        Answer answer = await site.Visitor.PostAsync(Route, $"{Sum}&term.months=6&term.start={typed}", culture);

        Assert.Equal("2027-02-01", (string?)answer.Json["term"]!["start"]);
    }

    [Theory]
    [InlineData("ru-RU", "01.02.27")]
    [InlineData("ru-RU", "01/02/2027")]
    [InlineData("en-US", "01.02.2027")]
    [InlineData("en-US", "2027-02-01T15:30")]
    public async Task Doubtful_date_is_refused(string culture, string typed) => Assert.Contains(
        typed, (await site.Visitor.PostAsync(Route, $"{Sum}&term.months=6&term.start={typed}", culture)).OnlyErrorAt("term.start"));
}
