using System.Text.Json.Nodes;
using AngleSharp.Html.Dom;

namespace Doors.Web;

/// <summary>Razor Pages, with the names and values that tag helpers really write.</summary>
[Collection(nameof(Site))]
public class PageTests(Site site)
{
    private const string Typed = "Contract.SumInsured.ThirdParty=10 000 000&Contract.Term.Value.Months=36&Contract.Factors.Territory=";

    [Fact]
    public async Task Page_prices_what_was_typed()
    {
        IHtmlDocument page = (await site.Visitor.SubmitAsync("/liability", Typed + "1,2", "ru-RU")).Page;

        // 19,100 × 3 × 1.2
        Assert.Equal("68760,00", page.QuerySelector("output")!.TextContent);
    }

    [Fact]
    public async Task Page_shows_the_error_and_keeps_what_was_typed()
    {
        IHtmlDocument page = (await site.Visitor.SubmitAsync("/liability", Typed + "11", "ru-RU")).Page;

        Assert.Equal("", page.QuerySelector("output")!.TextContent);
        Assert.StartsWith("Значение 11 недопустимо", MessageOf(page, "Contract.Factors.Territory"));
        Assert.Single(page.QuerySelectorAll(".validation-summary-errors li"));
        Assert.Equal("10 000 000", page.QuerySelector("[name='Contract.SumInsured.ThirdParty']")!.GetAttribute("value"));
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("ru-RU")]
    [InlineData("de-DE")]
    public async Task Untouched_form_gives_back_the_same_contract(string culture)
    {
        string before = (await site.Visitor.GetAsync("/edit", "", culture)).Page.QuerySelector("output")!.TextContent;
        IHtmlDocument after = (await site.Visitor.SubmitAsync("/edit", "Input.Territory=North&Region=South", culture)).Page;

        Assert.Contains("1.125", before);
        Assert.Equal(JsonNode.Parse(before)!.ToJsonString(), JsonNode.Parse(after.QuerySelector("output")!.TextContent)!.ToJsonString());
    }

    [Fact]
    public async Task Each_error_stands_beside_its_control()
    {
        const string Faulty =
            "Input.Contract.Inputs.Drivers[1].Age=12&Input.Contract.Factors.Region=x&Input.Contract.Factors.Alarm.Value=on";
        IHtmlDocument page = (await site.Visitor.SubmitAsync("/edit", Faulty)).Page;

        Assert.Equal("", MessageOf(page, "Input.Contract.Inputs.Drivers[0].Age"));
        Assert.StartsWith("12 is refused", MessageOf(page, "Input.Contract.Inputs.Drivers[1].Age"));
        Assert.StartsWith("'x' is refused", MessageOf(page, "Input.Contract.Factors.Region"));
        Assert.True(page.QuerySelector("[type=checkbox]")!.HasAttribute("checked"));
    }

    private static string MessageOf(IHtmlDocument page, string name) => page.QuerySelector($"[data-valmsg-for='{name}']")!.TextContent;
}
