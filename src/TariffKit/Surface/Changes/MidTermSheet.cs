namespace TariffKit.Surface;

/// <summary>The worksheet of a change or a refund.</summary>
internal sealed class MidTermSheet(Quote quote, LocalizedText title)
{
    private readonly List<QuoteStep> _steps = [];

    public LocalizedText Title => title;

    public IReadOnlyList<QuoteStep> Steps => _steps.AsReadOnly();

    public static string Explain(Quote quote, IEnumerable<MidTermSheet> parts, TariffLanguage language)
    {
        var sheet = new Worksheet(language);
        sheet.Heading(quote.Content.Heading);
        sheet.Line(Texts.TermLine.With(quote.Term.Describe()));
        foreach (MidTermSheet part in parts)
        {
            sheet.Section(part.Title, part.Steps);
        }

        if (quote.Charges.Count > 0)
        {
            sheet.Line(Texts.ChargesLeftOut);
        }

        return sheet.ToString();
    }

    public void AddPremium(LocalizedText label, decimal amount) => _steps.Add(new QuoteStep(QuoteStepKind.Premium, label, amount));

    public void AddAmount(LocalizedText label, Fraction exact) => _steps.Add(new QuoteStep(QuoteStepKind.Amount, label, exact));

    public void AddShareLeft(int left, Cover cover)
    {
        LocalizedText label = (cover.Basis == ProRataBasis.Days ? Texts.DaysLeft : Texts.MonthsLeft).With(left, cover.Length);
        Fraction share = cover.Share(left);
        _steps.Add(new QuoteStep(QuoteStepKind.Share, label, share) { RatioText = FractionText.Ratio(share, cover.Length) });
    }

    /// <summary>What is left of an amount when the insurer has kept its share.</summary>
    public Fraction TakeExpenses(Fraction amount, decimal expenseShare)
    {
        Fraction rest = Fraction.One.Minus(Fraction.From(expenseShare));
        if (expenseShare != 0)
        {
            _steps.Add(new QuoteStep(QuoteStepKind.Share, Texts.LessExpenses.With(expenseShare), rest));
        }

        return amount.Times(rest);
    }

    public void AddResult(LocalizedText label, Fraction exact, decimal amount, LocalizedText? note = null)
    {
        AddAmount(Texts.Unrounded, exact);
        _steps.Add(new QuoteStep(QuoteStepKind.Premium, InCurrency(label), amount)
        {
            Notes = [note ?? FixedText.Rounded.Of(quote.Content.Heading.Rounding)],
        });
    }

    public LocalizedText InCurrency(LocalizedText label) => Phrase.Neutral("{0}, {1}", label, Phrase.Currency(quote.Currency));

    public string Explain(TariffLanguage language) => Explain(quote, [this], language);
}
