namespace TariffKit.Tests;

public class SetterTests
{
    [Fact]
    public void The_documented_contracts_are_priced()
    {
        Assert.Equal(19_101.96m, Samples.Liability().CalculatePremium());
        Assert.Equal(62_998m, Samples.Machine().CalculatePremium());
    }

    [Fact]
    public void A_refused_value_names_what_is_allowed_and_changes_nothing()
    {
        var contract = new GeneralLiability { Factors = { Headcount = 0.9m } };

        TariffError error = Only("factors.headcount", OutOfRange, () => contract.Factors.Headcount = Typed(0.97m));

        Assert.Equal("0.97 is refused; allowed 0.02 to 0.95, or 1.01 to 7.", error.Message);
        Assert.Equal("Значение 0,97 недопустимо; допустимо: от 0,02 до 0,95 или от 1,01 до 7.", error.Text.Russian);
        Assert.Equal(("0.97", "[0.02..0.95], [1.01..7]"), (error.Value, error.Allowed));
        Assert.Equal(0.9m, contract.Factors.Headcount);
    }

    [Fact]
    public void Null_clears_every_optional_member()
    {
        GeneralLiability contract = Samples.Liability();
        (contract.Term, contract.Retro, contract.SumInsured.LegalCosts) = (null, null, null);
        (contract.Factors.Territory, contract.Factors.Deductible, contract.Reasons.Territory) = (null, null, null);

        Assert.Equal(19_100m, contract.CalculatePremium());
        Assert.Null(contract.Term);
    }

    [Fact]
    public void Zero_is_a_value_and_not_an_absence()
    {
        MachineryBreakdown machine = Samples.Machine();
        machine.Inputs.AgeYears = 0;
        machine.Inputs.Business = false;

        Assert.Equal(0, machine.Inputs.AgeYears);
        Assert.Equal(7_642.44m, machine.CalculatePremium()); // 8,000,000 × 0.1278% × 1.15 × 1.25 × 0.8 × 0.65
    }

    [Fact]
    public void A_class_lacks_what_its_tariff_lacks()
    {
        Assert.Null(typeof(HazardousFacility).GetProperty("Retro"));
        Assert.Null(typeof(GeneralLiability).GetProperty("AdditionalFactors"));
        Assert.Null(typeof(MachineryBreakdown.FactorsSection).GetProperty("Deductible"));
        Assert.True(typeof(GeneralLiability).IsSealed);
    }

    [Fact]
    public void The_default_of_an_enum_is_refused()
    {
        Only("inputs.category", OutOfRange, () => _ = new MachineryBreakdown(true, Typed(default(MachineryBreakdown.Category))));
        Only("factors.power", OutOfRange, () => Samples.Machine().Factors.Power = Typed(default(FactorDirection)));
    }

    [Fact]
    public void The_default_term_is_a_year_and_the_default_retro_is_none()
    {
        var contract = new GeneralLiability { SumInsured = { Recall = 1_000_000m }, Term = default(Term), Retro = default(RetroPeriod) };

        Assert.Equal(Term.OfMonths(12), default);
        Assert.Equal(5_610m, contract.CalculatePremium());
    }

    [Fact]
    public void A_term_is_refused_by_its_factory_or_by_the_setter()
    {
        var contract = new SecurityLiability { Term = Term.OfMonths(6) };

        Assert.Equal("A term of 13 months is not offered; allowed 1 to 12 months.", Only("term", NotOffered, () => contract.Term = Term.OfMonths(Typed(13))).Message);
        Only("term", DatesRequired, () => contract.Term = Term.OfDays(Typed(30)));
        Only("term.months", OutOfRange, () => Term.OfMonths(Typed(int.MaxValue)));
        Only("term.end", LimitExceeded, () => Term.Between(DateTime.MinValue, DateTime.MaxValue));
        Only("retro.years", OutOfRange, () => RetroPeriod.OfYears(Typed(-1)));
        Assert.Equal(6, contract.Term.Value.Months);
    }

    [Fact]
    public void The_ends_of_the_calendar_are_priced()
    {
        var contract = new GeneralLiability
        {
            SumInsured = { Recall = 1_000_000m },
            Term = Term.Between(new DateTime(9999, 1, 1), DateTime.MaxValue),
            Retro = RetroPeriod.Since(DateTime.MinValue),
        };

        Assert.Equal(7_629.60m, contract.CalculatePremium());
    }

