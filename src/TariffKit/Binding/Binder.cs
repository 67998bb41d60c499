using static TariffKit.Binding.FieldBinder;

namespace TariffKit.Binding;

/// <summary>Turns a definition into the model. It trusts the definition, which was checked when its spec was read.</summary>
internal sealed class Binder
{
    private readonly Def.TariffDefinition _tariff;
    private readonly KeyIndex _keys;
    private readonly MarkList _marks = new();
    private readonly ConditionBinder _conditions;
    private readonly GridBinder _grids;

    // The names of the factors and groups that adjustments apply.
    private readonly HashSet<string> _late = [];

    private Binder(Def.TariffDefinition tariff)
    {
        _tariff = tariff;
        _keys = new KeyIndex(tariff);
        _conditions = new ConditionBinder(_keys, _marks);
        _grids = new GridBinder(_marks);
        Array.ForEach(tariff.Adjustments, NoteLate);
        foreach (Def.RiskDefinition risk in tariff.Risks)
        {
            Array.ForEach([.. risk.RateAdjustments, .. risk.Adjustments], NoteLate);
        }
    }

    public static TariffModel Bind(Def.TariffDefinition tariff) => new Binder(tariff).Bind();

    private TariffModel Bind()
    {
        Input[] inputs = [.. _tariff.Inputs.Select(Input)];
        Factor[] factors = [.. _tariff.Factors.Select(Factor)];
        Group[] groups = Array.ConvertAll(_tariff.Groups, group => Group(group, factors));
        Risk[] risks = [.. _tariff.Risks.Select(Risk)];
        Adjustment[] adjustments = Array.ConvertAll(_tariff.Adjustments, Adjustment);
        _keys.IsPremiumFinal = true;
        NamedValue[] values = [.. _tariff.Values.SelectMany(Values)];
        Trigger[] refusals = Array.ConvertAll(_tariff.Refusals, Trigger);
        var checks = Checklist.Of(inputs, risks, factors, refusals);
        return new TariffModel(inputs, risks, factors, groups, refusals)
        {
            Name = _tariff.Name,
            Label = LabelOf(_tariff, _tariff.Name),
            Currency = _tariff.Currency,
            Fingerprint = _tariff.Fingerprint,
            Edition = _tariff.Edition,
            Fields = _keys.Fields,
            FreeSlots = FreeSlots(factors),
            Additional = _tariff.AdditionalFactors is { } additional ? Additional(additional) : null,
            AdditionalNeedReasons = _tariff.AdditionalFactors?.NeedsReason == true,
            Terms = Array.ConvertAll(_tariff.Terms, Term),
            AnnualOnly = Term(new Def.TermRule()),
            TermOffer = Offers.Of(_tariff.Terms),
            Retro = _tariff.Retro is { } retro ? Retro(retro) : null,
            Clamp = _tariff.Clamp is { } clamp ? Bounds(clamp, LabelOf(clamp, Texts.ResultingCoefficient), null) : null,
            ClampsTerm = _tariff.Clamp?.IncludesTerm == true,
            ClampsRetro = _tariff.Clamp?.IncludesRetro == true,
            Adjustments = adjustments,
            Charges = Array.ConvertAll(_tariff.Charges, Charge),
            Warnings = Array.ConvertAll(_tariff.Warnings, Trigger),
            Values = values,
            Rounding = FigureBinder.Bind(_tariff.Rounding),
            RoundsContractOnly = _tariff.RoundsContractOnly,
            Checks = checks,

            // Last, when every condition and table has its bits. The screen adds marks of its own, so the keys are sorted after it.
            Screen = checks.IsEmpty ? new Screen(0, [], [], checks) : new ScreenBinder(checks, _marks, values).Bind(),
            SlotKeys = _marks.Sort(inSlots: true),
            WorkedOutKeys = _marks.Sort(inSlots: false),
        };
    }

    private static (int Start, int Length)[] FreeSlots(Factor[] factors)
    {
        List<(int Start, int Length)> runs = [];
        foreach (Factor factor in Array.FindAll(factors, factor => factor.IsFree))
        {
            int slot = factor.Field.Slot;
            if (runs is [.., (int start, int length and < Arithmetic.MostAtOnce)] && start + length == slot)
            {
                runs[runs.Count - 1] = (start, length + 1);
            }
            else
            {
                runs.Add((slot, 1));
            }
        }

        return [.. runs];
    }

    private static Field Additional(Def.FactorDefinition additional)
    {
        var rule = new NumberRule(ValueSet.Parse(additional.Allowed!), neutral: 1);
        return new Field("additionalFactors", TariffFieldType.NamedNumbers, LabelOf(additional, Texts.AdditionalFactors), rule);
    }

    private void NoteLate(Def.Adjustment step) => _ = step is { Kind: AdjustmentKind.Apply, Figure: Def.Name name } && _late.Add(name.Key);

    // A value, and then its least and greatest if it has them.
    private IEnumerable<NamedValue> Values(Def.ValueDefinition value)
    {
        Key key = _keys[value.Name];
        var figures = new FigureBinder(_keys, _grids, key.Field.Label);
        yield return new NamedValue(key, figures.Bind(value.Value!), figures.FirstKey, figures.SawSlowKey);
        foreach (Take take in value is { Over: not null, Choices: [] } ? [Take.Min, Take.Max] : Array.Empty<Take>())
        {
            Key extreme = _keys[value.Name + (take == Take.Min ? ".min" : ".max")];
            yield return new NamedValue(extreme, new Aggregate(take, key.List!, new Name(key), []), _keys[value.Over + ".count"], IsKept: true);
        }
    }

