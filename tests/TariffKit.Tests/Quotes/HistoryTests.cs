using System.Text.Json;
using System.Text.Json.Nodes;

namespace TariffKit.Tests;

public class HistoryTests
{
    private static readonly DateTime July1 = new(2027, 7, 1), September30 = new(2027, 9, 30);

    // 2,387,500 × 0.8% = 19,100, for the year 2027.
    private static Quote Year2027(decimal times = 1) => new HazardousFacility
    {
        SumInsured = { Victims = 2_387_500m * times },
        Term = Term.Between(new DateTime(2027, 1, 1), new DateTime(2027, 12, 31)),
    }.Calculate();

    private static PremiumHistory Doubled() => new PremiumHistory(Year2027(), ProRataBasis.Months).Change(July1, Year2027(2));

    [Fact]
    public void Each_month_is_earned_at_the_premium_then_in_force()
    {
        PremiumHistory history = Doubled();
        Refund refund = history.Cancel(September30);

        Assert.Equal((28_650m, 19_100m, 9_550m), (history.Premium, history.EarnedTo(September30), history.UnearnedAfter(September30)));
        Assert.Equal((9_550m, 19_100m), (refund.Amount, refund.Earned));
        Assert.Equal((0m, 28_650m), (history.EarnedTo(new DateTime(2026, 12, 31)), history.EarnedTo(new DateTime(2031, 1, 1))));
    }

    [Fact]
    public void A_change_that_never_took_effect_is_undone()
    {
        Refund refund = Doubled().Cancel(new DateTime(2027, 3, 31));

        Assert.Equal((23_875m, 4_775m, 19_100m), (refund.Amount, refund.Earned, refund.Quote.Premium));
        Assert.Matches(@"had not taken effect \.+ 9,550.00", refund.Explain());
    }

    [Fact]
    public void Expenses_kept_on_a_decrease_are_earned_on_its_day()
    {
        // 9,550 × 6/12 = 4,775, of which 955 is kept.
        PremiumHistory history = new PremiumHistory(Year2027(), ProRataBasis.Months).Change(July1, Year2027(0.5m), expenseShare: 0.2m);

        Assert.Equal(15_280m, history.Premium);
        Assert.Equal((9_550m, 12_892.50m), (history.EarnedTo(July1.AddDays(-1)), history.EarnedTo(September30)));
    }

    [Theory]
    [InlineData(2, 1, -9_550, 19_100)]
    [InlineData(0.5, 1, 3_183.33, 19_100)]
    [InlineData(3, 2, -9_550, 28_650)]
    public void A_change_from_the_same_day_corrects_the_last(decimal slip, decimal meant, decimal amount, decimal written)
    {
        // Halving from 15 July returns 9,550 × 5/12 × 0.8.
        DateTime day = July1.AddDays(14);
        PremiumHistory history = new PremiumHistory(Year2027(), ProRataBasis.Months).Change(day, Year2027(slip), 0.2m).Change(day, Year2027(meant));

        Assert.Equal((amount, written), (history.Changes[1].Amount, history.Premium));
        Assert.Equal(0, history.Changes.Sum(change => change.Expenses));
        Assert.Equal(history.Explain(), PremiumHistory.Parse(history.ToJson()).Explain());
    }

    [Fact]
    public void A_change_leaves_the_earlier_history_as_it_was()
    {
        var history = new PremiumHistory(Year2027(), ProRataBasis.Days);
        PremiumHistory changed = history.Change(July1, Year2027(2));

        Assert.Equal((0, 19_100m), (history.Changes.Count, history.Current.Premium));
        Assert.Equal((1, 38_200m), (changed.Changes.Count, changed.Current.Premium));
    }

    [Fact]
    public void It_explains_itself_in_both_languages()
    {
        Assert.Matches(@"(?s)6 / 12 months.*first made \.+ 19,100.00\n  Change from 2027-07-01 \.+ 9,550.00\n.*RUB \.+ 28,650.00", Doubled().Explain());
        Assert.Matches(@"руб\. \.+ 28\s650,00", Doubled().Explain(TariffLanguage.Russian));
    }

