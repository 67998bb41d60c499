using System.Net;
using System.Text.Json.Nodes;
using static Doors.Known;

namespace Doors.Web;

[Collection(nameof(Site))]
public class RefusalTests(Site site)
{
    private readonly Visitor _web = site.Visitor;

    [Theory]
    [InlineData("factors.teritory")]
    [InlineData("factor.territory")]
    [InlineData("factr.teritory")]
    [InlineData("teritory")]
    [InlineData("trem.months")]
    [InlineData("term_months")]
    [InlineData("months")]
    [InlineData("term")]
    [InlineData("aditionalFactors[Flood]")]
    [InlineData("contrct.factors.territory")]
    [InlineData("factors.territory.x")]
    public async Task Misspelt_field_is_refused_under_its_name(string name)
    {
        foreach (string route in new[] { "/mvc/liability", "/minimal/liability" })
        {
            Assert.NotEmpty((await _web.PostAsync(route, $"{Sum}&{name}=2x")).OnlyErrorAt(name));
            Assert.NotEmpty((await _web.PostAsync(route, $"contract.{Sum}&{name}=2x")).OnlyErrorAt(name));
            Assert.NotEmpty((await _web.PostAsync(route, $"contract.{Sum}&contract.{name}=2x")).OnlyErrorAt("contract." + name));
        }
    }

    [Theory]
    [InlineData("inputs.drivers[4].age=12", "inputs.drivers[4].age", "16 to 99")]
    [InlineData("inputs.drivers[4].licence=full", "inputs.drivers[4].age", "is required")]
    [InlineData("inputs.drivers[0].age=30&inputs.drivers[0].licnce=full", "inputs.drivers[0].licnce", "'licence'")]
    [InlineData("inputs.drivers[0].age=30&inputs.drivers.0.age=40", "inputs.drivers.0.age", "more than once")]
    [InlineData("factors.region=1.5&factors.region=2", "factors.region", "more than once")]
    [InlineData("factors.region=2.5", "factors.region", "0.5 to 2")]
    [InlineData("factors.alarm=maybe", "factors.alarm", "true or false")]
    [InlineData("Term.Value.Months=2", "Term.Value.Months", "not offered")]
    [InlineData("additionalFactors[0].Key=&additionalFactors[0].Value=2", "additionalFactors[0].Key", "a name and a value")]
    [InlineData("additionalFactors[0].Key=Flood&additionalFactors[0].Value=3", "additionalFactors[0].Value", "0.5 to 2")]
    public async Task Error_stands_under_the_name_of_its_control(string fields, string name, string message)
    {
        Assert.Contains(message, (await _web.PostAsync("/mvc/released", $"{Car}&{fields}")).OnlyErrorAt(name));
        Assert.Contains(message, (await _web.PostAsync("/minimal/released", $"{Car}&{fields}")).OnlyErrorAt(name));
    }

    [Fact]
    public async Task Missing_parts_are_named()
    {
        Assert.Contains("required", (await _web.PostAsync("/mvc/kasko", "sumInsured.ущерб=1000")).OnlyErrorAt("inputs.bonusClass"));
        Assert.Contains("Договор не указан", (await _web.PostAsync("/mvc/nested", "territory=North", "ru-RU")).OnlyErrorAt("Contract"));
        Assert.NotEmpty((await _web.PostAsync("/mvc/liability", "")).OnlyErrorAt("sumInsured"));
    }

    [Theory]
    [InlineData("/mvc/fleet", "inputs.drivers[0].age=30&inputs.drivers[1].age=", "inputs.drivers[1].age")]
    [InlineData("/mvc/kasko", "sumInsured.ущерб=1000&inputs.bonusClass=2", "inputs.bonusClass")]
    [InlineData("/mvc/limited", Liability, "retro.years")]
    [InlineData("/mvc/liability?term.months=6", Liability, "term.months")]
    [InlineData("/mvc/getOnly", $"renewal.contract.{Sum}&contract.term.months=6", "contract.term.months")]
    [InlineData("/mvc/getOnly", $"contract.{Sum}&contrct.term.months=6", "contrct.term.months")]
    [InlineData("/mvc/getOnly", $"contract.{Sum}&contract.term.start=2027-01-01", "Contract.term.end")]
    [InlineData("/mvc/numbered/7", "term.months=6", "term.months")]
    [InlineData("/mvc/many", $"[0].{Sum}&[1].{Sum}&term.months=6", "term.months")]
    [InlineData("/mvc/many", $"[0].{Sum}&[1].{Sum}&[1].factors.headcount=0.97", "[1].factors.headcount")]
    public async Task What_would_be_guessed_or_lost_is_refused(string route, string fields, string name) =>
        Assert.NotEmpty((await _web.PostAsync(route, fields)).OnlyErrorAt(name));

    [Fact]
    public async Task Body_that_is_not_read_is_refused()
    {
        Assert.Contains("as a form", (await _web.PostJsonAsync("/mvc/limited", LiabilityJson)).OnlyErrorAt(""));
        Assert.Contains("as a form", (await _web.SendAsync($"/mvc/liability?{Sum}", new StringContent("term.months=36"))).OnlyErrorAt(""));
    }

