using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Explaining;

/// <summary>Words the part of a risk's working that lies between its base and its final rate: factors, groups, periods and the clamp.</summary>
internal sealed class CoefficientSteps(ContractValues values, NoteList notes)
{
    private readonly TariffModel _tariff = values.Tariff;
    private readonly Dictionary<(Field, Risk?), ValueSet> _corridors = [];
    private readonly Dictionary<Factor, QuoteStep> _freeFactors = [];
    private readonly List<Fraction> _coefficients = [];
    private readonly List<(QuoteStep Step, Fraction Value, bool IsInsideClamp)> _periods = [];
    private List<QuoteStep> _steps = [];
    private Risk? _risk;
    private int? _termDivisor;

    public ValueSet? CorridorOf(Field field, Risk? risk) =>
        _corridors.TryGetValue((field, risk), out ValueSet? allowed) || _corridors.TryGetValue((field, null), out allowed) ? allowed : null;

    public bool IsAfterClamp(Kind kind) => _periods.Exists(period => period.Step.Kind == kind && !period.IsInsideClamp);

    /// <summary>Starts on a risk, whose lines go to this list.</summary>
    public void Begin(Risk risk, List<QuoteStep> steps)
    {
        _risk = risk;
        _steps = steps;
        _coefficients.Clear();
    }

    public void Word(Step step)
    {
        switch (step)
        {
            case Step.Corridor(var field, var risk, var allowed):
                _corridors[(field, risk)] = allowed;
                notes.Clear();
                break;
            case Step.TermPriced(var rule, var value):
                KeepTerm(rule, value);
                break;
            case Step.RetroPriced(int years, var value):
                notes.Add(values.Retro is { Start: not null } dated ? dated.Describe() : null);
                LocalizedText retro = Texts.RetroStep.With(Texts.Years.With(years));
                _periods.Add((notes.Finish(new QuoteStep(Kind.Retro, retro, value), _tariff.Retro!.Label), value, _tariff.ClampsRetro));
                break;
            case Step.FactorPriced(var factor, var value, bool isApplied) when isApplied || values.GetReason(factor.Field.Id) is not null:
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
                notes.Add(Texts.OnePlusTotal);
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
        }
    }

    public void AddPeriods(bool isInsideClamp)
    {
        foreach ((QuoteStep step, Fraction value, _) in _periods.FindAll(period => period.IsInsideClamp == isInsideClamp))
        {
            _steps.Add(step);
            _coefficients.Add(value);
        }
    }

    private static bool IsInDays(Term term, TermRule rule)
    {
        Figure? figure = term.Months is int months ? rule.Months.Find(months) : null;
        bool isProRata = figure is null
            ? term.Months > 12 && rule.OverYear is OverYear.ByDays or OverYear.ByActualDays
            : figure is Formula or ActualYears;
        return term.Days is int days && (term.Months is null || rule.Days.Find(days) is not null || isProRata);
    }

    private void KeepTerm(TermRule rule, Fraction value)
    {
        Term term = values.PricedTerm;
        bool isInDays = IsInDays(term, rule);
        _termDivisor = isInDays ? FractionText.Divisor(value, 365, 366) : FractionText.Divisor(value, 12);
        LocalizedText length = isInDays ? Texts.Days.With(term.Days) : Texts.Months.With(term.Months);
        QuoteStep step = Coefficient(Kind.Term, Phrase.Neutral("{0}: {1}", rule.Label.Title, length), value);
        _periods.Add((notes.Finish(step, rule.Label), value, _tariff.ClampsTerm));
    }

    private QuoteStep Coefficient(Kind kind, LocalizedText title, Fraction value) =>
        new(kind, title, value) { RatioText = kind == Kind.Term || _tariff.ClampsTerm ? FractionText.Ratio(value, _termDivisor) : null };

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

        notes.Add(isApplied ? null : Texts.NotApplied);
        if (field.Type == TariffFieldType.Choice)
        {
            notes.AddFirst(values.Slots[field.Slot].Exact == (int)FactorDirection.Raise ? Texts.RaisingValue : Texts.LoweringValue);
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

        return field.ChoiceValues is [decimal raise, decimal lower]
            ? ValueSet.Of([Interval.Closed(raise, raise), Interval.Closed(lower, lower)])
            : null;
    }

    private void AddFactor(QuoteStep step, Fraction value, ValueSet? allowed, Field field)
    {
        notes.Add(allowed is null ? null : FixedText.Allowed.Of(allowed));
        if (step.Kind == Kind.Factor)
        {
            _coefficients.Add(value);
        }

        step.Allowed = allowed?.ToString();
        step.Reason = values.GetReason(step.Id!);
        Add(step, field.Label);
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
        notes.Add((bounded.IsHeld ? FixedText.Held : FixedText.Unchanged).Of(allowed));
        QuoteStep step = bounds.Group is null
            ? Coefficient(Kind.ClampedCoefficient, Texts.ClampedCoefficient, bounded.Value)
            : new(Kind.GroupTotal, Texts.CappedTotal, bounded.Value) { Id = bounds.Group };
        step.Allowed = allowed.ToString();
        Add(step, bounds.Group is null ? bounds.Label : null);
    }

    private void Add(QuoteStep step, Label? origin = null) => _steps.Add(notes.Finish(step, origin));
}
