using TariffKit.Surface;

namespace TariffKit;

/// <summary>A contract's first quote and its dated changes. Immutable and safe to share between threads.</summary>
public sealed partial class PremiumHistory
{
    private readonly Cover _cover;

    /// <summary>Starts the history of a contract.</summary>
    /// <param name="quote">The contract as first made, with dates. It may be a stored quote.</param>
    /// <param name="basis">How parts of the term are measured.</param>
    /// <exception cref="TariffException">The quote lacks dates.</exception>
    public PremiumHistory(Quote quote, ProRataBasis basis)
        : this(quote ?? throw new ArgumentNullException(nameof(quote)), new Cover(quote, basis), [])
    {
    }

    private PremiumHistory(Quote first, Cover cover, PremiumChange[] changes) =>
        (First, _cover, Changes) = (first, cover, Array.AsReadOnly(changes));

    /// <summary>The contract as first made.</summary>
    public Quote First { get; }

    /// <summary>The contract after its last change.</summary>
    public Quote Current => Changes.Count == 0 ? First : Changes[Changes.Count - 1].After;

    /// <summary>The changes, in order.</summary>
    public IReadOnlyList<PremiumChange> Changes { get; }

    /// <summary>How parts of the term are measured.</summary>
    public ProRataBasis Basis => _cover.Basis;

    /// <summary>The premium written: the first premium, and the amount of each change.</summary>
    public decimal Premium => On(_cover.End).Written;

    /// <summary>The history with one more change. This one stays as it is.</summary>
    /// <param name="firstDay">The first day on which the change holds; not before that of the last change. On that same day, it corrects it.</param>
    /// <param name="quote">The contract as changed, priced for its whole term under the same tariff.</param>
    /// <param name="expenseShare">The share of a returned premium that the insurer keeps, from 0 to 1.</param>
    /// <exception cref="TariffException">The change is out of order, outside the term, or for another term or tariff.</exception>
    public PremiumHistory Change(DateTime firstDay, Quote quote, decimal expenseShare = 0)
    {
        Errors.ThrowIf(CheckTariff(quote ?? throw new ArgumentNullException(nameof(quote))));
        PremiumChange[] sameDay = [.. Changes.Where(earlier => earlier.FirstDay == firstDay.Date)];
        var change = new PremiumChange(sameDay.FirstOrDefault()?.Before ?? Current, quote, firstDay, Basis, expenseShare, sameDay);
        Errors.ThrowIf(CheckOrder(change.FirstDay));
        return new PremiumHistory(First, _cover, [.. Changes, change]);
    }

    /// <summary>The premium earned by the end of a day: nothing before the start, and all of it from the last day on.</summary>
    public decimal EarnedTo(DateTime day) => On(day).Earned;

    /// <summary>The rest of the premium written.</summary>
    public decimal UnearnedAfter(DateTime day)
    {
        Standing standing = On(day);
        return standing.Written - standing.Earned;
    }

    /// <summary>What is owed back if the contract ends early. Changes from a later day are undone.</summary>
    /// <param name="lastDay">The last day on which cover runs. Before the start, all that was paid is returned.</param>
    /// <param name="expenseShare">The share of the refund that the insurer keeps, from 0 to 1.</param>
    /// <param name="paid">How much of <see cref="Premium"/> was paid, less what was returned; null for all of it.</param>
    /// <exception cref="TariffException">The day, the share or the amount paid is outside its range.</exception>
    public Refund Cancel(DateTime lastDay, decimal expenseShare = 0, decimal? paid = null) => new(First, Changes, _cover, lastDay, expenseShare, paid);

#if NET
    /// <inheritdoc cref="Change(DateTime, Quote, decimal)"/>
    public PremiumHistory Change(DateOnly firstDay, Quote quote, decimal expenseShare = 0) => Change(firstDay.ToDateTime(default), quote, expenseShare);

    /// <inheritdoc cref="EarnedTo(DateTime)"/>
    public decimal EarnedTo(DateOnly day) => EarnedTo(day.ToDateTime(default));

    /// <inheritdoc cref="UnearnedAfter(DateTime)"/>
    public decimal UnearnedAfter(DateOnly day) => UnearnedAfter(day.ToDateTime(default));

    /// <inheritdoc cref="Cancel(DateTime, decimal, decimal?)"/>
    public Refund Cancel(DateOnly lastDay, decimal expenseShare = 0, decimal? paid = null) => Cancel(lastDay.ToDateTime(default), expenseShare, paid);
#endif

    /// <summary>The worksheet of each change, and the premium written, as plain text.</summary>
    public string Explain(TariffLanguage language = TariffLanguage.English)
    {
        var total = new MidTermSheet(First, Texts.ContractHeading);
        total.AddPremium(Texts.FirstPremium, First.Premium);
        foreach (PremiumChange change in Changes)
        {
            total.AddPremium(change.Sheet.Title, change.Amount);
        }

        total.AddPremium(total.InCurrency(Texts.PremiumWritten), Premium);
        return MidTermSheet.Explain(First, [.. Changes.Select(change => change.Sheet), total], language);
    }

    /// <inheritdoc cref="Quote.Explain(CultureInfo)"/>
    public string Explain(CultureInfo culture) => Explain(LocalizedText.LanguageOf(culture));

    private Standing On(DateTime day) => new(First, Changes, _cover, day.Date);

    private TariffError? CheckTariff(Quote quote)
    {
        if (quote.TariffName == First.TariffName && quote.Fingerprint == First.Fingerprint)
        {
            return null;
        }

        LocalizedText text = Texts.OtherTariff.With(quote.TariffName, quote.Fingerprint, First.TariffName, First.Fingerprint);
        return new TariffError("quote", TariffErrorCodes.Conflict, text, quote.Fingerprint, First.Fingerprint);
    }

    private TariffError? CheckOrder(DateTime firstDay)
    {
        if (Changes.Count == Limits.Changes)
        {
            return Errors.TooMuch("changes", Limits.Changes, Texts.Changes);
        }

        DateTime last = Changes.Count == 0 ? _cover.Start : Changes[Changes.Count - 1].FirstDay;
        return firstDay >= last
            ? null
            : new("firstDay", TariffErrorCodes.Conflict, Texts.OutOfOrder.With(firstDay, last), Phrase.Date(firstDay), ">= " + Phrase.Date(last));
    }
}
