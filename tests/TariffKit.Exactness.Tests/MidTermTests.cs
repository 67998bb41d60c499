namespace TariffKit.Exactness;

/// <summary>Changes and refunds, by the formulas of docs/calculation.md.</summary>
public class MidTermTests
{
    [Theory]
    [InlineData(0, "halfUp", "0.01")]
    [InlineData(1, "halfEven", "0.01")]
    [InlineData(2, "halfDown", "0.05")]
    [InlineData(3, "up", "1")]
    [InlineData(4, "down", "0.001")]
    public void Changes_and_refunds_agree_from_every_start(int part, string mode, string unitText)
    {
        var subject = Subject.Of($$""" "term": { "months": { "[1..11]": 1 }, "overYear": "proRata" }, "rounding": { "unit": {{unitText}}, "mode": "{{mode}}" } """);
        var draw = new Draw(part);
        Ratio unit = Ratio.Parse(unitText);
        int ties = 0;
        Ratio Round(Ratio exact)
        {
            ties += exact.Sign != 0 && (exact / unit * 2).HasAtMost(0) && (exact / unit).HasAtMost(0) == (mode is "up" or "down") ? 1 : 0;
            return exact.Round(unit, mode);
        }

        // The five modes share the 1,461 starts between them.
        foreach (DateOnly start in Calendar.Days(2027, 2030).Where(day => day.DayNumber % 5 == part))
        {
            int end = Calendar.LastDay(start, draw.Any([1, 2, 4, 6, 12, 19])) - draw.Any([0, 0, 1, 9]), day = draw.Any([start.DayNumber, end, draw.Between(start.DayNumber, end), draw.Between(start.DayNumber, end)]);
            var date = DateOnly.FromDayNumber(day);
            (Ratio before, Quote old) = Price(subject, draw, start, end);
            (Ratio after, Quote changed) = Price(subject, draw, start, end);
            decimal expenses = draw.Any([0, 0, 0.5m, 0.25m, 1, Draw.Near(draw.Share())]);
            foreach (ProRataBasis basis in new[] { ProRataBasis.Days, ProRataBasis.Months })
            {
                Ratio Length(DateOnly first, int last) => basis == ProRataBasis.Days ? last - first.DayNumber + 1 : Calendar.Months(first, last);

                Ratio used = date == start ? 0 : Length(start, day - 1);
                Ratio due = (after - before) * (after < before ? Length(start, end) - used : Length(date, end)) / Length(start, end);
                var change = PremiumChange.Calculate(old, changed, date, basis);
                Assert.Equal(Round(due), change.Amount);
                WorksheetCheck.AssertShows(due, change.Steps.Last(step => step.Kind == QuoteStepKind.Amount));

                Ratio unearned = before * (1 - Length(start, day) / Length(start, end));
                var refund = Refund.Calculate(old, date, basis, expenses);
                Assert.Equal(Round(unearned * (1 - (Ratio)expenses)), refund.Amount);
                Assert.Equal(before - unearned.Round(unit, mode), refund.Earned);
            }
        }

        Assert.InRange(ties, 20, int.MaxValue);
    }

