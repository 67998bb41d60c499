using static Doors.Known;

namespace Doors.Web;

[Collection(nameof(Site))]
public class WholeContractTests(Site site)
{
    private readonly Visitor _web = site.Visitor;

    [Theory]
    [InlineData("/quotes", "/quotes/form", "/quotes")]
    [InlineData("/mvc/liability", "/mvc/liability", "/mvc/liability")]
    [InlineData("/minimal/liability", "/minimal/liability", "/quote")]
    public async Task Term_and_retro_arrive_by_query_form_and_json(string query, string form, string json)
    {
        Assert.Equal(65_895m, (await _web.GetAsync(query, Liability)).Premium);
        Assert.Equal(65_895m, (await _web.PostAsync(form, Liability)).Premium);
        Assert.Equal(65_895m, (await _web.PostMultipartAsync(form, Liability)).Premium);
        Assert.Equal(65_895m, (await _web.PostJsonAsync(json, LiabilityJson)).Premium);
    }

    [Theory]
    [InlineData("contract.sumInsured.thirdParty=10000000&contract.term.months=36&contract.retro.years=3")]
    [InlineData("Contract.SumInsured.ThirdParty=10000000&Contract.Term.Value.Months=36&Contract.Retro.Value.Years=3")]
    [InlineData("sumInsured[thirdParty]=10000000&term[months]=36&retro[years]=3&factors[territory]=")]
    [InlineData(Sum + "&term.start=2027-01-01&term.end=2029-12-31T00:00&retro.start=2024-01-01")]
    public async Task Names_may_be_spelt_as_forms_spell_them(string fields)
    {
        Assert.Equal(LiabilityPremium, (await _web.PostAsync("/mvc/liability", fields)).Premium);
        Assert.Equal(LiabilityPremium, (await _web.PostAsync("/minimal/liability", fields)).Premium);
    }

    [Theory]
    [InlineData("inputs.drivers[0].age=40&inputs.drivers[1].age=22&additionalFactors[Flood]=1.5&reasons[Flood]=River")]
    [InlineData("drivers[0].age=40&drivers[1].age=22&additionalFactors.Flood=1.5")]
    [InlineData("inputs.drivers.7.age=22&inputs.drivers.10.age=40&inputs.drivers.11.age=&additionalFactors[St. J[o]hn]=1.5")]
    [InlineData("inputs.drivers.index=a&inputs.drivers[a].age=22&additionalFactors[0].key=Flood&additionalFactors[0].value=1.5")]
    public async Task Lists_and_additional_factors_arrive_in_a_class_of_the_first_release(string fields)
    {
        Assert.Equal(YoungDriverPremium, (await _web.PostAsync("/mvc/released", $"{Car}&term.months=6&{fields}")).Premium);
        Assert.Equal(YoungDriverPremium, (await _web.GetAsync("/minimal/released", $"{Car}&term.months=6&{fields}")).Premium);
    }

    [Fact]
    public async Task Class_without_a_converter_is_read_from_json()
    {
        const string Order = $$"""{ "contract": {{YoungDriverJson}} }""";

        Assert.Equal(YoungDriverPremium, (await _web.PostJsonAsync("/minimal/bare", YoungDriverJson)).Premium);
        Assert.Equal(YoungDriverPremium, (await _web.PostJsonAsync("/mvc/nestedJson", Order)).Premium);
    }

    [Fact]
    public async Task Reasons_arrive_as_typed()
    {
        const string Rows = "additionalFactors[0].Key=Пойма&additionalFactors[0].Value=1.5&additionalFactors[0].Reason=<b>1,5</b>";
        Answer answer =
            await _web.PostAsync("/minimal/released", $"{Car}&factors.region=2&Reasons.Region=on&{Rows}&additionalFactors[1].Key=");

        Assert.Equal("on", (string?)answer.Json["request"]!["reasons"]!["region"]);
        Assert.Equal("<b>1,5</b>", (string?)answer.Json["request"]!["reasons"]!["Пойма"]);
    }

    [Fact]
    public async Task Gap_in_rows_adds_no_record() => Assert.Equal(
        (2 * 100) + (2 * 10), (await _web.PostAsync("/mvc/fleet", "inputs.drivers[0].age=30&inputs.drivers[2].age=50")).Premium);

    [Theory]
    [InlineData("inputs.business=on", 9692)]
    [InlineData("inputs.business=true&inputs.business=false", 9692)]
    [InlineData("inputs.business=true,false", 9692)]
    [InlineData("inputs.business=false", 1278)]
    public async Task Checkbox_sets_a_required_input(string box, int premium) => Assert.Equal(
        premium, (await _web.PostAsync("/mvc/machinery", $"sumInsured.breakdown=1000000&inputs.category=Organisation&{box}")).Premium);

