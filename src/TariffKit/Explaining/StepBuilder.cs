using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Explaining;

/// <summary>Turns what an exact run worked out into the steps of a worksheet. It words them, and prices nothing.</summary>
internal sealed class StepBuilder
{
    private readonly ContractValues _values;
    private readonly TariffModel _tariff;
    private readonly Dictionary<(Field, Risk?), ValueSet> _corridors = [];
    private readonly Dictionary<Factor, QuoteStep> _freeFactors = [];
    private readonly List<Fraction> _coefficients = [];
    private readonly List<object> _premiums = [];
    private readonly List<(QuoteStep Step, Fraction Value, bool IsInsideClamp)> _periods = [];
    private readonly NoteList _notes = new();
    private List<QuoteStep> _steps = [];
    private ValueSteps? _namedValues;
    private Risk _risk;
    private decimal _sum;
    private decimal _ratePercent;
    private int? _termDivisor;

    public StepBuilder(ContractValues values, List<Step> steps, decimal total)
    {
        (_values, _tariff, _risk) = (values, values.Tariff, values.Tariff.Risks[0]);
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

    public ValueSet? CorridorOf(Field field, Risk? risk) =>
        _corridors.TryGetValue((field, risk), out ValueSet? allowed) || _corridors.TryGetValue((field, null), out allowed) ? allowed : null;

    private static bool IsInDays(Term term, TermRule rule)
    {
        Figure? figure = term.Months is int months ? rule.Months.Find(months) : null;
        bool isProRata = figure is null
            ? term.Months > 12 && rule.OverYear is OverYear.ByDays or OverYear.ByActualDays
            : figure is Formula or ActualYears;
        return term.Days is int days && (term.Months is null || rule.Days.Find(days) is not null || isProRata);
    }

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
            case Step.Corridor(var field, var risk, var allowed):
                _corridors[(field, risk)] = allowed;
                _notes.Clear();
                break;
            case Step.TermPriced(var rule, var value):
                KeepTerm(rule, value);
                break;
            case Step.RetroPriced(int years, var value):
                Note(_values.Retro is { Start: not null } dated ? dated.Describe() : null);
                LocalizedText retro = Texts.RetroStep.With(Texts.Years.With(years));
                _periods.Add((_notes.Finish(new QuoteStep(Kind.Retro, retro, value), _tariff.Retro!.Label), value, _tariff.ClampsRetro));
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
            case Step.FactorPriced(var factor, var value, bool isApplied) when isApplied || _values.GetReason(factor.Field.Id) is not null:
                AddFactor(factor, value, isApplied);
                break;
            case Step.Additional(var name, var value):
                var additional = new QuoteStep(Kind.Factor, new LocalizedText(name), value) { Id = name };
                AddFactor(additional, value, _tariff.Additional!.Rule.Allowed, _tariff.Additional);
                break;
            case Step.GroupAdded(var group, var total):
                Add(new QuoteStep(Kind.GroupTotal, group.Title(), total) { Id = group.Group });
                break;
            case Step.GroupPriced(var group, var value):
                Note(Texts.OnePlusTotal);
                _coefficients.Add(value);
                Add(new QuoteStep(Kind.Factor, group.Label.Title, value) { Id = group.Group }, group.Label);
                break;
            case Step.Coefficient(var value):
                AddPeriods(isInsideClamp: true);
                AddProduct(Kind.RaisingProduct, Texts.RaisingProduct, side: 1);
                AddProduct(Kind.LoweringProduct, Texts.LoweringProduct, side: -1);
                Add(Coefficient(Kind.Coefficient, Texts.ResultingCoefficient, value));
                break;
            case Step.Bounded bounded when (bounded.Bounds.Min ?? bounded.Bounds.Max) is not null:
                AddBounded(bounded);
                break;
            case Step.Rate(var value):
                AddRate(value);
                break;
            case Step.Amount(var rate, var value):
                AddAmount(rate, value);
                break;
            case Step.Adjusted(var adjustment, var figure, var value):
                Add(new QuoteStep(Kind.Adjustment, Phrase.Neutral("{0}: {1}", adjustment.Label.Title, Action(adjustment, figure)), value), adjustment.Label);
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
        }
    }

    private void Note(LocalizedText? note) => _notes.Add(note);

    private void KeepTerm(TermRule rule, Fraction value)
    {
        Term term = _values.PricedTerm;
        bool isInDays = IsInDays(term, rule);
        _termDivisor = isInDays ? FractionText.Divisor(value, 365, 366) : FractionText.Divisor(value, 12);
        LocalizedText length = isInDays ? Texts.Days.With(term.Days) : Texts.Months.With(term.Months);
        QuoteStep step = Coefficient(Kind.Term, Phrase.Neutral("{0}: {1}", rule.Label.Title, length), value);
        _periods.Add((_notes.Finish(step, rule.Label), value, _tariff.ClampsTerm));
    }

    private QuoteStep Coefficient(Kind kind, LocalizedText title, Fraction value) =>
        new(kind, title, value) { RatioText = FractionText.Ratio(value, _termDivisor) };

    private void BeginRisk(Risk risk, decimal sum)
    {
        _risk = risk;
        _sum = risk.SumFrom is null ? sum : DecimalText.Trim(sum);
        _coefficients.Clear();
        if (risk.IsOnSum)
        {
            Note(risk.SumFrom?.Field.Title);
            Add(new QuoteStep(Kind.SumInsured, Texts.SumInsured, _sum));
        }
    }

    // A factor given as "not applied" gets a line only to carry its reason.
    private void AddFactor(Factor factor, Fraction value, bool isApplied)
    {
        Field field = factor.Field;
        if (_freeFactors.TryGetValue(factor, out QuoteStep? line))
        {
            _steps.Add(line);
            _coefficients.Add(value);
            return;
        }

        Note(isApplied ? null : Texts.NotApplied);
        if (field.Type == TariffFieldType.Choice)
        {
            _notes.AddFirst(_values.Slots[field.Slot].Exact == (int)FactorDirection.Raise ? Texts.RaisingValue : Texts.LoweringValue);
        }

        var step = new QuoteStep(factor.Group is null ? Kind.Factor : Kind.GroupMember, field.Title, value) { Id = field.Id };
        AddFactor(step, value, isApplied ? FiledRange(factor) : null, field);
        if (factor.IsFree)
        {
            _freeFactors[factor] = step;
        }
    }

    private ValueSet? FiledRange(Factor factor)
    {
        Field field = factor.Field;
        if (factor.IsNumber)
        {
            return CorridorOf(field, _risk) ?? field.Rule.Allowed;
        }

        return field.ChoiceValues is [decimal raise, decimal lower] ? ValueSet.Of([Interval.Closed(raise, raise), Interval.Closed(lower, lower)]) : null;
    }

    private void AddFactor(QuoteStep step, Fraction value, ValueSet? allowed, Field field)
    {
        Note(allowed is null ? null : FixedText.Allowed.Of(allowed));
        if (step.Kind == Kind.Factor)
        {
            _coefficients.Add(value);
        }

        step.Allowed = allowed?.ToString();
        step.Reason = _values.GetReason(step.Id!);
        Add(step, field.Label);
    }

    private void AddPeriods(bool isInsideClamp)
    {
        foreach ((QuoteStep step, Fraction value, _) in _periods.FindAll(period => period.IsInsideClamp == isInsideClamp))
        {
            _steps.Add(step);
            _coefficients.Add(value);
        }
    }

    private void AddProduct(Kind kind, LocalizedText title, int side)
    {
        if (_coefficients.Count > 0)
        {
            List<Fraction> chosen = _coefficients.FindAll(value => Math.Sign(value.Numerator.CompareTo(value.Denominator)) == side);
            Add(Coefficient(kind, title, chosen.Aggregate(Fraction.One, (product, value) => product.Times(value))));
        }
    }

    private void AddBounded(Step.Bounded bounded)
    {
        Bounds bounds = bounded.Bounds;
        ValueSet allowed = bounds.Fixed ?? ValueSet.Between(
            bounds.Min is null ? decimal.MinValue : FractionText.ToDecimal(bounded.Min),
            bounds.Max is null ? decimal.MaxValue : FractionText.ToDecimal(bounded.Max));
        Note((bounded.IsHeld ? FixedText.Held : FixedText.Unchanged).Of(allowed));
        QuoteStep step = bounds.Group is null
            ? Coefficient(Kind.ClampedCoefficient, Texts.ClampedCoefficient, bounded.Value)
            : new(Kind.GroupTotal, Texts.CappedTotal, bounded.Value) { Id = bounds.Group };
        step.Allowed = allowed.ToString();
        Add(step, bounds.Group is null ? bounds.Label : null);
    }

    private void AddRate(Fraction rate)
    {
        AddPeriods(isInsideClamp: false);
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

    private LocalizedText Multipliers() => FixedText.Multipliers(_risk.IsRate, IsAfterClamp(Kind.Term), IsAfterClamp(Kind.Retro));

    private bool IsAfterClamp(Kind kind) => _periods.Exists(period => period.Step.Kind == kind && !period.IsInsideClamp);

    private void Add(QuoteStep step, Label? origin = null) => _steps.Add(_notes.Finish(step, origin));
}