    [Fact]
    public async Task File_in_the_place_of_a_field_is_refused() =>
        Assert.Contains("file", (await _web.PostMultipartAsync("/quotes/form", Sum, "term.days")).OnlyErrorAt("term.days"));

    [Theory]
    [InlineData("/quotes")]
    [InlineData("/mvc/liability")]
    [InlineData("/quote")]
    public async Task Json_errors_stand_under_their_fields_in_the_requests_language(string route)
    {
        const string Faulty = """{ "sumInsured": { "thirdParty": 1000 }, "factors": { "headcount": 0.97, "teritory": 2 } }""";
        Dictionary<string, string> errors = (await _web.PostJsonAsync(route, Faulty, "ru-RU")).Errors;

        Assert.Equal(["factors.headcount", "factors.teritory"], errors.Keys.Order());
        Assert.StartsWith("Значение 0,97 недопустимо", errors["factors.headcount"]);
        Assert.Matches("^[А-Я]", (await _web.PostJsonAsync(route, "{}", "ru-RU")).OnlyErrorAt("sumInsured"));
        Assert.Contains("JSON", (await _web.PostJsonAsync(route, "{", "ru-RU")).OnlyErrorAt(""));
    }

    [Theory]
    [InlineData("""{ "class": "car", "seats": 100 }""", "contract.inputs.seats")]
    [InlineData("""{ "class": "bus" }""", "Contract.inputs.seats")]
    public async Task Errors_in_nested_json_stand_under_their_fields(string inputs, string name)
    {
        string json = $$"""{ "contract": { "sumInsured": { "hull": 20000 }, "inputs": {{inputs}} } }""";

        Assert.Contains("; допустимо: ", (await _web.PostJsonAsync("/mvc/nestedJson", json, "ru-RU")).OnlyErrorAt(name));
    }

    [Theory]
    [InlineData("/quote", "")]
    [InlineData("/minimal/upload", "&territory=North")]
    public async Task Minimal_api_takes_a_form_only_with_its_token(string route, string more)
    {
        string? token = (await _web.GetAsync("/liability")).Page.QuerySelector("[name=__RequestVerificationToken]")!.GetAttribute("value");

        Assert.Equal(LiabilityPremium, (await _web.PostAsync(route, $"{Liability}{more}&__RequestVerificationToken={token}")).Premium);
        Assert.Equal(HttpStatusCode.BadRequest, (await _web.PostAsync(route, Liability + more)).Status);
        Assert.NotEqual(HttpStatusCode.OK, (await _web.SendAsync($"{route}?{Liability}", new ByteArrayContent([]))).Status);
    }

    [Fact]
    public async Task Request_among_validated_parameters_is_refused_as_any_other()
    {
        Assert.Equal(LiabilityPremium, (await _web.GetAsync("/minimal/search", Liability + "&industry=mining")).Premium);
        Assert.NotEmpty((await _web.GetAsync("/minimal/search", Sum + "&term.mnths=6")).OnlyErrorAt("term.mnths"));
    }

    [Fact]
    public async Task Minimal_api_gives_codes_and_paths_beside_the_forms_names()
    {
        Answer answer = await _web.PostAsync("/minimal/released", Car + "&Inputs.Drivers[3].Age=12");

        JsonNode error = JsonNode.Parse(answer.Text)!["tariffErrors"]![0]!;
        Assert.Equal(("inputs.drivers.0.age", "out-of-range"), ((string?)error["field"], (string?)error["code"]));
    }

    [Fact]
    public async Task Jumbled_names_are_priced_or_refused()
    {
        string[] parts =
        [
            ".", ".", "[", "]", "[0]", "0", "-", " ", "contract", "inputs", "inputs.drivers", "age", "term", "value", "key", "index",
            "additionalFactors", "reasons", "factors", "retro", "\u0001", "99999999999", string.Concat(Enumerable.Repeat(".a", 40)),
        ];
        string[] values = ["", "2", "on", "-", "1,125", "\u0000", "2027-01-01"];
        var random = new Random(1);
        for (int i = 0; i < 600; i++)
        {
            // MVC's own value provider throws on a bracket that is never closed, before any binder runs.
            string name = string.Concat(random.GetItems(parts, random.Next(1, 6)));
            string closer = i % 3 != 1 && name.LastIndexOf('[') > name.LastIndexOf(']') ? "]" : "";
            string fields = $"{name}{closer}={values[random.Next(values.Length)]}";
            string route = new[] { "/mvc/released", "/minimal/released", "/mvc/getOnly" }[i % 3];
            Answer answer = await _web.PostAsync(route, i % 3 == 2 ? $"contract.{Sum}&contract.{fields}" : $"{Car}&{fields}");

            Assert.True(answer.Status is HttpStatusCode.OK or HttpStatusCode.BadRequest, $"{route} {fields}: {answer.Text}");
        }
    }
}
