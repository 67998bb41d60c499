namespace TariffKit.Pricing;

/// <summary>Asks the pricing rules about each field of a contract that is still being filled in.</summary>
internal sealed class FieldRules
{
    private readonly ContractValues _values;
    private readonly TariffModel _tariff;
    private readonly HashSet<string> _missing;

    // The paths that the user has yet to answer. An optional field that is left out is an answer.
    private readonly HashSet<string> _open;
    private Run _run;

    public FieldRules(ContractValues values)
    {
        _values = values;
        _tariff = values.Tariff;
        _run = new Run(values);
        List<Fault> faults = FaultsOf(values);
        _missing = [.. faults.OfType<Fault.Missing>().Select(fault => fault.Path)];
        _open = [.. _missing];
        if (faults.Exists(fault => fault is Fault.NoRisk))
        {
            _open.UnionWith(_tariff.Risks.Where(risk => risk.HasSum).Select(risk => risk.Field.Path));
        }

        // A field that may yet be required leaves the conditions on it undecided in their turn.
        while (Array.Find(_tariff.Fields, MayBecomeRequired) is { } field)
        {
            _open.Add(field.Path);
        }
    }

    /// <summary>Null while that is undecided. A reason goes with its factor.</summary>
    public bool? Applies(Field field) => field.Role switch
    {
        FieldRole.Input => Decide(_tariff.Inputs[field.Slot].When, field),
        FieldRole.Sum => Decide(_tariff.RiskOf(field).When, field),
        FieldRole.Factor => AdmitsAnywhere(_tariff.FactorOf(field), out _),
        _ when field.Type == TariffFieldType.Text => AdmitsAnywhere(_tariff.FindFactor(field.Id)!, out _),
        _ => true,
    };

    /// <summary>Whether pricing asks for the field when the contract lacks it.</summary>
    public bool IsAskedFor(Field field)
    {
        if (field.Role == FieldRole.Other || !IsGiven(field))
        {
            return _missing.Contains(field.Path);
        }

        var without = new ContractValues(_values);
        without.Type.Paths.Find(field.Path)!.Set(without, null);
        return FaultsOf(without).Exists(fault => fault is Fault.Missing missing && missing.Path == field.Path);
    }

    public ValueSet Allowed(Field field)
    {
        if (field.Role == FieldRole.Factor)
        {
            AdmitsAnywhere(_tariff.FactorOf(field), out ValueSet allowed);
            return allowed;
        }

        return field.Path switch
        {
            "term.months" => TermOffer(field).PossibleMonths,
            "term.days" => TermOffer(field).PossibleDays,
            _ => field.Role == FieldRole.Input ? Narrow(field.Rule.Allowed, _tariff.Inputs[field.Slot].Corridor) : field.Rule.Allowed,
        };
    }

    private static List<Fault> FaultsOf(ContractValues values)
    {
        Pricer.Price(values, null, out List<Fault>? faults);
        return faults ?? [];
    }

    private bool IsGiven(Field field) => _values.Slots[field.Slot].IsGiven || _values.CountRecords(field.Slot) > 0;

    private bool MayBecomeRequired(Field field) => field.IsRequired && !IsGiven(field) && !_open.Contains(field.Path) && Applies(field) != false;

    private bool? Decide(Condition condition, Field subject) => Conditions.Decide(condition, key => IsOpen(key, subject), ref _run);

    // A condition that reads its own field is never decided, or that field could not be filled in. A value may read any field.
    private bool IsOpen(Key key, Field subject) => key switch
    {
        { IsTerm: true } => _values.HasUnsoundDraft || subject.Role == FieldRole.Other,
        { IsComputed: true } => _open.Count > 0,
        { Kind: KeyKind.TotalSum or KeyKind.DerivedTotal } =>
            Array.Exists(_tariff.Risks, risk => risk.Field == subject || _open.Contains(risk.Field.Path)),
        { Kind: KeyKind.Risk } => false,
        _ => Keys.PathOf(key, ref _run) is var path && (path == subject.Path || _open.Contains(path)),
    };

    private bool? Insures(Risk risk) => risk.HasSum
        ? _open.Contains(risk.Field.Path) ? null : _run.Insures(risk)
        : Decide(risk.When, risk.Field);

    // A factor must keep to its corridor for every risk that it applies to.
    private bool? AdmitsAnywhere(Factor factor, out ValueSet allowed)
    {
        allowed = factor.Field.Rule.Allowed;
        bool? anywhere = false;
        Risk?[] risks = factor.VariesByRisk ? _tariff.Risks : new Risk?[1];
        foreach (Risk? risk in risks)
        {
            bool? isCovered = risk is null ? true : factor.Risks?[risk.Index] != false & Insures(risk);
            _run.Risk = risk;
            bool? here = isCovered == false ? false : isCovered & Decide(factor.When, factor.Field);
            allowed = here == true ? Narrow(allowed, factor.Corridor) : allowed;
            anywhere |= here;
            _run.Risk = null;
        }

        return anywhere;
    }

    private ValueSet Narrow(ValueSet allowed, Table? corridor)
    {
        var aside = Aside.Begin(ref _run);
        Ranges? cell = corridor is null ? null : ContractRules.FindCorridor(ref corridor, ref _run);
        return aside.End(ref _run) && cell is not null ? allowed.Intersect(cell.Allowed) : allowed;
    }

    private TermOffer TermOffer(Field part)
    {
        TermRule rule = Array.Find(_tariff.Terms, candidate => Decide(candidate.When, part) != false) ?? _tariff.AnnualOnly;
        return Decide(rule.When, part) == true ? rule.Offer : _tariff.TermOffer;
    }
}
