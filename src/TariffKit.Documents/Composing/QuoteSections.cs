using TariffKit.Documents.Layout;
using TariffKit.Documents.Words;
using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Documents.Composing;

/// <summary>The sections that lead from a contract's terms to its premium. One with nothing to show is left out.</summary>
internal sealed class QuoteSections(Wording wording, SheetOptions options, Quote quote)
{
    private readonly Texts _texts = wording.Texts;

    public StepTable Steps { get; } = new(wording, quote);

    public static Block[] Section(string heading, params Block[] content) => [new Paragraph(heading, TextStyle.Heading), .. content];

    public Block[] Terms(string heading) => Section(heading, [.. quote.Details.Select(line => new Paragraph(wording.Of(line)))]);

    public List<Block> Pricing(bool withCharges)
    {
        PricedRisk[] risks = [.. quote.Risks.Select((risk, at) => new PricedRisk(risk, at + 1))];
        var riskTable = new RiskTable(wording, Steps, quote, risks, options.RateDecimals ?? RateDecimals.For(risks));
        List<Block> blocks = [];
        if (quote.Values.Count > 0)
        {
            blocks.AddRange(Section(_texts.Values, Steps.Of(quote.Values)));
        }

        blocks.AddRange(Section(_texts.Risks, riskTable.Build()));
        if (riskTable.Explain() is { Text.Length: > 0 } explanation)
        {
            blocks.Add(explanation);
        }

        if (new FactorTable(wording, Steps).Of(risks) is { } factors)
        {
            blocks.AddRange(Section(_texts.Factors, factors));
        }

        foreach (PricedRisk risk in risks.Where(risk => !risk.IsPlain))
        {
            blocks.AddRange(Section(Wording.Fill(_texts.RiskWorking, risk.Number, wording.Of(risk.Quote.Title)), Steps.Of(risk.Working)));
        }

        QuoteStep[] contract = [.. quote.Steps.Where(step => step.Kind is not (Kind.Charge or Kind.TotalToPay) || (withCharges && quote.Charges.Count > 0))];
        if (contract.Length > 1)
        {
            blocks.AddRange(Section(_texts.ContractWorking, Steps.Of(contract)));
        }

        return blocks;
    }

    public Block[] Warnings()
    {
        Block[] lines =
            [.. quote.Warnings.Where(warning => options.ShowAllWarnings || ConcernsBoth(warning)).Select(warning => new Paragraph(wording.Of(warning.Text)))];
        return lines.Length == 0 ? [] : Section(_texts.Warnings, lines);
    }

    // These are facts about what the parties sign. The rest, a spec's referrals among them, are the insurer's own business.
    private static bool ConcernsBoth(QuoteWarning warning) =>
        warning.Code is QuoteWarning.ZeroPremium or QuoteWarning.PremiumExceedsSum or QuoteWarning.ExtraDay;
}
