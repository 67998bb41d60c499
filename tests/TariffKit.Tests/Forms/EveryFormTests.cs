namespace TariffKit.Tests;

/// <summary>The forms that the five tariffs do not use, through their typed class. Figures are model-computed in fractions.</summary>
public class EveryFormTests
{
    private static EveryForm Car() => new(EveryForm.Class.Car) { SumInsured = { Hull = 20_000m } };

    [Fact]
    public void All_forms_combine()
    {
        Quote quote = Samples.Fleet().Calculate();

        // Shared: 1.2 × (1 − 0.25) × 1.05 × 1.1 retro × (1 + 0.6) for 16 months = 1.6632.
        Assert.Equal(
            [("hull", 1_916.20m), ("title", 1_869.44m), ("cargo", 158.00m), ("staff", 1_995.84m), ("liability", 270m)],
            quote.Risks.Select(risk => (risk.Id, risk.Premium)));
        Assert.Equal(6_219.48m, quote.Premium);
        Assert.Equal((20_000m, 9.581m), (quote.Risks[0].SumInsured, quote.Risks[0].RatePercent));
        Assert.Equal((0m, 0m), (quote.Risks[3].SumInsured, quote.Risks[3].RatePercent));
    }

    [Theory]
    [InlineData(50, 110)]
    [InlineData(250, 130)]
    [InlineData(400, 150)]
    [InlineData(500, 155)]
    [InlineData(2000, 160)]
    public void Interpolation_holds_below_and_extends_above_until_the_cap(int limit, int premium) =>
        Assert.Equal(premium, new EveryForm(EveryForm.Class.Car) { Inputs = { Fee = 100, Limit = limit } }.CalculatePremium());

    [Fact]
    public void A_corridor_depends_on_other_fields()
    {
        EveryForm car = Car();
        Only("inputs.fee", OutOfRange, () => car.Inputs.Fee = Typed(401));
        car.Inputs.Fee = 300;

        Assert.Equal("[100..200]", Only("inputs.fee", OutOfRange, car).Allowed);
    }

    [Fact]
    public void A_cell_and_a_rule_refuse_in_the_words_of_the_spec()
    {
        var bus = new EveryForm(EveryForm.Class.Bus) { SumInsured = { Hull = 1_000m }, Inputs = { Seats = 61 } };
        Assert.StartsWith("Нужно согласование", Only("inputs.seats", Refused, bus).Text.Russian);

        bus.Inputs.Seats = 60;
        bus.Inputs.Drivers.Add(new EveryForm.Driver(20));
        Assert.StartsWith("Bus drivers must be 21", Only("inputs.drivers", Refused, bus).Message);
    }

    [Fact]
    public void An_input_is_refused_where_it_does_not_apply()
    {
        EveryForm car = Car();
        car.Inputs.Seats = 5;

        Only("inputs.seats", NotApplicable, car);
    }

    [Fact]
    public void A_list_keeps_to_its_count()
    {
        EveryForm car = Car();
        Array.ForEach([30, 31, 32, 33], age => car.Inputs.Drivers.Add(new EveryForm.Driver(age)));
        Only("inputs.drivers", OutOfRange, car);

        Assert.True(car.Inputs.Drivers.Remove(car.Inputs.Drivers[0]));
        car.Inputs.Drivers[2].Licence = EveryForm.DriverLicence.Learner;
        Assert.Equal(1_610m, car.CalculatePremium());
    }

    [Fact]
    public void A_record_is_the_same_however_it_is_reached()
    {
        EveryForm car = Car();
        var driver = new EveryForm.Driver(30);
        car.Inputs.Drivers.Add(driver);
        driver.Age = 31;

        Assert.Contains(car.Inputs.Drivers[^1], new HashSet<EveryForm.Driver> { driver });
        Assert.NotEqual(car.Clone().Inputs.Drivers[^1], driver);
        Assert.Equal(31, car.Inputs.Drivers[^1].Age);
        Assert.Throws<InvalidOperationException>(() => car.Inputs.Drivers.Count(car.Inputs.Drivers.Remove));
    }

    [Fact]
    public void A_clamp_can_refuse()
    {
        EveryForm car = Car();
        (car.Factors.Region, car.AdditionalFactors["Veteran"]) = (0.5m, 0.6m);
        Assert.Equal(250m, car.CalculatePremium());

        car.AdditionalFactors["Veteran"] = 0.59m;
        Assert.Equal("Resulting coefficient comes to 0.295; allowed at least 0.3.", Only("factors", OutsideClamp, car).Message);
    }

    [Fact]
    public void The_rule_for_the_term_follows_the_contract()
    {
        EveryForm car = Car();
        car.Term = Term.OfDays(73);
        Assert.Equal(490m, car.CalculatePremium());

        car.Inputs.Abroad = true;
        Assert.Equal(170m, car.CalculatePremium());

        car.Term = Term.OfMonths(3);
        Only("term", DatesRequired, car);
    }

    [Fact]
    public void An_edition_refuses_other_dates_and_warns_without_any()
    {
        EveryForm car = Car();
        Assert.Equal(QuoteWarning.EditionNotChecked, Assert.Single(car.Calculate().Warnings).Code);

        car.Term = Term.Between(new DateTime(2027, 12, 31), new DateTime(2028, 12, 30));
        Assert.Empty(car.Calculate().Warnings);

        car.Term = Term.Between(new DateTime(2028, 1, 1), new DateTime(2028, 12, 31));
        Only("term.start", NotInForce, car);
        var tariffs = new TariffSet([EveryForm.Tariff, GeneralLiability.Tariff]);
        Assert.Same(EveryForm.Tariff, tariffs.FindEdition("fleet", new DateTime(2027, 12, 31, 23, 0, 0)));
        Assert.Null(tariffs.FindEdition("Fleet", new DateTime(2028, 1, 1)));
    }

    [Fact]
    public void A_premium_too_large_for_a_decimal_is_refused() =>
        Only("", LimitExceeded, new EveryForm(EveryForm.Class.Car) { Inputs = { Payroll = decimal.MaxValue } });
}
