using TariffKit.Surface;

namespace TariffKit;

/// <summary>The premium owed back when a contract ends early. Immutable.</summary>
public sealed class Refund
{
    private readonly MidTermSheet _sheet;

    internal Refund(Quote first, IReadOnlyList<PremiumChange> changes, Cover cover, DateTime lastDay, decimal expenseShare, decimal? paid)
    {
        Cover.RequireDay("lastDay", lastDay, lastDay.Date < cover.Start ? Cover.EarliestDay : cover.Start, cover.End);
        Cover.RequireExpenseShare(expenseShare);
        LastDay = lastDay.Date;
        var standing = new Standing(first, changes, cover, LastDay);
        (Quote, Earned) = (standing.InForce, standing.Earned);
        _sheet = new MidTermSheet(Quote, Texts.CoverEnds.With(lastDay));
        AddUnearned(standing, cover, changes.Count > 0);

        Fraction owed = paid is null ? standing.Unearned : TakeUnpaid(standing, paid.Value);
        decimal most = Math.Max(paid ?? standing.Written, Earned) - Earned;
        bool hasBegun = LastDay >= cover.Start;
        decimal kept = hasBegun ? expenseShare : 0;
        Fraction exact = _sheet.TakeExpenses(owed.Sign < 0 ? Fraction.From(0) : owed, kept);
        Amount = kept == 0 ? most : Math.Min(cover.Round(exact), most);
        Expenses = most - Amount;
        LocalizedText? unrounded = owed.Sign < 0 || Amount != cover.Round(exact) ? Texts.PaidLessEarned : null;
        _sheet.AddResult(Texts.Refund, exact, Amount, hasBegun ? unrounded : Texts.BeforeCover);
        if (kept != 0)
        {
            _sheet.AddPremium(Texts.ExpensesKept, Expenses);
        }

        _sheet.AddPremium(Texts.Earned, Earned);
        if (paid < Earned)
        {
            _sheet.AddPremium(Texts.EarnedAndUnpaid, Earned - paid.Value);
        }
    }

    /// <summary>What is paid back; never below zero.</summary>
    public decimal Amount { get; }

    /// <summary>The premium for the time on cover. This, the expenses and the refund add up to what was paid, unless less was paid.</summary>
    public decimal Earned { get; }

    /// <summary>What the insurer keeps of the premium for the time not used.</summary>
    public decimal Expenses { get; }

    /// <summary>The contract as it stood on its last day.</summary>
    public Quote Quote { get; }

    /// <summary>The last day on which the contract runs.</summary>
    public DateTime LastDay { get; }

    /// <summary>The way to the amount.</summary>
    public IReadOnlyList<QuoteStep> Steps => _sheet.Steps;

    /// <inheritdoc cref="Calculate(Quote, DateTime, ProRataBasis, decimal, decimal?)"/>
    public static Refund Calculate(Quote quote, DateTime lastDay, ProRataBasis basis, decimal expenseShare = 0) =>
        Calculate(quote, lastDay, basis, expenseShare, null);

    /// <summary>
    /// The premium × the share of the term not used × (1 − the expense share), rounded once as the tariff rounds.
    /// For a contract that was changed during its term, use <see cref="PremiumHistory"/>.
    /// </summary>
    /// <param name="quote">The contract, priced for its whole term. It may be a stored quote.</param>
    /// <param name="lastDay">The last day on which cover runs. Before the start, all that was paid is returned.</param>
    /// <param name="basis">How the part that was used is measured.</param>
    /// <param name="expenseShare">The share of the refund that the insurer keeps, from 0 to 1.</param>
    /// <param name="paid">How much of the premium was paid; null for all. Only what was paid beyond the earned premium is returned.</param>
    /// <exception cref="TariffException">The quote lacks dates, or the day, the share or the amount paid is outside its range.</exception>
    public static Refund Calculate(Quote quote, DateTime lastDay, ProRataBasis basis, decimal expenseShare, decimal? paid) =>
        new(quote ?? throw new ArgumentNullException(nameof(quote)), [], new Cover(quote, basis), lastDay, expenseShare, paid);

#if NET
    /// <inheritdoc cref="Calculate(Quote, DateTime, ProRataBasis, decimal, decimal?)"/>
    public static Refund Calculate(Quote quote, DateOnly lastDay, ProRataBasis basis, decimal expenseShare = 0) =>
        Calculate(quote, lastDay, basis, expenseShare, null);

    /// <inheritdoc cref="Calculate(Quote, DateTime, ProRataBasis, decimal, decimal?)"/>
    public static Refund Calculate(Quote quote, DateOnly lastDay, ProRataBasis basis, decimal expenseShare, decimal? paid) =>
        Calculate(quote, lastDay.ToDateTime(default), basis, expenseShare, paid);
#endif

    /// <inheritdoc cref="Quote.Explain(TariffLanguage)"/>
    public string Explain(TariffLanguage language = TariffLanguage.English) => _sheet.Explain(language);

    /// <inheritdoc cref="Quote.Explain(CultureInfo)"/>
    public string Explain(CultureInfo culture) => Explain(LocalizedText.LanguageOf(culture));

    private void AddUnearned(Standing standing, Cover cover, bool hasChanges)
    {
        if (hasChanges)
        {
            _sheet.AddPremium(Texts.PremiumWritten, standing.Written);
        }

        _sheet.AddPremium(hasChanges ? Texts.PremiumInForce : Texts.Premium, Quote.Premium);
        _sheet.AddShareLeft(standing.Left, cover);
        if (standing.NotBegun != 0)
        {
            _sheet.AddPremium(Texts.ChangesNotBegun, standing.NotBegun);
        }
    }

    private Fraction TakeUnpaid(Standing standing, decimal paid)
    {
        int decimals = Math.Max(2, Quote.Content.Heading.Rounding.Decimals);
        Errors.ThrowIf(new NumberRule(ValueSet.Between(0, Math.Max(standing.Written, 0)), decimals).Check("paid", paid));
        decimal unpaid = standing.Written - paid;
        if (unpaid != 0)
        {
            _sheet.AddPremium(Texts.LessUnpaid.With(standing.Written, paid), unpaid);
        }

        return standing.Unearned.Minus(Fraction.From(unpaid));
    }
}
