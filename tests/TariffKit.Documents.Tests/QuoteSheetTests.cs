namespace TariffKit.Documents.Tests;

public class QuoteSheetTests
{
    private const string Machine = """
        { "sumInsured": { "breakdown": 8000000 }, "inputs": { "business": true, "category": "organisation" },
          "factors": { "machineType": 1.25, "power": "lower" }, "reasons": { "machineType": "Tower crane" } }
        """;

    private const string TwoRisks = """ "risks": { "fire": { "title": "Fire", "ratePercent": 0.5 }, "theft": { "title": "Theft", "ratePercent": 0.25 } } """;

    public static TheoryData<string> Products => [.. Case.Products];

    [Theory]
    [MemberData(nameof(Products))]
    public void Every_case_adds_up_on_a_calculator(string product) => Assert.All(Case.All.Where(test => test.Product == product && test.Refused is null), test =>
    {
        var sheet = Printed.Of(Priced(product, test.Request.GetRawText()));
        string[][] rows = [.. sheet.TableWith("Final rate, %").Where(row => row[0].Length > 0)];
        foreach (string[] row in rows)
        {
            (decimal sum, decimal rate) = (Number(row[2]), Number(row[5]));
            decimal product = row[4].Split(" × ").Aggregate(Number(row[3]), (so, figure) => so * Number(figure));
            decimal slack = (row[4].Contains('…') ? 1e-8m : 0) + (0.51m / (decimal)Math.Pow(10, rate.Scale));
            Assert.InRange(product, rate - slack, rate + slack);

            // Twelve decimals can be too few for a tie, or for a sum of trillions.
            decimal lost = rate.Scale < 12 ? 0 : 0.01m + (sum * 1e-14m);
            Assert.InRange(Math.Round(sum * rate / 100, 2, MidpointRounding.AwayFromZero), Number(row[6]) - lost, Number(row[6]) + lost);
        }

        Assert.Equal(test.Risks.Values.Order(), rows.Select(row => Number(row[6])).Order());
        Assert.Contains($"Premium: {test.Premium.ToString("N2", CultureInfo.InvariantCulture)} RUB", sheet.Lines);
    });

    [Fact]
    public void A_factor_has_its_range_and_its_reason_or_a_line_for_the_reason_that_the_tariff_asks_for()
    {
        string[][] rows = Printed.Of(Priced("machinery-breakdown", Machine)).TableWith("Risk factor");

        Assert.Equal(["Kind of machine (K4)", "0.5 to 0.67, or 1.2 to 1.4", "1.25", "Tower crane"], rows[0]);
        Assert.Equal("0.8", rows[1][2]);
        Assert.Matches("^_+$", rows[1][3]);
    }

    [Fact]
    public void What_the_caller_gives_is_printed_and_the_rest_is_left_for_a_pen()
    {
        var options = new SheetOptions { Language = TariffLanguage.Russian, ContractDate = new DateTime(2027, 1, 5, 23, 0, 0), Insurer = "АО «Щит»" };
        var sheet = CalculationSheet.For(Priced("machinery-breakdown", Machine), options);
        options.Insurer = "Changed later";

        string text = Printed.Of(sheet).Text;

        Assert.Matches("^Приложение № _+\nк договору страхования № _+ от 05.01.2027\nРасчёт страховой премии\n.+\nСтраховщик: АО «Щит»\nСтрахователь: _+\n", text);
        Assert.Contains("Страховая премия: 77 536,00 руб.", text);
        Assert.Contains("MachineryBreakdown, контрольная сумма 1e18896f3c6ba979d61e8513a58493b5", text);
    }

    [Fact]
    public void A_shared_factor_is_there_once_and_another_names_its_risk()
    {
        var sheet = Printed.Of(Under(
            TwoRisks + """, "factors": { "guard": { "on": 0.8, "risks": ["theft"] }, "place": { "allowed": "[1..3]" } } """,
            """{ "sumInsured": { "fire": 1000, "theft": 2000 }, "factors": { "guard": true, "place": 2 } }"""));

        Assert.Equal(["1 | Fire | 1,000.00 | 0.5 | 2 | 1.00 | 10.00", "2 | Theft | 2,000.00 | 0.25 | 1.6 | 0.40 | 8.00", " | Total |  |  |  |  | 18.00"], sheet.RowsWith("Risk"));
        Assert.Equal(
            [("place", "2"), ("guard\nfor risk 2", "0.8"), ("Resulting coefficient\nfor risk 1", "2"), ("Resulting coefficient\nfor risk 2", "1.6")],
            sheet.TableWith("Risk factor").Select(row => (row[0], row[2])).Take(4));
    }

    [Theory]
    [InlineData(2, "2", false)]
    [InlineData(5, "3", true)]
    public void The_clamp_is_shown_when_it_acts(int factor, string coefficient, bool acts)
    {
        var sheet = Printed.Of(Under(
            TwoRisks + """, "factors": { "place": { "allowed": "[1..9]" } }, "clamp": { "min": 0.5, "max": 3, "outside": "hold" } """,
            $$"""{ "sumInsured": { "fire": 1000 }, "factors": { "place": {{factor}} } }"""));

        Assert.Equal(coefficient, sheet.TableWith("Risk")[0][4]);
        Assert.Equal(acts, sheet.TableWith("Risk factor").Any(row => row[1] == "0.5 to 3" && row[2] == "3"));
    }

