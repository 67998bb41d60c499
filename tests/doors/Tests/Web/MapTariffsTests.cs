using System.Net;

namespace Doors.Web;

/// <summary>The page and its routes from the packed package, in an app that has no TariffKit.Documents.</summary>
[Collection(nameof(Site))]
public class MapTariffsTests(Site site)
{
    private const string Route = "/tariffs/api/tariffs/SecurityLiability";
    private const string Request = """{ "sumInsured": { "liability": 1000000 } }""";

    [Fact]
    public async Task The_page_and_its_routes_are_served()
    {
        string? script = (await site.Visitor.GetAsync("/tariffs")).Page.Scripts.Single().Source;

        Assert.Equal(HttpStatusCode.OK, (await site.Visitor.GetAsync("/tariffs/" + script)).Status);
        Assert.Equal(9400m, (await site.Visitor.PostJsonAsync(Route + "/quote", Request)).Premium);
        Assert.Equal("sumInsured.liability", (string?)(await site.Visitor.PostJsonAsync(Route + "/form", "{}")).Json[0]!["path"]);

        Answer match = await site.Visitor.PostJsonAsync(Route + "/target?factor=deductible&premium=7050.00", Request, "ru-RU");
        Assert.Equal(0.75m, (decimal)match.Json["value"]!);
    }

    [Fact]
    public async Task Without_the_documents_package_there_are_no_sheets()
    {
        Assert.False((bool)(await site.Visitor.GetAsync("/tariffs/api/page")).Json["hasSheets"]!);
        Assert.Equal(HttpStatusCode.NotFound, (await site.Visitor.PostJsonAsync(Route + "/sheet.html", "{}")).Status);
    }
}
