namespace TariffKit.Explaining;

/// <summary>
/// The content of a new quote. Most quotes are never explained, so the risks and their steps wait until they are
/// asked for, and then come from pricing a private copy of the contract again.
/// </summary>
internal sealed class LiveQuote(decimal premium, ContractValues values) : IQuoteContent
{
    private RiskOutcome[]? _outcomes;
    private IReadOnlyList<RiskQuote>? _risks;
    private StepBuilder? _steps;

    public decimal Premium { get; } = premium;
    public ContractValues Values { get; } = values;

    public QuoteHeading Heading =>
        new(Tariff.Name, Tariff.Label.Title, Tariff.Edition?.Id, Tariff.Fingerprint, Tariff.Currency, Values.PricedTerm, Tariff.Rounding);

    public IReadOnlyList<LocalizedText> Details => ContractDetails.Of(Values, Built);
    public IReadOnlyList<RiskQuote> Risks => _risks ?? Once.Keep(ref _risks, ListRisks());
    public IReadOnlyList<QuoteStep> Steps => Built.ContractSteps;
    public IReadOnlyList<QuoteWarning> Warnings => WarningRules.Find(Values, Outcomes, Premium) ?? [];

    private TariffModel Tariff => Values.Tariff;
    private RiskOutcome[] Outcomes => _outcomes ?? Once.Keep(ref _outcomes, PriceRisks());
    private StepBuilder Built => _steps ?? Once.Keep(ref _steps, BuildSteps());

    private StepBuilder BuildSteps()
    {
        List<Step> steps = [];
        decimal exact = Pricer.PriceExactly(Values, null, steps, out _);
        return new StepBuilder(Values, steps, exact);
    }

    private RiskOutcome[] PriceRisks()
    {
        var outcomes = new RiskOutcome[Tariff.Risks.Length];
        Pricer.Price(Values, outcomes, out _);
        return outcomes;
    }

    private IReadOnlyList<RiskQuote> ListRisks() => [.. Tariff.Risks.Where(risk => Outcomes[risk.Index].IsInsured).Select(QuoteOf)];

    private RiskQuote QuoteOf(Risk risk)
    {
        (_, bool isClamped, decimal own) = Outcomes[risk.Index];
        return new RiskQuote(risk.Field.Id, risk.Field.Title, Values.Slots[risk.Slot].Exact, own, isClamped, () => Built.Risks[risk.Index]!);
    }
}