    [Fact]
    public void What_does_not_belong_to_the_contract_is_refused()
    {
        Quote other = new SecurityLiability { SumInsured = { Liability = 1_000_000m }, Term = Year2027().Term }.Calculate();
        var edition = Quote.Parse(Year2027(2).ToJson().Replace(Year2027().Fingerprint, new string('0', 32)));
        var longer = Quote.Parse(Year2027(2).ToJson().Replace("2027-12-31", "2028-01-31"));

        Assert.Equal(">= 2027-07-01", Only("firstDay", Conflict, () => Doubled().Change(July1.AddDays(-1), Year2027())).Allowed);
        Only("firstDay", OutOfRange, () => Doubled().Change(new DateTime(2028, 1, 1), Year2027()));
        Only("quote", Conflict, () => Doubled().Change(July1, other));
        Only("quote", Conflict, () => Doubled().Change(July1, edition));
        Only("term", Conflict, () => Doubled().Change(July1, longer));
        Only("term", DatesRequired, () => _ = new PremiumHistory(Samples.Machine().Calculate(), ProRataBasis.Days));
    }

    [Fact]
    public void A_thousand_changes_are_the_limit()
    {
        Quote quote = Year2027();
        PremiumHistory full = Enumerable.Range(0, 1000).Aggregate(new PremiumHistory(quote, ProRataBasis.Days), (sofar, _) => sofar.Change(July1, quote));

        Only("changes", LimitExceeded, () => full.Change(July1, quote));
    }

    [Fact]
    public void It_is_stored_whole()
    {
        PremiumHistory history = Doubled().Change(September30, Year2027(0.5m), 0.25m);

        Assert.Equal(history.Explain(), PremiumHistory.Parse(history.ToJson(indented: true)).Explain());
        Assert.Equal(history.ToJson(), JsonSerializer.Deserialize<PremiumHistory>(JsonSerializer.Serialize(history)).ToJson());
    }

    [Fact]
    public void What_release_1_1_stored_still_opens()
    {
        string json = Repository.Read("tests/Data/format-1.1/doubled.history.json");
        var history = PremiumHistory.Parse(json);

        // 19,100 + 19,100 × 6/12 − 28,650 × 3/12 × 0.75, rounded.
        Assert.Equal(23_278.12m, history.Premium);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(json), JsonNode.Parse(history.ToJson())));
    }

    [Fact]
    public void A_damaged_or_newer_history_names_the_place()
    {
        Only("format", MalformedJson, () => Edit(json => json["format"] = 2));
        Only("basis", MalformedJson, () => Edit(json => json["basis"] = "weeks"));
        Only("changes.0.quote.premium", MalformedJson, () => Edit(json => json["changes"][0]["quote"]["premium"] = "much"));
        Only("changes.0.amount", Conflict, () => Edit(json => json["changes"][0]["firstDay"] = "2027-08-01"));
        Only("changes.0.firstDay", OutOfRange, () => Edit(json => json["changes"][0]["firstDay"] = "2029-08-01"));
        Only("premium", Conflict, () => Edit(json => json["changes"] = new JsonArray()));
        Only("quote", MalformedJson, () => PremiumHistory.Parse(Year2027().ToJson()));

        static void Edit(Action<JsonNode> edit)
        {
            var json = JsonNode.Parse(Doubled().ToJson());
            edit(json);
            PremiumHistory.Parse(json.ToJsonString());
        }
    }

    [Fact]
    public void Json_NET_cannot_read_it_without_its_changes()
    {
        Exception refusal = Assert.ThrowsAny<Exception>(() => Newtonsoft.Json.JsonConvert.DeserializeObject<PremiumHistory>(Doubled().ToJson()));

        Assert.True(refusal is Newtonsoft.Json.JsonException or NotSupportedException, refusal.ToString());
    }
}
