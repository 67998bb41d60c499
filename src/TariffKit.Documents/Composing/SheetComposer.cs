using TariffKit.Documents.Layout;
using TariffKit.Documents.Words;

namespace TariffKit.Documents.Composing;

/// <summary>Says what each of the three sheets has between its head and its signatures.</summary>
internal sealed class SheetComposer
{
    private readonly SheetOptions _options;
    private readonly Wording _wording;
    private readonly Texts _texts;
    private readonly SheetFrame _frame;

    public SheetComposer(SheetOptions options)
    {
        _options = options;
        _wording = new Wording(options.Language);
        _texts = _wording.Texts;
        _frame = new SheetFrame(_wording, options);
    }

    public Sheet Of(Quote quote)
    {
        var sections = new QuoteSections(_wording, _options, quote);
        return _frame.Around(
            _texts.QuoteTitle,
            quote,
            [.. sections.Terms(_texts.Terms), .. sections.Pricing(withCharges: true), .. sections.Warnings()],
            [
                .. Result(_texts.Premium, quote.Premium, quote.Currency),
                .. quote.Charges.Count > 0 ? Result(_texts.TotalToPay, quote.Total, quote.Currency) : [],
                TariffOf(quote, _texts.Tariff),
            ]);
    }

    // The factors that hold from now on must be stated as the first ones were.
    public Sheet Of(PremiumChange change)
    {
        (Quote before, Quote after) = (change.Before, change.After);
        var sections = new QuoteSections(_wording, _options, after);
        bool isReturned = change.Amount == 0 ? after.Premium < before.Premium : change.Amount < 0;
        string result = isReturned ? _texts.ReturnedPremium : _texts.AdditionalPremium;
        return _frame.Around(
            _texts.ChangeTitle,
            after,
            [
                .. sections.Terms(_texts.TermsAfterChange),
                .. sections.Pricing(withCharges: false),
                .. QuoteSections.Section(Wording.Fill(_texts.ChangeFrom, _wording.Of(change.FirstDay)), sections.Steps.Of(change.Steps)),
                .. ChargesLeftOut(before, after),
                .. sections.Warnings(),
            ],
            [
                .. Result(result, Math.Abs(change.Amount), after.Currency),
                TariffOf(after, _texts.Tariff),
                .. before.Fingerprint == after.Fingerprint ? [] : new[] { TariffOf(before, _texts.TariffBefore) },
            ]);
    }

    public Sheet Of(Refund refund)
    {
        Quote quote = refund.Quote;
        var sections = new QuoteSections(_wording, _options, quote);
        string heading = refund.LastDay < quote.Term.Start ? _texts.EndsBeforeCover : Wording.Fill(_texts.CoverEnds, _wording.Of(refund.LastDay));
        return _frame.Around(
            _texts.RefundTitle,
            quote,
            [.. sections.Terms(_texts.Terms), .. QuoteSections.Section(heading, sections.Steps.Of(refund.Steps)), .. ChargesLeftOut(quote)],
            [.. Result(_texts.ReturnedPremium, refund.Amount, quote.Currency), TariffOf(quote, _texts.Tariff)]);
    }

    private Paragraph TariffOf(Quote quote, string pattern)
    {
        string edition = quote.Edition is null ? "" : Wording.Fill(_texts.Edition, quote.Edition);
        return new Paragraph(Wording.Fill(pattern, quote.TariffName, edition, quote.Fingerprint), TextStyle.Note);
    }

    private Block[] ChargesLeftOut(params Quote[] quotes) =>
        quotes.Any(quote => quote.Charges.Count > 0) ? [new Paragraph(_texts.ChargesLeftOut, TextStyle.Note)] : [];

    private Block[] Result(string label, decimal amount, string currency) =>
    [
        new Paragraph($"{label}: {_wording.Of(amount)}\u00A0{_wording.SignOf(currency)}", TextStyle.Result),
        new Paragraph($"{_texts.InWords}: {new AmountWords(_wording).Of(amount, currency) ?? Paragraph.Blank(75)}"),
    ];
}
