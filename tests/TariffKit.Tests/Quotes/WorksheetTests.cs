using System.Globalization;

namespace TariffKit.Tests;

public class WorksheetTests
{
    [Fact]
    public void Steps_lead_from_the_sum_to_the_premium()
    {
        RiskQuote risk = Samples.Liability().Calculate().Risks[0];

        Assert.Equal(
            [
                (QuoteStepKind.SumInsured, 10_000_000m), (QuoteStepKind.BaseRate, 0.191m), (QuoteStepKind.Factor, 1.2m), (QuoteStepKind.Factor, 0.9m),
                (QuoteStepKind.RaisingProduct, 1.2m), (QuoteStepKind.LoweringProduct, 0.9m), (QuoteStepKind.Coefficient, 1.08m), (QuoteStepKind.Term, 0.8m),
                (QuoteStepKind.Retro, 1.15m), (QuoteStepKind.FinalRate, 0.1897776m), (QuoteStepKind.Amount, 18_977.76m), (QuoteStepKind.Premium, 18_977.76m),
            ],
            risk.Steps.Select(step => (step.Kind, step.Value)));
        Assert.Equal(("territory", "[0.01..0.99], [1.01..10]", "Exports to Kazakhstan"), (risk.Steps[2].Id, risk.Steps[2].Allowed, risk.Steps[2].Reason));
        Assert.Equal(0.1897776m, risk.RatePercent);
    }

    [Fact]
    public void The_clamp_shows_both_values()
    {
        var contract = new SecurityLiability { SumInsured = { Liability = 1_000_000m }, Term = Term.OfMonths(1), Factors = { Exclusions = 0.5m, Deductible = 0.5m } };
        RiskQuote risk = contract.Calculate().Risks[0];

        Assert.True(risk.IsClamped);
        Assert.Equal(0.0625m, risk.Steps.Single(step => step.Kind == QuoteStepKind.Coefficient).Value);
        Assert.Equal(0.1m, risk.Steps.Single(step => step.Kind == QuoteStepKind.ClampedCoefficient).Value);
    }