    [Theory]
    [InlineData(null, "0.8333333", "7 decimals")]
    [InlineData(1, "0.8", "1 decimal")]
    [InlineData(4, "0.8333", "4 decimals")]
    public void Rates_are_shown_to_the_stated_decimals_and_the_premium_stays(int? decimals, string rate, string stated)
    {
        Quote quote = Under(TwoRisks + """, "term": { "overYear": "proRata" }""", """{ "sumInsured": { "fire": 10000000 }, "term": { "months": 20 } }""");

        var sheet = Printed.Of(quote, new() { RateDecimals = decimals });

        Assert.Equal([$"1 | Fire | 10,000,000.00 | 0.5 | 20/12 | {rate} | 83,333.33"], sheet.RowsWith("Risk"));
        Assert.Contains($"shown to {stated}; the premium is calculated from the exact rate", sheet.Text);
    }

    [Fact]
    public void Premiums_that_are_rounded_for_display_only_are_not_totalled()
    {
        var sheet = Printed.Of(Under(TwoRisks + """, "rounding": { "unit": 1, "per": "contract" }""", """{ "sumInsured": { "fire": 280, "theft": 560 } }"""));

        Assert.Equal(["1\nunrounded 1.4", "1\nunrounded 1.4"], sheet.TableWith("Risk").Select(row => row[6]));
        Assert.Equal(["2.8", "3"], sheet.TableWith("Item").Select(row => row[1]));
    }

    [Fact]
    public void A_rate_per_thousand_is_not_called_a_percent()
    {
        var sheet = Printed.Of(Under(""" "risks": { "fire": { "rate": 3, "per": 1000 } } """, """{ "sumInsured": { "fire": 5000 } }"""));

        Assert.DoesNotContain("%", sheet.Text);
        Assert.DoesNotContain("/ 100.", sheet.Text);
        Assert.Contains("5,000 × 3 / 1,000", sheet.Lines);
    }

    [Fact]
    public void A_risk_without_a_sum_has_no_rate_and_shows_its_cap()
    {
        var sheet = Printed.Of(PricedBy(Repository.Read("samples/PublishedTariffs/osago-2015.tariff.json"), """
            { "inputs": { "owner": "individual", "vehicle": "car", "baseRate": 3432, "territory": "stPetersburg", "bonusMalus": "M",
                          "horsepower": 200, "unlimitedDrivers": true, "violations": true } }
            """));

        // 1.8 × 2.45 × 1.8 × 1.6 × 1.5, and then held at 5 × 3,432 × 1.8.
        Assert.Equal(["3,432.00", "19.0512", "30,888.00\nsee the working below"], sheet.TableWith("Base premium, RUB")[0][2..]);
        Assert.Equal(["65,383.7184", "30,888.00", "30,888.00"], sheet.TableWith("Item").Select(row => row[1]));
        Assert.DoesNotContain("exact rate", sheet.Text);
    }

    [Fact]
    public void Charges_lead_to_a_total_in_figures_and_in_words()
    {
        var sheet = Printed.Of(Fire(100_000, """, "charges": { "tax": { "title": "Tax", "amount": { "formula": "0.06 * premium" } } }"""));

        Assert.Equal(["1,000.00", "60.00", "1,060.00"], sheet.TableWith("Item").Select(row => row[1]));
        Assert.Contains("Total to pay: 1,060.00 RUB\nIn words: One thousand sixty roubles and 00 kopecks", sheet.Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_referral_is_printed_only_on_request_and_a_premium_above_its_sum_always(bool all)
    {
        Quote quote = Under(
            """ "risks": { "fire": { "ratePercent": 120 } }, "warnings": [{ "when": { "totalSumInsured": "> 5" }, "code": "refer", "message": "Head office" }] """,
            """{ "sumInsured": { "fire": 100 } }""");

        var sheet = Printed.Of(quote, new() { ShowAllWarnings = all });

        Assert.Contains(quote.Warnings.Single(warning => warning.Code == QuoteWarning.PremiumExceedsSum).Message, sheet.Lines);
        Assert.Equal(all, sheet.Text.Contains("Head office"));
    }

    [Fact]
    public void A_stored_quote_gives_the_sheet_of_the_new_one()
    {
        Quote quote = Priced("general-liability", """{ "sumInsured": { "thirdParty": 1000000 }, "term": { "months": 20 }, "factors": { "territory": 1.2 } }""");

        Assert.Equal(CalculationSheet.For(quote, InRussian).ToHtml(), CalculationSheet.For(Quote.Parse(quote.ToJson()), InRussian).ToHtml());
    }

    [Fact]
    public void A_quote_of_the_first_release_has_its_ranges()
    {
        var sheet = Printed.Of(Stored("format-1/machinery-breakdown"));

        Assert.Equal(["8,000,000.00", "0.9692", "0.8125", "0.787475", "62,998.00"], sheet.TableWith("Risk")[0][2..]);
        Assert.Contains("Kind of machine (K4) | 0.5 to 0.67, or 1.2 to 1.4 | 1.25", sheet.RowsWith("Risk factor"));
    }

    [Fact]
    public void Options_outside_their_range_are_refused_by_name()
    {
        Assert.Throws<ArgumentOutOfRangeException>("RateDecimals", () => new SheetOptions { RateDecimals = 13 });
        Assert.Throws<ArgumentOutOfRangeException>("RateDecimals", () => new SheetOptions { RateDecimals = -1 });
        Assert.Throws<ArgumentOutOfRangeException>("Language", () => new SheetOptions { Language = (TariffLanguage)2 });
        Assert.Throws<ArgumentNullException>("quote", () => CalculationSheet.For((Quote)null));
    }

    private static decimal Number(string cell) =>
        cell.Split('\n')[0].TrimEnd('…').Split('/').Select(part => decimal.Parse(part, CultureInfo.InvariantCulture)).Aggregate((over, under) => over / under);
}
