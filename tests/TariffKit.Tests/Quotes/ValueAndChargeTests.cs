using System.Text.Json.Nodes;

namespace TariffKit.Tests;

/// <summary>Values, dates and charges through a generated class. The spec's example works the figures out.</summary>
public class ValueAndChargeTests
{
    [Fact]
    public void Charges_stand_apart_from_the_premium()
    {
        Quote quote = Sample().Calculate();

        Assert.Equal((2_533.84m, 2_696.47m), (quote.Premium, quote.Total));
        Assert.Equal([("stamp", 10m), ("tax", 152.63m)], quote.Charges.Select(charge => (charge.Id, charge.Amount)));
        Assert.Equal(["stamp", "tax"], Shop.Tariff.Charges.Select(charge => charge.Id));
        Assert.Equal((QuoteStepKind.TotalToPay, 2_696.47m), (quote.Steps[^1].Kind, quote.Steps[^1].Value));
    }

    [Fact]
    public void Without_charges_the_total_is_the_premium_and_the_stored_form_has_neither()
    {
        Quote quote = Samples.Liability().Calculate();

        Assert.Equal(quote.Premium, quote.Total);
        Assert.Empty(quote.Charges);
        Assert.DoesNotContain(JsonNode.Parse(quote.ToJson()).AsObject(), member => member.Key is "total" or "charges" or "values");
    }

    [Fact]
    public void A_value_gives_a_sum_insured() => Assert.Equal(1_100.605m, Sample().Calculate().Risks[1].SumInsured);

    [Fact]
    public void The_worksheet_has_each_value_once_with_its_working()
    {
        Quote quote = Sample().Calculate();

        Assert.Equal(
            [
                ("age", "47", "47 years from 1980-02-29 to 2027-03-01"), ("cover", "1100.605", "1,000.55 (invoice) × 1.1"),
                ("drivers.0.youth", "1.5", "age #1: 20 (under 23)"), ("drivers.1.youth", "1", "age #2: 40 (23 or more)"),
                ("zone", "city", "postcode: 150 (100 to 199)"),
            ],
            quote.Values.Where(step => step.Id != "share").Select(step => (step.Id, step.ValueText, step.Notes.Single().English)).OrderBy(step => step.Id));
        Assert.Contains("100 (rent) / 300 (revenue)", quote.Explain());
        Assert.Contains("0,06 × (2\u00A0533,84 (Страховая премия) + 10 (stamp))", quote.Explain(TariffLanguage.Russian));
    }

    [Fact]
    public void A_late_factor_stands_after_the_rounding_with_its_range_and_reason()
    {
        Shop shop = Sample();
        shop.Reasons.Judgement = "Well kept";
        List<QuoteStep> steps = [.. shop.Calculate().Risks[0].Steps];
        int at = steps.FindIndex(step => step.Id == "judgement");

        Assert.Equal((2_908m, 0.9m, 2_617.2m), (steps[at - 1].Value, steps[at].Value, steps[at + 1].Value));
        Assert.Equal(("[0.75..1.25]", "Well kept"), (steps[at].Allowed, steps[at].Reason));
    }

    [Fact]
    public void A_stored_quote_with_values_and_charges_opens_whole()
    {
        string json = Repository.Read("tests/Data/format-1.1/shop.quote.json");
        var stored = Quote.Parse(json);

        Assert.Equal((2_696.47m, 2, 6), (stored.Total, stored.Charges.Count, stored.Values.Count));
        Assert.Equal(QuoteCheck.Same, stored.Check(Shop.Tariff));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(json), JsonNode.Parse(stored.ToJson())));
    }

    [Theory]
    [InlineData("\"total\": 2696.47", "\"total\": 2696.48")]
    [InlineData("\"amount\": 152.63", "\"amount\": 152.62")]
    [InlineData("\"valueText\": \"city\"", "\"valueText\": \"land\"")]
    public void A_changed_charge_or_value_does_not_check(string before, string after) => Assert.Equal(
        QuoteCheck.FiguresDoNotMatch, Quote.Parse(Repository.Read("tests/Data/format-1.1/shop.quote.json").Replace(before, after)).Check(Shop.Tariff));

    [Fact]
    public void Dividing_by_zero_names_the_input()
    {
        Shop shop = Sample();
        shop.Inputs.Revenue = 0;

        Assert.Equal("0", Only("inputs.revenue", DivisionByZero, shop).Value);
    }

    [Fact]
    public void A_value_that_is_needed_asks_for_its_inputs()
    {
        Shop shop = Sample();
        shop.Inputs.Rent = null;
        Only("inputs.rent", Required, shop);

        shop = Sample();
        shop.Term = Term.OfMonths(12);
        Only("term", DatesRequired, shop);
    }

    [Fact]
    public void A_warning_that_cannot_be_ruled_out_is_said_with_its_cause()
    {
        Shop shop = Sample();
        shop.Inputs.Revenue = null;

        Assert.Equal("inputs.revenue", Assert.Single(shop.Calculate().Warnings, warning => warning.Code == "rent").Field);
    }

    [Fact]
    public void A_birth_after_cover_starts_is_refused()
    {
        Shop shop = Sample();
        shop.Inputs.Born = new DateTime(2027, 3, 2);

        Assert.Equal("<= 2027-03-01", Only("inputs.born", Conflict, shop).Allowed);
    }

    [Fact]
    public void A_date_keeps_to_its_range_and_drops_its_time()
    {
        Shop shop = Sample();
        shop.Inputs.Born = new DateTime(1990, 5, 17, 23, 59, 0);

        Assert.Equal(new DateTime(1990, 5, 17), shop.Get("inputs.born"));
        Assert.Equal(">= 1900-01-01", Only("inputs.born", OutOfRange, () => shop.Inputs.Born = default).Allowed);
        Assert.Equal("1949-12-31", Only("inputs.drivers.0.licensed", OutOfRange, () => shop.Set("inputs.drivers.0.licensed", Typed("1949-12-31"))).Value);
        Only("inputs.born", InvalidValue, () => shop.Set("inputs.born", Typed(36526)));
        Assert.True(shop.HasSameValues(Shop.Tariff.ParseRequest(shop.ToJson())));
    }

    [Fact]
    public void A_refusal_over_a_list_names_the_record()
    {
        Shop shop = Sample();
        shop.Inputs.Drivers.Add(new Shop.Driver(81, 1m) { Licensed = new DateTime(2030, 1, 1) });

        Only("inputs.drivers.2.licensed", Refused, shop);
    }

    [Fact]
    public void A_refund_is_of_the_premium_alone_and_says_so()
    {
        // 2,533.84 × 71 / 437
        var refund = Refund.Calculate(Sample().Calculate(), new DateTime(2028, 2, 29), ProRataBasis.Days);

        Assert.Equal(411.68m, refund.Amount);
        Assert.Contains("Taxes and fees are not included.", refund.Explain());
    }

    private static Shop Sample() => new(born: new DateTime(1980, 2, 29), postcode: 150, invoice: 1_000.55m)
    {
        SumInsured = { Premises = 100_000m },
        Inputs = { Rent = 100m, Revenue = 300m, Miles = 12m, Drivers = { new Shop.Driver(20, 1m), new Shop.Driver(40, 1.6m) } },
        Term = Term.Between(new DateTime(2027, 3, 1), new DateTime(2028, 5, 10)),
        Factors = { Judgement = 0.9m },
    };
}
