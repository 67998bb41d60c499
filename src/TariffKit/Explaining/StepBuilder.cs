using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Explaining;

/// <summary>Turns what an exact run worked out into the steps of a worksheet. It words them, and prices nothing.</summary>
internal sealed class StepBuilder
{
    private readonly TariffModel _tariff;
    private readonly List<object> _premiums = [];
    private readonly NoteList _notes = new();
    private readonly CoefficientSteps _coefficients;
    private List<QuoteStep> _steps = [];
    private ValueSteps? _namedValues;
    private Risk _risk;
    private decimal _sum;
    private decimal _ratePercent;

    public StepBuilder(ContractValues values, List<Step> steps, decimal total)
    {
        _tariff = values.Tariff;
        _risk = _tariff.Risks[0];
        _coefficients = new CoefficientSteps(values, _notes);
        Risks = new RiskWorking?[_tariff.Risks.Length];
        foreach (Step step in steps)
        {
            if (!_notes.TryAdd(step))
            {
                Word(step);
            }
        }

        if (_tariff.Charges.Length > 0)
        {
            Add(new QuoteStep(Kind.TotalToPay, Texts.TotalIn.With(Phrase.Currency(_tariff.Currency)), total));
        }
    }

    /// <summary>By the risk's place in the spec; null for one that is not insured.</summary>
    public RiskWorking?[] Risks { get; }

    public IReadOnlyList<QuoteStep> ContractSteps => _steps.AsReadOnly();

    public IReadOnlyList<QuoteStep> Values => _namedValues?.Steps ?? [];

    public ValueSet? CorridorOf(Field input) => _coefficients.CorridorOf(input, null);

    private static LocalizedText Action(Adjustment adjustment, Fraction figure) => adjustment.Kind switch
    {
        AdjustmentKind.Multiply or AdjustmentKind.Apply => Texts.MultipliedBy.With(figure.Shown()),
        AdjustmentKind.Add when figure.Sign < 0 => Texts.Minus.With(Fraction.From(0).Minus(figure).Shown()),
        AdjustmentKind.Add => Texts.Plus.With(figure.Shown()),
        AdjustmentKind.AtLeast => Texts.AtLeast.With(figure.Shown()),
        AdjustmentKind.AtMost => Texts.AtMost.With(figure.Shown()),
        _ => FixedText.Rounded.Of(adjustment.Rounding!),
    };

    private static decimal Percent(Fraction part, decimal whole) =>
        FractionText.ToDecimal(Fraction.From(100).Times(part).Over(Fraction.From(whole)));

    private void Word(Step step)
    {
        switch (step)
        {
            case Step.ValueRead read:
                (_namedValues ??= new()).Add(read);
                break;
            case Step.RiskBegun(var risk, decimal sum):
                BeginRisk(risk, sum);
                break;
            case Step.Exposure(var value, IsRounded: true):
                Add(new QuoteStep(Kind.Exposure, Texts.RoundedExposure.With(_risk.ExposureRounding!.Describe()), value));
                break;
            case Step.Exposure(var value, _) when _risk.NamesExposure:
                Add(new QuoteStep(Kind.Exposure, _risk.Exposure!.Field.Title, value));
                break;
            case Step.ComputedExposure(var value):
                Add(new QuoteStep(Kind.Exposure, _risk.Exposure!.Field.Title, value));
                break;
            case Step.Base(var value):
                Note(_risk.Field.Label.Note);
                Add(new QuoteStep(_risk.IsRate ? Kind.BaseRate : Kind.BaseAmount, FixedText.Base.Of(_risk), value), _risk.Field.Label);
                break;
            case Step.Rate(var value):
                AddRate(value);
                break;
            case Step.Amount(var rate, var value):
                AddAmount(rate, value);
                break;
            case Step.Adjusted(var adjustment, var figure, var value):
                LocalizedText title = Phrase.Neutral("{0}: {1}", adjustment.Label.Title, Action(adjustment, figure));
                Add(new QuoteStep(Kind.Adjustment, title, value), adjustment.Label);
                break;
            case Step.RiskPriced(var premium):
                EndRisk(premium);
                break;
            case Step.Total(var value):
                Note(_tariff.RoundsContractOnly ? Texts.NotYetRounded : Premiums());
                Add(new QuoteStep(Kind.Total, Texts.SumOfPremiums, value));
                break;
            case Step.ContractPriced(decimal premium):
                Note(_steps.Count > 0 ? FixedText.Rounded.Of(_tariff.Rounding) : Premiums());
                Add(new QuoteStep(Kind.Premium, FixedText.Premium.Of(_tariff), premium));
                break;
            case Step.Charged(var charge, var exact, decimal amount):
                Note(exact.CompareTo(Fraction.From(amount)) == 0 ? null : Texts.RoundedFrom.With(exact.Shown(), charge.Rounding.Describe()));
                Add(new QuoteStep(Kind.Charge, charge.Field.Title, amount) { Id = charge.Field.Id }, charge.Field.Label);
                break;
            default:
                _coefficients.Word(step);
                break;
        }
    }

