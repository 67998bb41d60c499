namespace TariffKit.Documents.Tests;

public class MidTermSheetTests
{
    private const string Stamp = """, "charges": { "stamp": { "title": "Stamp duty", "amount": 10 } }""";

    private static readonly DateTime July = new(2027, 7, 1);

    [Theory]
    [InlineData(240_000, "Дополнительная страховая премия: 600,00 руб.\nСумма прописью: Шестьсот рублей 00 копеек")]
    [InlineData(60_000, "Сумма к возврату: 300,00 руб.\nСумма прописью: Триста рублей 00 копеек")]
    [InlineData(120_000, "Дополнительная страховая премия: 0,00 руб.\nСумма прописью: Ноль рублей 00 копеек")]
    public void A_change_says_who_pays_and_how_much(int sum, string result)
    {
        var change = PremiumChange.Calculate(Fire(120_000), Fire(sum), July, ProRataBasis.Months);

        var sheet = Printed.Of(CalculationSheet.For(change, InRussian));

        Assert.Contains(result, sheet.Text);
        Assert.Contains("Изменение условий с 01.07.2027", sheet.Lines);
        Assert.Equal($"{sum / 1000} 000,00", sheet.TableWith("Страховой риск")[0][2]);
        Assert.Equal(change.Steps.Select(step => step.Title.Russian.Replace('\u00A0', ' ')), sheet.TableWith("Показатель").Select(row => row[0].Split('\n')[0]));
    }

    [Fact]
    public void A_change_leaves_charges_out_and_names_both_tariffs()
    {
        (Quote before, Quote after) = (Fire(120_000), Fire(240_000, Stamp));

        string text = Printed.Of(CalculationSheet.For(PremiumChange.Calculate(before, after, July, ProRataBasis.Months))).Text;

        Assert.DoesNotContain("Stamp duty", text);
        Assert.All(["Taxes and fees are not included.", before.Fingerprint, after.Fingerprint], (string part) => Assert.Contains(part, text));
    }

    [Fact]
    public void A_refund_shows_its_steps_and_its_amount()
    {
        var refund = Refund.Calculate(Fire(120_000), new DateTime(2027, 9, 30), ProRataBasis.Months, expenseShare: 0.23m);

        var sheet = Printed.Of(CalculationSheet.For(refund));

        // 1,200 × 3/12 × 0.77
        Assert.Contains("Premium to be returned: 231.00 RUB\nIn words: Two hundred thirty-one roubles and 00 kopecks", sheet.Text);
        Assert.Contains("Early termination: the last day of cover is 2027-09-30", sheet.Lines);
        Assert.Equal(refund.Steps.Select(step => step.Title.English), sheet.TableWith("Item").Select(row => row[0].Split('\n')[0]));
    }
}
