using TariffKit.Surface;

namespace TariffKit;

/// <summary>The premium due, or owed back, for changing a contract during its term. Immutable.</summary>
public sealed class PremiumChange
{
    /// <summary>Earlier changes from the same day never held, so this one takes their place and settles their amounts.</summary>
    internal PremiumChange(Quote before, Quote after, DateTime firstDay, ProRataBasis basis, decimal expenseShare, PremiumChange[] sameDay)
    {
        RequireSameCover(before, after);
        var cover = new Cover(after, basis);
        Cover.RequireDay("firstDay", firstDay, cover.Start, cover.End);
        Cover.RequireExpenseShare(expenseShare);
        (Before, After, FirstDay, ExpenseShare) = (before, after, firstDay.Date, expenseShare);
        Sheet = new MidTermSheet(after, Texts.ChangeFrom.With(firstDay));
        Sheet.AddPremium(Texts.PremiumBefore, before.Premium);
        Sheet.AddPremium(Texts.PremiumAfter, after.Premium);
        Fraction difference = Fraction.From(after.Premium).Minus(Fraction.From(before.Premium));
        Sheet.AddAmount(Texts.Difference, difference);

        // A decrease is counted as a refund is, or it would return more than ending the contract.
        bool isDecrease = difference.Sign < 0;
        int left = isDecrease && FirstDay > cover.Start ? cover.After(FirstDay.AddDays(-1)) : cover.From(FirstDay);
        Sheet.AddShareLeft(left, cover);
        Fraction whole = difference.Times(cover.Share(left));
        Fraction due = isDecrease ? Sheet.TakeExpenses(whole, expenseShare) : whole;
        Amount = cover.Round(due);
        Expenses = Amount - cover.Round(whole);
        Sheet.AddResult(isDecrease ? Texts.ReturnedPremium : Texts.AdditionalPremium, due, Amount);
        if (isDecrease && expenseShare != 0)
        {
            Sheet.AddPremium(Texts.ExpensesKept, Expenses);
        }

        if (sameDay.Length > 0)
        {
            decimal settled = sameDay.Sum(change => change.Amount);
            Amount -= settled;
            Expenses -= sameDay.Sum(change => change.Expenses);
            Sheet.AddPremium(Texts.LessSameDay, settled);
            Sheet.AddPremium(Sheet.InCurrency(Amount < 0 ? Texts.ReturnedPremium : Texts.AdditionalPremium), Amount);
        }
    }

    /// <summary>Above zero for an additional premium, below zero for a returned one.</summary>
    public decimal Amount { get; }

    /// <summary>What the insurer keeps of a returned premium. It is below zero only where this undoes a decrease from the same day.</summary>
    public decimal Expenses { get; }

    /// <summary>The contract as it stood on the day before, priced for its whole term.</summary>
    public Quote Before { get; }

    /// <summary>The contract as changed, priced for its whole term.</summary>
    public Quote After { get; }

    /// <summary>The first day on which the change holds.</summary>
    public DateTime FirstDay { get; }

    /// <summary>The way to the amount.</summary>
    public IReadOnlyList<QuoteStep> Steps => Sheet.Steps;

    internal decimal ExpenseShare { get; }

    internal MidTermSheet Sheet { get; }

    /// <inheritdoc cref="Calculate(Quote, Quote, DateTime, ProRataBasis, decimal)"/>
    public static PremiumChange Calculate(Quote before, Quote after, DateTime firstDay, ProRataBasis basis) =>
        Calculate(before, after, firstDay, basis, 0);

    /// <summary>The difference in premium × the share of the term that is left, rounded once as the tariff rounds.</summary>
    /// <param name="before">The contract as it stood, priced for its whole term. It may be a stored quote.</param>
    /// <param name="after">The contract as changed, priced for the same dates.</param>
    /// <param name="firstDay">The first day on which the change holds.</param>
    /// <param name="basis">How the part that is left is measured. A part month is charged for, and is not returned.</param>
    /// <param name="expenseShare">The share of a returned premium that the insurer keeps, from 0 to 1. An increase returns nothing.</param>
    /// <exception cref="TariffException">The quotes lack dates or differ in term or currency, or the day or share is out of range.</exception>
    public static PremiumChange Calculate(Quote before, Quote after, DateTime firstDay, ProRataBasis basis, decimal expenseShare) => new(
        before ?? throw new ArgumentNullException(nameof(before)),
        after ?? throw new ArgumentNullException(nameof(after)),
        firstDay,
        basis,
        expenseShare,
        []);

#if NET
    /// <inheritdoc cref="Calculate(Quote, Quote, DateTime, ProRataBasis, decimal)"/>
    public static PremiumChange Calculate(Quote before, Quote after, DateOnly firstDay, ProRataBasis basis) =>
        Calculate(before, after, firstDay, basis, 0);

    /// <inheritdoc cref="Calculate(Quote, Quote, DateTime, ProRataBasis, decimal)"/>
    public static PremiumChange Calculate(Quote before, Quote after, DateOnly firstDay, ProRataBasis basis, decimal expenseShare) =>
        Calculate(before, after, firstDay.ToDateTime(default), basis, expenseShare);
#endif

    /// <inheritdoc cref="Quote.Explain(TariffLanguage)"/>
    public string Explain(TariffLanguage language = TariffLanguage.English) => Sheet.Explain(language);

    /// <inheritdoc cref="Quote.Explain(CultureInfo)"/>
    public string Explain(CultureInfo culture) => Explain(LocalizedText.LanguageOf(culture));

    private static void RequireSameCover(Quote before, Quote after)
    {
        if (before.Term != after.Term || before.Currency != after.Currency)
        {
            LocalizedText text = Texts.NotSameCover.With(before.Term.Describe(), before.Currency, after.Term.Describe(), after.Currency);
            throw new TariffException(new TariffError(before.Term != after.Term ? "term" : "", TariffErrorCodes.Conflict, text));
        }
    }
}