    private void Note(LocalizedText? note) => _notes.Add(note);

    private void BeginRisk(Risk risk, decimal sum)
    {
        _risk = risk;
        _sum = risk.SumFrom is null ? sum : DecimalText.Trim(sum);
        _coefficients.Begin(risk, _steps);
        if (risk.IsOnSum)
        {
            Note(risk.SumFrom?.Field.Title);
            Add(new QuoteStep(Kind.SumInsured, Texts.SumInsured, _sum));
        }
    }

    private void AddRate(Fraction rate)
    {
        _coefficients.AddPeriods(isInsideClamp: false);
        if (_risk.IsRate)
        {
            Note(Multipliers());
            Add(new QuoteStep(Kind.FinalRate, FixedText.FinalRate.Of(_risk), rate));
        }
    }

    private void AddAmount(Fraction rate, Fraction amount)
    {
        // For a rate, this line holds the final rate, whose digits are slow to work out again.
        QuoteStep? last = _steps.FindLast(step => step.Kind is Kind.FinalRate or Kind.Adjustment);
        _ratePercent = _risk switch
        {
            { IsOnSum: false } => 0,
            { IsRate: true, NamesExposure: false, Per.Exact: 100 } => last!.Value,
            { IsRate: true, NamesExposure: false } => Percent(rate, _risk.Per.Exact),
            _ => Percent(amount, _sum),
        };
        QuoteStep? exposure = _steps.FindLast(step => step.Kind is Kind.SumInsured or Kind.Exposure);
        string product = _risk.Per.Exact == 1 ? "{0} × {1}" : "{0} × {1} / {2}";
        Note(_risk.IsRate
            ? Phrase.Neutral(product, new Numeral(exposure!.ValueText), new Numeral(last!.ValueText), _risk.Per.Exact)
            : Multipliers());
        Add(new QuoteStep(Kind.Amount, _risk.Adjustments.Length > 0 ? Texts.BeforeAdjustments : Texts.BeforeRounding, amount));
    }

    private void EndRisk(decimal premium)
    {
        Note(_tariff.RoundsContractOnly ? Texts.ForDisplayOnly : FixedText.Rounded.Of(_tariff.Rounding));
        Add(new QuoteStep(Kind.Premium, Texts.RiskPremium, premium));
        Risks[_risk.Index] = new RiskWorking(_ratePercent, _steps.AsReadOnly());
        _premiums.Add(premium);
        _steps = [];
    }

    private LocalizedText? Premiums() => _premiums.Count > 1 ? Phrase.Join(" + ", _premiums) : null;

    private LocalizedText Multipliers() =>
        FixedText.Multipliers(_risk.IsRate, _coefficients.IsAfterClamp(Kind.Term), _coefficients.IsAfterClamp(Kind.Retro));

    private void Add(QuoteStep step, Label? origin = null) => _steps.Add(_notes.Finish(step, origin));
}
