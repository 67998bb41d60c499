using TariffKit.Surface;

namespace TariffKit;

/// <summary>Splits a premium into instalments that add up to it exactly. Charges are left out.</summary>
public static class PremiumSchedule
{
    private static readonly NumberRule FirstShares = new(ValueSet.Of(new Interval(0, false, 1, false)));

    /// <summary>Equal payments, or a first share and the rest equal. The earlier payments take the odd kopecks, one each.</summary>
    /// <param name="quote">The contract. It may be a stored quote.</param>
    /// <param name="dueDates">The day of each payment, in order, and none after the term.</param>
    /// <param name="firstShare">The share of the first payment, between 0 and 1, rounded as the tariff rounds; null for an equal one.</param>
    /// <exception cref="TariffException">The dates or the share are refused, or a payment would be zero.</exception>
    public static IReadOnlyList<PremiumPart> Split(Quote quote, IEnumerable<DateTime> dueDates, decimal? firstShare = null)
    {
        Rounding rounding = (quote ?? throw new ArgumentNullException(nameof(quote))).Content.Heading.Rounding;
        DateTime[] dates = [.. (dueDates ?? throw new ArgumentNullException(nameof(dueDates))).Take(Limits.Payments + 1).Select(day => day.Date)];
        RequireDates(dates, firstShare is null ? 1 : 2, quote.Term);

        List<decimal> amounts = [];
        if (firstShare is decimal share)
        {
            Errors.ThrowIf(FirstShares.Check("firstShare", share));
            amounts.Add(Cover.Round(Fraction.From(quote.Premium).Times(Fraction.From(share)), rounding));
        }

        var upwards = new Rounding(rounding.Unit, RoundingMode.Up);
        decimal left = quote.Premium - amounts.Sum();
        for (int toCome = dates.Length - amounts.Count; toCome > 0; toCome--)
        {
            amounts.Add(toCome == 1 ? left : Cover.Round(Fraction.From(left).Over(Fraction.From(toCome)), upwards));
            left -= amounts[amounts.Count - 1];
        }

        if (amounts.Exists(amount => amount <= 0))
        {
            LocalizedText text = Texts.EmptyPayment.With(quote.Premium, Texts.Payments.With(dates.Length));
            throw new TariffException(new TariffError("dueDates", TariffErrorCodes.NotPositive, text, DecimalText.Write(dates.Length)));
        }

        return [.. dates.Zip(amounts, (due, amount) => new PremiumPart(due, amount))];
    }

#if NET
    /// <inheritdoc cref="Split(Quote, IEnumerable{DateTime}, decimal?)"/>
    public static IReadOnlyList<PremiumPart> Split(Quote quote, IEnumerable<DateOnly> dueDates, decimal? firstShare = null) =>
        Split(quote, (dueDates ?? throw new ArgumentNullException(nameof(dueDates))).Select(day => day.ToDateTime(default)), firstShare);
#endif

    private static void RequireDates(DateTime[] dates, int fewest, Term term)
    {
        var counts = ValueSet.Between(fewest, Limits.Payments);
        if (!counts.Contains(dates.Length))
        {
            LocalizedText text = Texts.PaymentCount.With(dates.Length, counts.Describe());
            throw new TariffException(new TariffError("dueDates", TariffErrorCodes.OutOfRange, text, DecimalText.Write(dates.Length), $"{counts}"));
        }

        for (int i = 0; i < dates.Length; i++)
        {
            string path = "dueDates." + DecimalText.Write(i);
            Cover.RequireDay(path, dates[i], Cover.EarliestDay, term.End ?? DateTime.MaxValue);
            if (i > 0 && dates[i] <= dates[i - 1])
            {
                LocalizedText text = Texts.DueOutOfOrder.With(dates[i], dates[i - 1]);
                throw new TariffException(new TariffError(path, TariffErrorCodes.Conflict, text, Phrase.Date(dates[i])));
            }
        }
    }
}
