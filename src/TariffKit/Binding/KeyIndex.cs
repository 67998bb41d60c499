namespace TariffKit.Binding;

/// <summary>Every name that a tariff's tables, conditions and formulas may use.</summary>
internal sealed class KeyIndex
{
    public const string OwnSum = "sumInsured";
    public const string TotalSum = "totalSumInsured";
    public const string Base = "base";
    public const string Premium = "premium";
    public const string Coefficient = "coefficient";
    public const string Months = "term.months";
    public const string WholeMonths = "term.wholeMonths";
    public const string Days = "term.days";

    public static readonly string[] ReservedNames = [OwnSum, TotalSum, "risk", "term", "retro", Base, "factors", "inputs"];

    private readonly Dictionary<string, Key> _keys = new(StringComparer.Ordinal);

    // An input that has one of these names keeps it.
    private readonly Dictionary<string, Key> _results = new(StringComparer.Ordinal);

    public KeyIndex(Def.TariffDefinition tariff)
    {
        Fields = FieldBinder.Bind(tariff);
        foreach (Field field in Fields)
        {
            if (field.Type == TariffFieldType.List)
            {
                AddList(field);
            }
            else if (field.Role == FieldRole.Sum && tariff.Risks[field.Slot - tariff.Inputs.Length].SumFrom is not null)
            {
                Add(field.Path, KeyKind.DerivedSum, field);
            }
            else if (field.Role != FieldRole.Sum || !tariff.Risks[field.Slot - tariff.Inputs.Length].HasNoSum)
            {
                Add(field.Role == FieldRole.Input ? field.Id : field.Path, field.Role == FieldRole.Factor ? KeyKind.Factor : KeyKind.Input, field);
            }
        }

        bool hasDerivedSum = Array.Exists(tariff.Risks, risk => risk.SumFrom is not null);
        int decimals = hasDerivedSum ? Limits.DerivedSumDecimals : FieldBinder.SumDecimals(tariff);
        string totals = Array.Exists(tariff.Risks, risk => risk.HasNoSum) ? Limits.NotNegative : "> 0";
        TariffChoice[] risks = [.. Fields.Where(field => field.Role == FieldRole.Sum).Select(sum => new TariffChoice(sum.Id, sum.Title))];
        Add(OwnSum, KeyKind.OwnSum, Numeric(OwnSum, Texts.SumInsured, ValueSet.Parse(Limits.SumInsured), decimals));
        Field total = Numeric(OwnSum, Texts.TotalSumInsured, ValueSet.Parse(totals), decimals);
        Add(TotalSum, hasDerivedSum ? KeyKind.DerivedTotal : KeyKind.TotalSum, total);
        Add("risk", KeyKind.Risk, new Field(OwnSum, TariffFieldType.Choice, new(Texts.Risk), FieldBinder.ChoiceRule(risks)) { Choices = risks });
        Add(Months, KeyKind.Months, Numeric("term", Texts.TermMonths, ValueSet.Between(1, Limits.TermMonths), 0));
        Add(Days, KeyKind.Days, Numeric("term", Texts.TermDays, ValueSet.Between(1, Limits.TermDays), 0));
        Add(WholeMonths, KeyKind.WholeMonths, Numeric("term", Texts.TermWholeMonths, ValueSet.Between(0, Limits.TermMonths), 0));
        var days = new NumberRule(ValueSet.Between(1, Term.NumberOf(DateTime.MaxValue)), 0);
        Add("term.start", KeyKind.Start, new Field("term.start", TariffFieldType.Date, new Label(Texts.TermStart), days));
        Add("term.end", KeyKind.End, new Field("term.end", TariffFieldType.Date, new Label(Texts.TermEnd), days));
        if (tariff.Retro is not null)
        {
            Add("retro.years", KeyKind.RetroYears, Numeric("retro", Texts.RetroYears, ValueSet.Between(0, Limits.RetroYears), 0));
        }

        foreach (Def.ValueDefinition value in tariff.Values)
        {
            AddValue(value);
        }

        AddResults(tariff);
    }

    /// <summary>By slot.</summary>
    public Field[] Fields { get; }

    /// <summary>The keys of values, by the slots of their fields.</summary>
    public List<Key> Values { get; } = [];

    /// <summary>Whether "premium" is the contract's, as it is for charges and warnings, or else what an adjustment starts from.</summary>
    public bool IsPremiumFinal { get; set; }

    /// <summary>By name, for the results that are bound so far. Null for one that must be worked out.</summary>
    public Dictionary<string, Shortcut?> Shortcuts { get; } = new(StringComparer.Ordinal);

    public IEnumerable<string> Names => _keys.Keys;

    public IEnumerable<string> ResultNames => _results.Keys;

    public Key this[string name] => Find(name) ?? throw new KeyNotFoundException(name);