    // The expected premium is added up period by period, as a ledger would, and not from what is left.
    [Theory]
    [InlineData(ProRataBasis.Days, "halfUp")]
    [InlineData(ProRataBasis.Months, "halfUp")]
    [InlineData(ProRataBasis.Days, "up")]
    [InlineData(ProRataBasis.Months, "down")]
    public void Earned_and_unearned_add_up_to_what_was_written(ProRataBasis basis, string mode)
    {
        var subject = Subject.Of($$""" "term": { "months": { "[1..11]": 1 }, "overYear": "proRata" }, "rounding": { "mode": "{{mode}}" } """);
        var draw = new Draw((int)basis);
        Ratio kopeck = Ratio.Parse("0.01");
        foreach (DateOnly start in Calendar.Days(2027, 2028).Where(day => day.Day > 27 || day.Day % 9 == 1))
        {
            int end = Calendar.LastDay(start, draw.Any([1, 3, 12, 19])) - draw.Any([0, 0, 1, 9]);
            int Length(int first, int last) => last < first ? 0
                : basis == ProRataBasis.Days ? last - first + 1 : Calendar.Months(DateOnly.FromDayNumber(first), last);
            int whole = Length(start.DayNumber, end);

            (Ratio current, Quote quote) = Price(subject, draw, start, end);
            var history = new PremiumHistory(quote, basis);
            List<(int Day, Ratio PerPeriod, int Periods, Ratio Kept)> ledger = [(start.DayNumber, current / whole, whole, 0)];
            Ratio written = current;
            (Ratio Written, Ratio Current) dayBefore = default;
            foreach (int day in Enumerable.Range(0, draw.Between(0, 5)).Select(_ => draw.Any([start.DayNumber + 9, draw.Between(start.DayNumber, end)])).Order())
            {
                (Ratio next, Quote changed) = Price(subject, draw, start, end);
                decimal expenses = draw.Any([0, 0, 0.23m, 1]);
                if (ledger.Count > 1 && ledger[^1].Day == day)
                {
                    ledger.RemoveAt(ledger.Count - 1);
                    (written, current) = dayBefore;
                }

                dayBefore = (written, current);
                int periods = next < current ? whole - Length(start.DayNumber, day - 1) : Length(day, end);
                Ratio due = (next - current) * periods / whole, kept = next < current ? 0 - due * expenses : 0;
                ledger.Add((day, (next - current) / whole, periods, kept));
                (written, current) = (written + (due + kept).Round(kopeck, mode), next);
                history = history.Change(DateOnly.FromDayNumber(day), changed, expenses);
            }

            history = draw.OneIn(4) ? PremiumHistory.Parse(history.ToJson()) : history;
            Assert.Equal(written, history.Premium);
            Assert.Equal((0, history.Premium), (history.EarnedTo(start.AddDays(-1)), history.EarnedTo(DateOnly.FromDayNumber(end))));
            foreach (int day in ledger.SelectMany(entry => new[] { entry.Day - 1, entry.Day, draw.Between(start.DayNumber, end) }))
            {
                var date = DateOnly.FromDayNumber(day);
                int left = whole - Length(start.DayNumber, day);
                Ratio exact = ledger.Where(entry => entry.Day <= day)
                    .Aggregate((Ratio)0, (sum, entry) => sum + (entry.PerPeriod * (entry.Periods - left)) + entry.Kept);
                decimal earned = history.EarnedTo(date), unearned = history.UnearnedAfter(date);
                Refund refund = history.Cancel(date, 0.23m);

                Assert.True((exact - earned).Abs() <= kopeck * ledger.Count, $"{earned} is not {Draw.Near(exact)}.");
                Assert.InRange(earned, 0, decimal.MaxValue);
                Assert.Equal(earned, decimal.Round(earned, 2));
                Assert.Equal(written, earned + unearned);
                Assert.Equal(unearned, history.Cancel(date).Amount);
                Assert.Equal(written, refund.Amount + refund.Expenses + refund.Earned);
            }
        }
    }

    private static (Ratio Premium, Quote Quote) Price(Subject subject, Draw draw, DateOnly start, int end)
    {
        decimal sum = Draw.Near(1 + draw.Share() * Ratio.PowerOfTen(draw.Between(3, 14)), 2);
        var request = new Request { ["sumInsured.main"] = sum, ["term.start"] = start, ["term.end"] = DateOnly.FromDayNumber(end) };
        Quote quote = PathCheck.ByPath(subject.Tariff, request).Calculate();
        return (Calculator.Price(subject.Spec, request).Premium, draw.OneIn(4) ? Quote.Parse(quote.ToJson()) : quote);
    }
}
