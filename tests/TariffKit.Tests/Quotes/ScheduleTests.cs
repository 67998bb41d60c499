namespace TariffKit.Tests;

public class ScheduleTests
{
    private static Quote Costing(decimal premium) => new HazardousFacility
    {
        SumInsured = { Victims = premium * 125 },
        Term = Term.Between(new DateTime(2027, 1, 1), new DateTime(2027, 12, 31)),
    }.Calculate();

    private static DateTime[] Monthly(int count) => [.. Enumerable.Range(0, count).Select(new DateTime(2027, 1, 1).AddMonths)];

    [Fact]
    public void Earlier_payments_take_the_odd_kopecks()
    {
        IReadOnlyList<PremiumPart> parts = PremiumSchedule.Split(Costing(100.01m), Monthly(3));

        Assert.Equal([33.34m, 33.34m, 33.33m], parts.Select(part => part.Amount));
        Assert.Equal(Monthly(3), parts.Select(part => part.Due));
    }

    [Fact]
    public void A_first_share_is_rounded_as_the_tariff_rounds() => Assert.Equal(
        [500.03m, 166.68m, 166.67m, 166.67m], PremiumSchedule.Split(Costing(1000.05m), Monthly(4), 0.5m).Select(part => part.Amount));

    [Fact]
    public void Payments_always_add_up_and_differ_by_a_kopeck_at_most()
    {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            decimal premium = random.Next(10_000, int.MaxValue) / 100m;
            decimal? share = i % 2 == 0 ? null : random.Next(1, 100) / 100m;
            decimal[] amounts = [.. PremiumSchedule.Split(Costing(premium), Monthly(random.Next(2, 13)), share).Select(part => part.Amount)];
            decimal[] equal = [.. amounts.Skip(share is null ? 0 : 1)];

            Assert.Equal(premium, amounts.Sum());
            Assert.InRange(equal.Max() - equal.Min(), 0, 0.01m);
            Assert.All(amounts, amount => Assert.Equal(amount, Math.Round(amount, 2)));
        }
    }

    [Fact]
    public void What_cannot_be_split_is_refused()
    {
        Quote quote = Costing(1000);

        Only("dueDates", OutOfRange, () => PremiumSchedule.Split(quote, Monthly(0)));
        Only("dueDates", OutOfRange, () => PremiumSchedule.Split(quote, Monthly(1), 0.5m));
        Only("dueDates.12", OutOfRange, () => PremiumSchedule.Split(quote, Monthly(13)));
        Only("dueDates.1", Conflict, () => PremiumSchedule.Split(quote, [new DateTime(2027, 2, 1), new DateTime(2027, 2, 1)]));
        Only("dueDates.0", OutOfRange, () => PremiumSchedule.Split(quote, [default(DateTime)]));
        Only("firstShare", OutOfRange, () => PremiumSchedule.Split(quote, Monthly(2), 50));
        Only("dueDates", NotPositive, () => PremiumSchedule.Split(Costing(0.02m), Monthly(3)));
    }
}