    public Key? Find(string name)
    {
        if (_keys.TryGetValue(name, out Key? key) || !_results.TryGetValue(name, out key))
        {
            return key;
        }

        return key.Kind == KeyKind.Amount && IsPremiumFinal ? new Key(name, KeyKind.Premium, key.Field) : key;
    }

    /// <summary>Adds a value's keys, or replaces them when more is known of it.</summary>
    public void AddValue(Def.ValueDefinition value)
    {
        Field? list = value.Over is null ? null : ListOf(value.Over);
        bool isClass = value.Choices.Length > 0;
        NumberRule rule = value.Reach ?? (isClass ? FieldBinder.ChoiceRule(value.Choices) : new NumberRule(ValueSet.AnyNumber));
        void Put(string name, KeyKind kind, Label label)
        {
            int slot = _keys.TryGetValue(name, out Key? known) && known.IsValue ? known.Field.Slot : Values.Count;
            TariffFieldType type = isClass ? TariffFieldType.Choice : TariffFieldType.Number;
            Add(name, kind, new Field("values." + value.Name, type, label, rule) { Slot = slot, Choices = value.Choices }, list);
            Values.RemoveRange(slot, slot < Values.Count ? 1 : 0);
            Values.Insert(slot, _keys[name]);
        }

        Label label = FieldBinder.LabelOf(value, value.Id);
        Put(value.Name, list is null ? KeyKind.Value : KeyKind.RecordValue, label);
        if (list is not null && !isClass)
        {
            Put(value.Name + ".min", KeyKind.ValueExtreme, new Label(Texts.LeastOf.With(label.Title)));
            Put(value.Name + ".max", KeyKind.ValueExtreme, new Label(Texts.GreatestOf.With(label.Title)));
        }
    }

    public Field ListOf(string id) => _keys[id + ".count"].List!;

    /// <summary>In a figure, a factor's name means the coefficient applied, not what the user gave.</summary>
    public Key? FindFigure(string name) =>
        Find(name) is { Kind: KeyKind.Factor } factor ? new Key(name, KeyKind.AppliedFactor, factor.Field) : Find(name);

    private static Field Numeric(string path, LocalizedText title, ValueSet allowed, int? decimals) =>
        new(path, TariffFieldType.Number, new Label(title), new NumberRule(allowed, decimals));

    private static Field Extreme(Field item, LocalizedText title) =>
        new(item.Path, item.Type, new Label(title.With(item.Title)), item.Rule) { Slot = item.Slot };

    private void Add(string name, KeyKind kind, Field field, Field? list = null) => _keys[name] = new Key(name, kind, field, list);

    private void AddResults(Def.TariffDefinition tariff)
    {
        var amounts = new NumberRule(ValueSet.Parse(Limits.NotNegative));
        void Put(string name, KeyKind kind, string path, Label label, int slot = 0)
        {
            FieldRole role = kind == KeyKind.Charge ? FieldRole.Charge : FieldRole.Other;
            _results[name] = new Key(name, kind, new Field(path, TariffFieldType.Number, label, amounts) { Slot = slot, Role = role });
        }

        Put(Base, KeyKind.Base, "", new Label(Texts.BasePremium));
        Put("term", KeyKind.AppliedTerm, "term", new Label(Texts.TermCoefficient));
        Put(Premium, KeyKind.Amount, "", new Label(Texts.Premium));
        Put(Coefficient, KeyKind.Coefficient, "factors", new Label(Texts.ProductOfFactors));
        for (int i = 0; i < tariff.Groups.Length; i++)
        {
            Put("groups." + tariff.Groups[i].Id, KeyKind.AppliedGroup, "factors", FieldBinder.LabelOf(tariff.Groups[i], tariff.Groups[i].Id), i);
        }

        for (int i = 0; i < tariff.Charges.Length; i++)
        {
            string name = "charges." + tariff.Charges[i].Id;
            Put(name, KeyKind.Charge, name, FieldBinder.LabelOf(tariff.Charges[i], tariff.Charges[i].Id), i);
        }
    }

    private void AddList(Field list)
    {
        ValueSet counts = list is { IsRequired: true, IsConditional: false } ? list.Rule.Allowed : list.Rule.Allowed.Union(ValueSet.Between(0, 0));
        var count = new Field(list.Path, TariffFieldType.Integer, new Label(Texts.CountOf.With(list.Title)), new NumberRule(counts, 0));
        Add(list.Id + ".count", KeyKind.RecordCount, count, list);
        foreach (Field item in list.Items)
        {
            Add($"{list.Id}.{item.Id}", KeyKind.RecordField, item, list);
            if (item.IsNumeric)
            {
                Add($"{list.Id}.{item.Id}.min", KeyKind.RecordMin, Extreme(item, Texts.LeastOf), list);
                Add($"{list.Id}.{item.Id}.max", KeyKind.RecordMax, Extreme(item, Texts.GreatestOf), list);
            }
        }
    }
}
