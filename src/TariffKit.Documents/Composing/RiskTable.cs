using TariffKit.Documents.Layout;
using TariffKit.Documents.Words;
using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Documents.Composing;

/// <summary>A row for each risk, from its sum insured to its premium, and under the table how to check it.</summary>
internal sealed class RiskTable(Wording wording, StepTable steps, Quote quote, IReadOnlyList<PricedRisk> risks, int rateDecimals)
{
    private readonly Texts _texts = wording.Texts;
    private readonly bool _areInPercent = risks.All(risk => risk.IsInPercent);
    private readonly bool _haveRates = risks.Any(risk => risk.Rate is not null);

    // They do not when a tariff rounds only the contract's premium.
    private readonly bool _addUp =
        (quote.Steps.FirstOrDefault(step => step.Kind == Kind.Total)?.Value ?? quote.Premium) == risks.Sum(risk => risk.Quote.Premium);

    public Table Build()
    {
        string money = ", " + wording.SignOf(quote.Currency);
        string percent = _areInPercent ? ",\u00A0%" : "";
        Column[] columns =
        [
            new(_texts.Number),
            new(_texts.Risk, Share: 1),
            new(_texts.SumInsured + money),
            new(_haveRates ? _texts.BaseRate + percent : _texts.BasePremium + money),
            new(_texts.Coefficients),
            new(_texts.Rate + percent),
            new(_texts.Premium + money),
        ];
        List<Row> rows = [.. risks.Select(RowOf)];
        if (risks.Count > 1 && _addUp)
        {
            Cell none = new("");
            rows.Add(new Row([none, new(_texts.Total), none, none, none, none, new(wording.Of(risks.Sum(risk => risk.Quote.Premium)))], IsStrong: true));
        }

        return new Table(columns, rows);
    }

    public Paragraph Explain()
    {
        // A risk that is not plain has this note in its working.
        LocalizedText? rounding = risks.FirstOrDefault(risk => risk.IsPlain)?.Working is [.., { Kind: Kind.Premium, Notes: [var note] }] ? note : null;
        string decimals = wording.Of(rateDecimals) + " " + wording.Plural(rateDecimals, _texts.Decimals);
        string?[] sentences =
        [
            risks.Any(risk => risk is { IsPlain: true, Rate: not null }) ? _texts.RateFormula : null,
            risks.Any(risk => risk is { IsPlain: true, Rate: null }) ? _texts.AmountFormula : null,
            _haveRates ? Wording.Fill(_texts.ExactRate, decimals) : null,
            rounding is null ? null : Wording.Fill(_texts.RiskRounding, wording.Of(rounding)),
        ];
        return new Paragraph(string.Join(" ", sentences.OfType<string>()), TextStyle.Note);
    }

    private Row RowOf(PricedRisk risk)
    {
        RiskQuote priced = risk.Quote;
        string? unrounded = _addUp || risk.Unrounded is null ? null : Wording.Fill(_texts.Unrounded, steps.ValueOf(risk.Unrounded));
        return new Row(
        [
            new(wording.Of(risk.Number)),
            new(wording.Of(priced.Title), [.. risk.Base?.Notes.Select(wording.Of) ?? []]),
            new(priced.SumInsured == 0 ? "" : wording.Of(priced.SumInsured, Wording.DecimalsOf(quote.Premium))),
            risk.Base is null ? new("") : WithUnit(steps.ValueOf(risk.Base), risk, risk.Base),
            new(string.Join(" ×\u00A0", risk.Multipliers.Where(step => step.Value != 1).Select(steps.ValueOf).DefaultIfEmpty("1"))),
            risk.Rate is null ? new("") : WithUnit(wording.Of(RateDecimals.Round(risk.Rate.Value, rateDecimals), rateDecimals), risk, null),
            new(wording.Of(priced.Premium), risk.IsPlain ? null : _texts.SeeWorking, unrounded),
        ]);
    }

    // The header has the unit only when every risk has the same. The title of a base says what it is per.
    private Cell WithUnit(string figure, PricedRisk risk, QuoteStep? titled)
    {
        if (_areInPercent || !_haveRates)
        {
            return new Cell(figure);
        }

        return risk.IsInPercent ? new Cell(figure + "\u00A0%") : new Cell(figure, titled is null ? null : wording.Of(titled.Title));
    }
}
