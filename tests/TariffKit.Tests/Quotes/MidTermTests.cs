namespace TariffKit.Tests;

public class MidTermTests
{
    private static readonly DateTime June30 = new(2021, 6, 30);

    // 125,000 × 0.8% = 1,000, for the year 2021.
    private static Quote Year2021(decimal? location = null, decimal sum = 125_000m) => new HazardousFacility
    {
        SumInsured = { Victims = sum },
        Term = Term.Between(new DateTime(2021, 1, 1), new DateTime(2021, 12, 31)),
        Factors = { Location = location },
    }.Calculate();

    [Theory]
    [InlineData(ProRataBasis.Days, 495.89, 504.11)]
    [InlineData(ProRataBasis.Months, 500, 500)]
    public void Half_a_year_earns_its_share(ProRataBasis basis, decimal earned, decimal refund)
    {
        var result = Refund.Calculate(Year2021(), June30, basis);

        Assert.Equal((earned, refund), (result.Earned, result.Amount));
    }

    [Fact]
    public void A_part_month_used_counts_as_whole() => Assert.Equal(416.67m, Refund.Calculate(Year2021(), June30.AddDays(1), ProRataBasis.Months).Amount);

    [Fact]
    public void Expenses_come_off_before_the_one_rounding()
    {
        var refund = Refund.Calculate(Year2021(), June30, ProRataBasis.Days, expenseShare: 0.23m);

        Assert.Equal((388.16m, 495.89m), (refund.Amount, refund.Earned));
        Assert.Contains("184 / 365 days", refund.Explain());
        Assert.Contains("388,16", refund.Explain(TariffLanguage.Russian));
    }

    [Theory]
    [InlineData(1.3, ProRataBasis.Days, 139.73)]
    [InlineData(1.3, ProRataBasis.Months, 150)]
    [InlineData(0.8, ProRataBasis.Days, -93.15)]
    public void A_change_on_15_July_costs_the_difference_for_170_days_or_6_months(decimal location, ProRataBasis basis, decimal amount) =>
        Assert.Equal(amount, PremiumChange.Calculate(Year2021(), Year2021(location), new DateTime(2021, 7, 15), basis).Amount);

    [Theory]
    [InlineData(12, 31, 0)]
    [InlineData(12, 1, -41.67)]
    [InlineData(7, 15, -208.33)]
    [InlineData(7, 1, -250)]
    [InlineData(1, 1, -500)]
    public void A_decrease_returns_only_whole_months(int month, int day, decimal amount) =>
        Assert.Equal(amount, PremiumChange.Calculate(Year2021(), Year2021(sum: 62_500m), new DateTime(2021, month, day), ProRataBasis.Months).Amount);

    [Fact]
    public void Expenses_are_kept_on_a_decrease_alone()
    {
        var decrease = PremiumChange.Calculate(Year2021(), Year2021(sum: 62_500m), June30.AddDays(1), ProRataBasis.Months, 0.2m);
        var increase = PremiumChange.Calculate(Year2021(sum: 62_500m), Year2021(), June30.AddDays(1), ProRataBasis.Months, 0.2m);

        Assert.Equal((-200m, 50m), (decrease.Amount, decrease.Expenses));
        Assert.Matches(@"Expenses kept \.+ 50.00", decrease.Explain());
        Assert.Equal((250m, 0m), (increase.Amount, increase.Expenses));
    }

    [Fact]
    public void The_published_case_of_2007_returns_its_amount()
    {
        // 1,135,547.50 × 0.8% = 9,084.38.
        Quote quote = new HazardousFacility
        {
            SumInsured = { Victims = 1_135_547.50m },
            Term = Term.Between(new DateTime(2007, 4, 9), new DateTime(2008, 4, 8)),
        }.Calculate();

        var refund = Refund.Calculate(quote, new DateTime(2007, 7, 6), ProRataBasis.Days, 0.23m);

        Assert.Equal((9_084.38m, 5_294.01m), (quote.Premium, refund.Amount));
        Assert.Equal(quote.Premium, refund.Amount + refund.Expenses + refund.Earned);
    }

    [Theory]
    [InlineData(1000, 0, 500)]
    [InlineData(750, 0, 250)]
    [InlineData(750, 0.2, 200)]
    [InlineData(500, 0.2, 0)]
    [InlineData(100, 0.2, 0)]
    public void Only_what_was_paid_beyond_the_earned_premium_is_returned(decimal paid, decimal expenseShare, decimal amount)
    {
        var refund = Refund.Calculate(Year2021(), June30, ProRataBasis.Months, expenseShare, paid);

        Assert.Equal((amount, 500m), (refund.Amount, refund.Earned));
    }

    [Fact]
    public void An_underpaid_contract_shows_what_it_still_owes() => Assert.Matches(
        @"(?s)Refund, RUB \.+ 0\.00\n      only what was paid.*not yet paid \.+ 400\.00",
        Refund.Calculate(Year2021(), June30, ProRataBasis.Months, 0.2m, paid: 100).Explain());

    [Theory]
    [InlineData(ProRataBasis.Days)]
    [InlineData(ProRataBasis.Months)]
    public void Before_cover_starts_all_that_was_paid_is_returned(ProRataBasis basis)
    {
        var whole = Refund.Calculate(Year2021(), new DateTime(2020, 12, 31), basis, 0.23m);

        Assert.Equal((1000m, 0m, 0m), (whole.Amount, whole.Earned, whole.Expenses));
        Assert.Equal(250m, Refund.Calculate(Year2021(), new DateTime(2020, 10, 5), basis, 0.23m, paid: 250).Amount);
    }

    [Fact]
    public void What_cannot_be_shared_out_is_refused()
    {
        Quote undated = Samples.Machine().Calculate();

        Only("lastDay", OutOfRange, () => Refund.Calculate(Year2021(), new DateTime(2022, 1, 1), ProRataBasis.Days));
        Only("lastDay", OutOfRange, () => Refund.Calculate(Year2021(), default(DateTime), ProRataBasis.Days));
        Only("paid", OutOfRange, () => Refund.Calculate(Year2021(), June30, ProRataBasis.Days, 0, 1000.01m));
        Only("paid", TooManyDecimals, () => Refund.Calculate(Year2021(), June30, ProRataBasis.Days, 0, 333.333m));
        Only("expenseShare", OutOfRange, () => Refund.Calculate(Year2021(), June30, ProRataBasis.Days, 23));
        Only("basis", InvalidValue, () => Refund.Calculate(Year2021(), June30, default));
        Only("term", DatesRequired, () => Refund.Calculate(undated, June30, ProRataBasis.Days));
        Only("term", Conflict, () => PremiumChange.Calculate(undated, Year2021(), June30, ProRataBasis.Days));
        Only("firstDay", OutOfRange, () => PremiumChange.Calculate(Year2021(), Year2021(), new DateTime(2020, 12, 31), ProRataBasis.Days));
    }
}
