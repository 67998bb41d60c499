using TariffKit.Surface;

namespace TariffKit;

/// <summary>The premium due, or owed back, for changing a contract during its term. Immutable.</summary>
public sealed class PremiumChange
{
    private readonly MidTermSheet _sheet;

    private PremiumChange(decimal amount, MidTermSheet sheet) => (Amount, _sheet) = (amount, sheet);

    /// <summary>Above zero for an additional premium, below zero for a returned one.</summary>
    public decimal Amount { get; }

    /// <summary>The way to the amount.</summary>
    public IReadOnlyList<QuoteStep> Steps => _sheet.Steps;

    /// <summary>The difference in premium × the share of the term that is left, rounded once as the tariff rounds.</summary>
    /// <param name="before">The contract as it stood, priced for its whole term. It may be a stored quote.</param>
    /// <param name="after">The contract as changed, priced for the same dates.</param>
    /// <param name="firstDay">The first day on which the change holds.</param>
    /// <param name="basis">How the part that is left is measured.</param>
    /// <exception cref="TariffException">The quotes lack dates or differ in term or currency, or the day is outside the term.</exception>
    public static PremiumChange Calculate(Quote before, Quote after, DateTime firstDay, ProRataBasis basis)
    {
        var sheet = new MidTermSheet(after ?? throw new ArgumentNullException(nameof(after)), Texts.ChangeFrom.With(firstDay));
        sheet.RequireSameCover(before ?? throw new ArgumentNullException(nameof(before)));
        sheet.Require("firstDay", firstDay, basis);

        Fraction difference = Fraction.From(after.Premium).Minus(Fraction.From(before.Premium));
        sheet.Add(new QuoteStep(QuoteStepKind.Premium, Texts.PremiumBefore, before.Premium));
        sheet.Add(new QuoteStep(QuoteStepKind.Premium, Texts.PremiumAfter, after.Premium));
        sheet.Add(new QuoteStep(QuoteStepKind.Amount, Texts.Difference, difference));
        Fraction share = sheet.AddShareLeft(MidTermSheet.Length(firstDay, sheet.End, basis), basis);
        LocalizedText title = difference.Sign < 0 ? Texts.ReturnedPremium : Texts.AdditionalPremium;
        return new PremiumChange(sheet.AddResult(title, difference.Times(share)), sheet);
    }

#if NET
    /// <inheritdoc cref="Calculate(Quote, Quote, DateTime, ProRataBasis)"/>
    public static PremiumChange Calculate(Quote before, Quote after, DateOnly firstDay, ProRataBasis basis) =>
        Calculate(before, after, firstDay.ToDateTime(default), basis);
#endif

    /// <inheritdoc cref="Quote.Explain(TariffLanguage)"/>
    public string Explain(TariffLanguage language = TariffLanguage.English) => _sheet.Explain(language);

    /// <inheritdoc cref="Quote.Explain(CultureInfo)"/>
    public string Explain(CultureInfo culture) => Explain(LocalizedText.LanguageOf(culture));
}