    private Charge Charge(Def.ChargeDefinition charge)
    {
        Field field = _keys["charges." + charge.Id].Field;
        Figure amount = new FigureBinder(_keys, _grids, field.Label).Bind(charge.Amount!);
        return new Charge(field, _conditions.Bind(charge.When), amount, FigureBinder.Bind(charge.Rounding ?? _tariff.Rounding));
    }

    private Input Input(Def.InputDefinition input, int slot) =>
        new(_keys.Fields[slot], _conditions.Bind(input.When), new FigureBinder(_keys, _grids, _keys.Fields[slot].Label).Bind(input.Corridor));

    private Risk Risk(Def.RiskDefinition risk, int index)
    {
        Field sum = _keys.Fields[_tariff.Inputs.Length + index];
        string name = risk.Exposure ?? KeyIndex.OwnSum;
        string[] rounded = name == KeyIndex.OwnSum ? [name, sum.Path] : [name];
        var figures = new FigureBinder(_keys, _grids, sum.Label, risk.RoundUpTo is null ? [] : rounded);
        Key? exposure = risk is { HasNoSum: true, Exposure: null, SumFrom: null } ? null : _keys[name];
        Rounding? rounding = risk.RoundUpTo is decimal unit ? new Rounding(unit, RoundingMode.Up) : null;
        Key? sumFrom = risk.SumFrom is null ? null : _keys[risk.SumFrom];
        Figure figure = figures.Bind(risk.Rate ?? risk.Amount!);

        // An amount is its own base premium, but only in this risk's adjustments.
        _keys.Shortcuts[KeyIndex.Base] = risk.Rate is null ? Shortcut.Of(figure) : null;
        var bound = new Risk(index, sum, figure, exposure, isRate: risk.Rate is not null, rounding, sumFrom)
        {
            HasSum = !risk.HasNoSum,
            NamesExposure = risk.Exposure is not null,
            Per = new Number(risk.Per),
            When = _conditions.Bind(risk.When),
            RateAdjustments = Array.ConvertAll(risk.RateAdjustments, Adjustment),
            Adjustments = Array.ConvertAll(risk.Adjustments, Adjustment),
        };
        _keys.Shortcuts.Remove(KeyIndex.Base);
        return bound;
    }

    private Factor Factor(Def.FactorDefinition factor, int index)
    {
        Field field = _keys.Fields[_tariff.Inputs.Length + _tariff.Risks.Length + index];
        Condition when = _conditions.Bind(factor.When);
        var figures = new FigureBinder(_keys, _grids, field.Label);
        Table? corridor = figures.Bind(factor.Corridor);
        Figure? raise = figures.Bind(factor.Raise), lower = figures.Bind(factor.Lower), on = figures.Bind(factor.On);
        Figure? value = figures.Bind(factor.Value);
        bool variesByRisk = figures.SawRiskKey || factor.Risks is not null || when.Reads(key => key.NeedsRisk);
        bool isLate = _late.Contains(field.Path);
        QuickTable? quick = value is null || variesByRisk || isLate || factor.Group is not null ? null : QuickTable.Of(value, when);
        _keys.Shortcuts[field.Path] = Shortcut.Of(quick);
        return new Factor
        {
            Field = field,
            When = when,
            Corridor = corridor,
            Raise = raise,
            Lower = lower,
            On = on,
            Value = value,
            Risks = factor.Risks is { } ids ? Array.ConvertAll(_tariff.Risks, risk => Array.IndexOf(ids, risk.Id) >= 0) : null,
            Group = factor.Group,
            VariesByRisk = variesByRisk,
            IsLate = isLate,
            NeedsReason = factor.NeedsReason,
            Quick = quick,
        };
    }

    private Group Group(Def.GroupDefinition group, Factor[] factors) => new(
        Bounds(group, LabelOf(group, group.Id), group.Id),
        Array.FindAll(factors, factor => factor.Group == group.Id),
        _late.Contains("groups." + group.Id));

    private Bounds Bounds(Def.Bounds bounds, Label label, string? group)
    {
        var figures = new FigureBinder(_keys, _grids, label);
        return new Bounds(label, group, figures.Bind(bounds.Min), figures.Bind(bounds.Max), bounds.Refuses);
    }

    private TermRule Term(Def.TermRule rule)
    {
        var figures = new FigureBinder(_keys, _grids, new Label(Texts.Term));
        Condition when = _conditions.Bind(rule.When);
        return new TermRule(LabelOf(rule, Texts.Term), when, figures.Bind(rule.Days), figures.Bind(rule.Months), rule.OverYear, Offers.Of(rule));
    }

    private RetroRule Retro(Def.RetroRule rule) =>
        new(LabelOf(rule, Texts.Retro), new FigureBinder(_keys, _grids, new Label(Texts.Retro)).Bind(rule.Years), Offers.Of(rule));

    private Trigger Trigger(Def.RefusalRule rule)
    {
        Condition when = _conditions.Bind(rule.When, isPriced: rule.Code is null);
        Field? list = rule.Over is null ? null : _keys.ListOf(rule.Over);
        return new Trigger(LabelOf(rule, rule.Message), when, _keys[rule.Field], rule.Message, list, rule.Code);
    }

    private Adjustment Adjustment(Def.Adjustment step)
    {
        Label label = LabelOf(step, Texts.Adjusted);
        Key? applied = step is { Kind: AdjustmentKind.Apply, Figure: Def.Name name } ? _keys.FindFigure(name.Key) : null;
        Figure? figure = applied is null ? new FigureBinder(_keys, _grids, label).Bind(step.Figure) : null;
        return new Adjustment(label, _conditions.Bind(step.When), step.Kind, figure, FigureBinder.Bind(step.Rounding), applied);
    }
}