    [Theory]
    [InlineData("ru-RU")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_language_asked_for_decides_and_the_machine_does_not(string machine)
    {
        string english = Samples.Fleet().Calculate().Explain();
        using var culture = new CultureScope(machine);
        Quote quote = Samples.Liability().Calculate();

        Assert.Equal(english, Samples.Fleet().Calculate().Explain());
        Assert.Contains("19,101.96", quote.Explain(CultureInfo.GetCultureInfo("de")));
        Assert.Contains("19\u00A0101,96", quote.Explain(CultureInfo.GetCultureInfo("ru-KZ")));
        Assert.Contains("с 15.01.2027 по 20.08.2027", quote.Explain(TariffLanguage.Russian));
    }

    [Fact]
    public void What_all_risks_share_is_shown_once()
    {
        string sheet = Samples.Liability().Calculate().Explain();

        Assert.Equal([1, 1, 2, 2], Counts(sheet, "× Territory", "Resulting coefficient", "as above", "Final rate"));
    }

    [Fact]
    public void A_factor_of_one_risk_stays_with_it()
    {
        string sheet = new EmployeeCrime
        {
            SumInsured = { Property = 1_000_000m, Business = 5_000_000m },
            Factors = { Deductible = 0.9m, PropertyPartialCover = 0.5m },
        }.Calculate().Explain();

        Assert.Equal([1, 2], Counts(sheet, "× Deductible", "Resulting coefficient"));
        Assert.Matches(@"(?s)All risks\n× Deductible.*Risk: Loss of.*\. 0\.5\n.*Resulting coefficient \.+ 0\.45\n.*Risk: Business", sheet);
    }

    [Fact]
    public void A_raising_or_lowering_factor_has_its_two_values_as_its_range()
    {
        QuoteStep age = Samples.Machine().Calculate().Risks[0].Steps.Single(step => step.Id == "age");
        MachineryBreakdown contract = Samples.Machine();
        contract.Factors.Power = FactorDirection.Lower;
        QuoteStep power = contract.Calculate().Risks[0].Steps.Single(step => step.Id == "power");

        Assert.Equal(("0.8, 1.35", "0,8 или 1,35"), (power.Allowed, power.AllowedText.Russian));
        Assert.Null(age.Allowed);
    }

    private static int[] Counts(string text, params string[] parts) => [.. parts.Select(part => text.Split(part).Length - 1)];

    [Fact]
    public void A_share_of_a_year_without_end_is_shown_as_a_ratio()
    {
        string sheet = new EmployeeCrime { SumInsured = { Business = 100m }, Term = Term.OfMonths(25) }.Calculate().Explain();

        Assert.Contains(" 25/12\n", sheet);
        Assert.Contains(" 5.375\n", sheet);
    }

    [Fact]
    public void A_reason_cannot_forge_a_line()
    {
        GeneralLiability contract = Samples.Liability();
        contract.Reasons.Territory = "a\n  Premium, RUB ... 1\u2028b\u001B[2J {0}";

        Assert.Contains("reason: a   Premium, RUB ... 1 b [2J {0}\n", contract.Calculate().Explain());
    }

    [Fact]
    public void A_quote_does_not_follow_its_contract()
    {
        EveryForm contract = Samples.Fleet();
        string expected = Samples.Fleet().Calculate().Explain();
        Quote quote = contract.Calculate();

        (contract.Factors.Region, contract.Inputs.Drivers[1].Age, contract.Reasons.Region, contract.Term) = (2, 50, "Later", null);
        contract.AdditionalFactors.Clear();

        Assert.Equal(expected, quote.Explain());
    }

    [Fact]
    public void A_premium_of_zero_or_above_the_sum_is_warned_of()
    {
        Quote tiny = new GeneralLiability { SumInsured = { LegalCosts = 10m } }.Calculate();
        Quote huge = new EmployeeCrime { SumInsured = { Business = 1_000m }, Factors = { Activity = 10, Personnel = 9 } }.Calculate();

        Assert.Equal(("sumInsured.legalCosts", QuoteWarning.ZeroPremium), tiny.Warnings.Select(warning => (warning.Field, warning.Code)).Single());
        Assert.Equal(QuoteWarning.PremiumExceedsSum, Assert.Single(huge.Warnings).Code);
        Assert.Contains("2,322.00, exceeds its sum insured, 1,000.", huge.Explain());
        Assert.Empty(Samples.Liability().Calculate().Warnings);
    }

    // 1,000,000 × 0.561% is 5,610 a year, and longer terms go by months / 12.
    [Theory]
    [InlineData("2027-01-15", "2028-01-15", "12 months and one day. If it ended on 2028-01-14, the premium would be 5,610.00, not 6,077.50.")]
    [InlineData("2027-01-01", "2029-01-01", "24 months and one day. If it ended on 2028-12-31, the premium would be 11,220.00, not 11,687.50.")]
    [InlineData("2028-02-29", "2029-03-01", "12 months and one day. If it ended on 2029-02-28, the premium would be 5,610.00, not 6,077.50.")]
    [InlineData("2028-02-29", "2029-02-28", null)]
    [InlineData("2027-01-15", "2028-01-14", null)]
    [InlineData("2027-01-15", "2028-01-16", null)]
    [InlineData("2027-01-15", "2027-07-15", null)]
    [InlineData("2027-01-15", "2027-01-15", null)]
    public void A_day_over_whole_years_is_warned_of(DateTime start, DateTime end, string? words)
    {
        var contract = new GeneralLiability { SumInsured = { Recall = 1_000_000m }, Term = Term.Between(start, end) };
        Quote quote = contract.Calculate();

        Assert.Equal(words is null ? [] : [("term.end", "extra-day")], quote.Warnings.Select(warning => (warning.Field, warning.Code)));
        Assert.All(quote.Warnings, warning => Assert.EndsWith(words, warning.Message));
        Assert.Equal((end, end), (contract.Term.Value.End, quote.Term.End));
    }

    [Fact]
    public void A_day_over_a_year_that_costs_nothing_is_not()
    {
        // 1 × 0.025% rounds to zero for either term.
        var term = Term.Between(new DateTime(2027, 1, 1), new DateTime(2028, 1, 1));
        Quote quote = new GeneralLiability { SumInsured = { LegalCosts = 1m }, Term = term }.Calculate();

        Assert.Equal(QuoteWarning.ZeroPremium, Assert.Single(quote.Warnings).Code);
    }

    [Fact]
    public void Threads_can_share_a_contract_and_a_quote()
    {
        EveryForm contract = Samples.Fleet();
        Quote shared = contract.Calculate();
        string expected = Samples.Fleet().Calculate().Explain();

        Parallel.For(0, 200, i => Assert.Equal(expected, (i % 2 == 0 ? shared : contract.Calculate()).Explain()));
    }
}