    [Theory]
    [InlineData("inputs.bonus-class=1&factors.night-parking=0.5", 25)]
    [InlineData("Inputs.BonusClass=_0&Factors.NightParking=0.5", 35)]
    [InlineData("Inputs.BonusClass=M", 90)]
    public async Task Ids_and_their_members_name_the_same_fields_and_choices(string fields, int premium) =>
        Assert.Equal(premium, (await _web.PostAsync("/mvc/kasko", "SumInsured.Ущерб=1000&" + fields)).Premium);

    [Theory]
    [InlineData("")]
    [InlineData("order.")]
    public async Task Contract_arrives_inside_the_apps_model(string prefix)
    {
        string fields = "territory=North&contract.inputs.class=car&contract.sumInsured.hull=20000&contract.term.months=6";
        Answer answer = await _web.PostAsync("/mvc/nested", prefix + fields.Replace("&", "&" + prefix));

        Assert.Equal(((CarBase * 0.6m) + Fee, "North"), (answer.Premium, answer.Other));
    }

    [Fact]
    public async Task Several_contracts_keep_their_own_fields()
    {
        string change = $"before.{Sum}&after.{Sum}&after.term.months=36";
        Assert.Equal(SumPremium * 2, (await _web.PostAsync("/mvc/change", change)).Premium);
        Assert.Equal(SumPremium * 2, (await _web.GetAsync("/minimal/change", change)).Premium);
        Assert.Equal(SumPremium * 4, (await _web.PostAsync("/mvc/many", $"[0].{Sum}&[1].{Sum}&[1].term.months=36")).Premium);
    }

    [Fact]
    public async Task Other_fields_are_not_mistaken_for_the_contracts()
    {
        string fields = Liability + "&term=a&industry=b&submit=Go&utm_source=mail&customer.name=Ann&terms=on&__RequestVerificationToken=x";
        Answer[] answers = [await _web.PostAsync("/mvc/others", fields), await _web.GetAsync("/minimal/others", fields)];

        Assert.All(answers, answer => Assert.Equal((LiabilityPremium, "ab"), (answer.Premium, answer.Other)));
    }

    [Fact]
    public async Task Existing_contract_keeps_what_the_form_does_not_set()
    {
        Answer updated = await _web.PostAsync("/mvc/update", "term.start=2027-01-01&term.end=2029-12-31");
        Answer refused = await _web.PostAsync("/mvc/update", "term.months=36&factors.headcount=0.97");

        Assert.Equal((SumPremium * 2 * 3, "updated"), (updated.Premium, updated.Other));
        Assert.Equal((SumPremium * 2 * 0.7m, "refused"), (refused.Premium, refused.Other));
        Assert.Equal(SumPremium * 2 * 3, (await _web.PostAsync("/mvc/getOnly", $"contract.{Sum}&contract.term.months=36")).Premium);
    }

    [Fact]
    public async Task Renamed_factor_is_applied_once() => Assert.Equal(
        1_000_000m * 0.8m / 100 * 2,
        (await _web.PostAsync("/mvc/rename", "additionalFactors[0].Key=Flood&additionalFactors[0].Value=2")).Premium);

    [Fact]
    public async Task Contracts_arrive_in_a_dictionary_and_a_record()
    {
        string car = "contracts[car]." + $"{Car}&drivers[0].age=22".Replace("&", "&contracts[car].");

        Assert.Equal((CarBase * 1.6m) + Fee, (await _web.PostAsync("/mvc/keyed", car)).Premium);
        Assert.Equal((CarBase * 1.6m) + Fee + SumPremium, (await _web.PostAsync("/mvc/keyed", $"{car}&liability.{Sum}")).Premium);
    }

    [Fact]
    public async Task Nullable_contract_may_be_left_out()
    {
        Assert.Equal(0, (await _web.GetAsync("/mvc/optional", "utm_source=mail")).Premium);
        Assert.Equal(LiabilityPremium, (await _web.GetAsync("/mvc/optional", Liability)).Premium);
    }

    [Fact]
    public async Task Draft_is_bound_without_being_priced() =>
        Assert.Equal("""{"term":{"months":36}}""", (await _web.PostAsync("/mvc/draft", "term.months=36")).Other);

    [Fact]
    public async Task Periods_arrive_in_the_apps_own_model()
    {
        Assert.Equal("6 months, 3 years", (await _web.PostAsync("/mvc/periods", "Term.Months=6&Retro.Value.Years=3")).Other);
        (await _web.PostAsync("/mvc/periods", "Term.Mnths=6")).OnlyErrorAt("Term.Mnths");
        (await _web.PostAsync("/mvc/periods", "Term=6")).OnlyErrorAt("Term");
        Assert.Equal("6 months", (await _web.GetAsync("/mvc/months", "months=6&page=2")).Other);
        Assert.Equal((CarBase * 1.6m) + Fee, (await _web.PostAsync("/mvc/extend", Car + "&inputs.drivers[0].age=22")).Premium);
    }
}
