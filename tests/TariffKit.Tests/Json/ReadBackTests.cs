using System.Text;
using System.Text.Json;
using TariffKit.Specs;

namespace TariffKit.Tests;

/// <summary>What TariffKit writes, it reads.</summary>
public class ReadBackTests
{
    private static Tariff WithRisks(int count, string members = "") => SpecCompiler.Compile(
        $$"""
        { "format": 1, "currency": "RUB", "additionalFactors": { "allowed": "> 0" }, {{members}}
          "risks": { {{string.Join(", ", Enumerable.Range(0, count).Select(i => $"\"r{i}\": {{ \"amount\": 100 }}"))}} } }
        """,
        "wide.tariff.json").Tariff;

    private static TariffContract Wordy(Tariff tariff, char letter, int factors, int nameLength = 5)
    {
        TariffContract contract = tariff.CreateContract();
        for (int i = 0; i < factors; i++)
        {
            string name = $"{i}".PadRight(nameLength, letter);
            contract.Set("additionalFactors." + name, 1m);
            contract.Set("reasons." + name, new string(letter, 2000));
        }

        return contract;
    }

    [Theory]
    [InlineData('<')]
    [InlineData('ж')]
    public async Task The_longest_texts_come_back_in_every_spelling(char letter)
    {
        var contract = (EveryForm)Wordy(EveryForm.Tariff, letter, 1000, 200);
        contract.Inputs.Class = EveryForm.Class.Car;

        foreach (string json in new[] { contract.ToJson(indented: true), JsonSerializer.Serialize(contract) })
        {
            Assert.True(contract.HasSameValues(EveryForm.Tariff.ParseRequest(json)));
            Assert.True(contract.HasSameValues(JsonSerializer.Deserialize<EveryForm>(json)));
            Assert.True(contract.HasSameValues(await EveryForm.Tariff.ParseRequestAsync(new MemoryStream(Encoding.UTF8.GetBytes(json)))));
        }
    }

    [Fact]
    public void Reasons_that_many_risks_repeat_come_back_under_each()
    {
        Tariff tariff = WithRisks(12);
        Quote quote = Wordy(tariff, '<', 500).Calculate();

        foreach (Quote stored in new[] { Quote.Parse(quote.ToJson(indented: true)), JsonSerializer.Deserialize<Quote>(JsonSerializer.Serialize(quote)) })
        {
            Assert.Equal(1200m, stored.Premium);
            Assert.All(stored.Risks, risk => Assert.Equal(500, risk.Steps.Count(step => step.Reason == new string('<', 2000))));
            Assert.Equal(1200m, tariff.ParseRequest(stored.GetRequestJson()).CalculatePremium());
        }
    }

    [Fact]
    public void A_quote_too_large_to_read_is_not_written() =>
        Only("", LimitExceeded, () => Wordy(WithRisks(20), '<', 1000, 200).Calculate().ToJson());

    [Theory]
    [InlineData("{\"reasons\":{\"other\":\"", 'x', 17 << 20)]
    [InlineData("{/*\"*/", ' ', 2 << 20)]
    [InlineData("{\"a\\\\\":", '1', 2 << 20)]
    public async Task A_request_still_has_limits(string start, char filler, int count)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(start + new string(filler, count)));

        TariffException refusal = await Assert.ThrowsAsync<TariffException>(() => GeneralLiability.Tariff.ParseRequestAsync(stream));

        Assert.Equal(LimitExceeded, refusal.Errors.Single().Code);
        Assert.True(stream.Position < stream.Length);
    }

    [Fact]
    public void A_reason_that_an_earlier_step_gives_opens()
    {
        var quote = Quote.Parse(Repository.Read("tests/Data/format-1.1/same-reason.quote.json"));

        Assert.All(quote.Risks, risk => Assert.Equal("Exports to Kazakhstan", risk.Steps.Single(step => step.Id == "territory").Reason));
        Assert.Equal(QuoteCheck.Same, quote.Check(GeneralLiability.Tariff));
    }
}