    [Fact]
    public void TryCalculate_gives_every_fault_at_once()
    {
        var machine = new MachineryBreakdown(true, MachineryBreakdown.Category.Individual)
        {
            Inputs = { DeductiblePercent = 3.5m },
            Factors = { Organisation = FactorDirection.Raise, Age = FactorDirection.Lower },
        };

        Assert.False(machine.TryCalculate(out Quote quote, out IReadOnlyList<TariffError> errors));

        Assert.Null(quote);
        Assert.Equal(["factors.organisation", "inputs.ageYears", "inputs.deductiblePercent", "sumInsured"], errors.Select(error => error.Field).Order());
        Assert.Contains("allowed 1 to 3, or 4 to 6, or 7 to 10", errors.Single(error => error.Code == NotInTable).Message);
    }

    [Fact]
    public void A_neutral_value_may_stand_where_its_factor_cannot_apply()
    {
        var contract = new EmployeeCrime { SumInsured = { Business = 1_000_000m }, Factors = { PropertyPartialCover = 1.00m } };

        Assert.Equal(25_800m, contract.CalculatePremium());
    }

    [Fact]
    public void A_reason_without_its_factor_is_warned_of()
    {
        GeneralLiability contract = Samples.Liability();
        contract.Reasons.Industry = "Mining";
        Assert.Equal(("reasons.industry", QuoteWarning.UnusedReason), contract.Calculate().Warnings.Select(warning => (warning.Field, warning.Code)).Single());

        contract.Factors.Industry = 1;
        Assert.Contains("reason: Mining", contract.Calculate().Explain());
    }

    [Fact]
    public void Additional_factors_keep_to_their_rules()
    {
        var site = new HazardousFacility { SumInsured = { Victims = 25_000_000m }, AdditionalFactors = { { "Flood plain", 1.15m } } };

        Only("additionalFactors.flood plain", DuplicateField, () => site.AdditionalFactors.Add("flood plain", 2));
        Only("additionalFactors.Tanks", OutOfRange, () => site.AdditionalFactors.Add("Tanks", Typed(0m)));
        Only("additionalFactors.location", InvalidValue, () => site.AdditionalFactors.Add(Typed("location"), 9));
        Only("additionalFactors.", InvalidValue, () => site.AdditionalFactors.Add(null, 2));
        Only("reasons.Tanks", LimitExceeded, () => site.AdditionalFactors.Add("Tanks", 2, new string('x', 2001)));
        Assert.Equal(230_000m, site.CalculatePremium());

        site.Set("reasons.Flod plain", "Near the river");
        Assert.Contains("Did you mean 'Flood plain'?", Only("reasons.Flod plain", UnknownField, site).Message);
        site.Set("reasons.Flod plain", null);

        Assert.True(site.AdditionalFactors.Remove("FLOOD PLAIN"));
        Assert.Equal(200_000m, site.CalculatePremium());
    }

    [Fact]
    public void Products_past_the_range_of_decimal_are_clamped_and_explained()
    {
        var site = new HazardousFacility { SumInsured = { Victims = 1_000m } };
        for (int i = 0; i < 1000; i++)
        {
            site.AdditionalFactors.Add($"Factor {i}", decimal.MaxValue);
        }

        Only("additionalFactors", LimitExceeded, () => site.AdditionalFactors.Add("One more", 2));
        Assert.Equal(80m, site.CalculatePremium());
        Assert.Contains("E+28898", site.Calculate().Explain()); // 1000 × log10(2^96)
    }

#if !NETSTANDARD_RUNTIME
    [Fact]
    public void Setting_and_pricing_allocate_nothing_even_on_a_tie()
    {
        GeneralLiability contract = Samples.Liability();
        MachineryBreakdown machine = Samples.Machine();
        decimal Price()
        {
            contract.SumInsured.LegalCosts = 62_500m; // 15.525 exactly
            contract.Term = Term.Between(new DateOnly(2027, 1, 15), new DateOnly(2027, 8, 20));
            contract.Factors.Industry = 1;
            return contract.CalculatePremium() + machine.CalculatePremium();
        }

        Price();
        long before = GC.GetAllocatedBytesForCurrentThread();
        decimal total = Price();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(18_977.76m + 15.53m + 62_998m, total);
    }
#endif
}
