using TariffKit.Surface;

namespace TariffKit;

/// <summary>The premium owed back when a contract ends early. Immutable.</summary>
public sealed class Refund
{
    private static readonly NumberRule ExpenseShares = new(ValueSet.Between(0, 1));

    private readonly MidTermSheet _sheet;

    private Refund(decimal amount, decimal earned, MidTermSheet sheet) => (Amount, Earned, _sheet) = (amount, earned, sheet);

    /// <summary>What is paid back; never below zero.</summary>
    public decimal Amount { get; }

    /// <summary>The premium for the time on cover. With no expense share, this and the refund add up to the premium.</summary>
    public decimal Earned { get; }

    /// <summary>The way to the amount.</summary>
    public IReadOnlyList<QuoteStep> Steps => _sheet.Steps;

    /// <summary>The premium × the share of the term not used × (1 − the expense share), rounded once as the tariff rounds.</summary>
    /// <param name="quote">The contract, priced for its whole term. It may be a stored quote.</param>
    /// <param name="lastDay">The last day on which cover runs.</param>
    /// <param name="basis">How the part that was used is measured.</param>
    /// <param name="expenseShare">The share of the refund that the insurer keeps, from 0 to 1.</param>
    /// <exception cref="TariffException">The quote lacks dates, the day is outside the term, or the share is outside its range.</exception>
    public static Refund Calculate(Quote quote, DateTime lastDay, ProRataBasis basis, decimal expenseShare = 0)
    {
        var sheet = new MidTermSheet(quote ?? throw new ArgumentNullException(nameof(quote)), Texts.CoverEnds.With(lastDay));
        sheet.Require("lastDay", lastDay, basis);
        Errors.ThrowIf(ExpenseShares.Check("expenseShare", expenseShare));

        sheet.Add(new QuoteStep(QuoteStepKind.Premium, Texts.Premium, quote.Premium));
        int left = MidTermSheet.Length(sheet.Start, sheet.End, basis) - MidTermSheet.Length(sheet.Start, lastDay, basis);
        Fraction unearned = Fraction.From(quote.Premium).Times(sheet.AddShareLeft(left, basis));
        Fraction paid = Fraction.One.Minus(Fraction.From(expenseShare));
        if (expenseShare != 0)
        {
            sheet.Add(new QuoteStep(QuoteStepKind.Share, Texts.LessExpenses.With(expenseShare), paid));
        }

        decimal amount = sheet.AddResult(Texts.Refund, unearned.Times(paid));
        decimal earned = quote.Premium - sheet.Round(unearned);
        sheet.Add(new QuoteStep(QuoteStepKind.Premium, Texts.Earned, earned));
        return new Refund(amount, earned, sheet);
    }

#if NET
    /// <inheritdoc cref="Calculate(Quote, DateTime, ProRataBasis, decimal)"/>
    public static Refund Calculate(Quote quote, DateOnly lastDay, ProRataBasis basis, decimal expenseShare = 0) =>
        Calculate(quote, lastDay.ToDateTime(default), basis, expenseShare);
#endif

    /// <inheritdoc cref="Quote.Explain(TariffLanguage)"/>
    public string Explain(TariffLanguage language = TariffLanguage.English) => _sheet.Explain(language);

    /// <inheritdoc cref="Quote.Explain(CultureInfo)"/>
    public string Explain(CultureInfo culture) => Explain(LocalizedText.LanguageOf(culture));
}
