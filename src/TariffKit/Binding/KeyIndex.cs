namespace TariffKit.Binding;

/// <summary>Every name that a tariff's tables, conditions and multiples may use.</summary>
internal sealed class KeyIndex
{
    public const string OwnSum = "sumInsured";
    public const string Months = "term.months";
    public const string Days = "term.days";

    public static readonly string[] ReservedNames = [OwnSum, "totalSumInsured", "risk", "term", "retro", "base", "factors", "inputs"];

    private readonly Dictionary<string, Key> _keys = new(StringComparer.Ordinal);

    public KeyIndex(Def.TariffDefinition tariff)
    {
        Fields = FieldBinder.Bind(tariff);
        foreach (Field field in Fields)
        {
            if (field.Type == TariffFieldType.List)
            {
                AddList(field);
            }
            else if (field.Role != FieldRole.Sum || !tariff.Risks[field.Slot - tariff.Inputs.Length].HasNoSum)
            {
                Add(field.Role == FieldRole.Input ? field.Id : field.Path, field.Role == FieldRole.Factor ? KeyKind.Factor : KeyKind.Input, field);
            }
        }

        int decimals = FieldBinder.SumDecimals(tariff);
        string totals = Array.Exists(tariff.Risks, risk => risk.HasNoSum) ? Limits.NotNegative : "> 0";
        TariffChoice[] risks = [.. Fields.Where(field => field.Role == FieldRole.Sum).Select(sum => new TariffChoice(sum.Id, sum.Title))];
        Add(OwnSum, KeyKind.OwnSum, Numeric(OwnSum, Texts.SumInsured, ValueSet.Parse(Limits.SumInsured), decimals));
        Add("totalSumInsured", KeyKind.TotalSum, Numeric(OwnSum, Texts.TotalSumInsured, ValueSet.Parse(totals), decimals));
        Add("risk", KeyKind.Risk, new Field(OwnSum, TariffFieldType.Choice, new(Texts.Risk), FieldBinder.ChoiceRule(risks)) { Choices = risks });
        Add(Months, KeyKind.Months, Numeric("term", Texts.TermMonths, ValueSet.Between(1, Limits.TermMonths), 0));
        Add(Days, KeyKind.Days, Numeric("term", Texts.TermDays, ValueSet.Between(1, Limits.TermDays), 0));
        if (tariff.Retro is not null)
        {
            Add("retro.years", KeyKind.RetroYears, Numeric("retro", Texts.RetroYears, ValueSet.Between(0, Limits.RetroYears), 0));
        }
    }

    /// <summary>By slot.</summary>
    public Field[] Fields { get; }

    public IEnumerable<string> Names => _keys.Keys;

    public Key this[string name] => _keys[name];

    public Key? Find(string name) => _keys.TryGetValue(name, out Key? key) ? key : null;

    /// <summary>In a multiple, a factor's name means the coefficient applied, not what the user gave.</summary>
    public Key? FindFigure(string name) => Find(name) switch
    {
        _ when name == "base" => new Key(name, KeyKind.Base, Numeric("", Texts.BasePremium, ValueSet.Parse(Limits.NotNegative), null)),
        _ when name == "term" => new Key(name, KeyKind.AppliedTerm, Numeric(name, Texts.TermCoefficient, ValueSet.Parse(Limits.NotNegative), null)),
        { Kind: KeyKind.Factor } factor => new Key(name, KeyKind.AppliedFactor, factor.Field),
        var key => key,
    };

    private static Field Numeric(string path, LocalizedText title, ValueSet allowed, int? decimals) =>
        new(path, TariffFieldType.Number, new Label(title), new NumberRule(allowed, decimals));

    private static Field Extreme(Field item, LocalizedText title) =>
        new(item.Path, item.Type, new Label(title.With(item.Title)), item.Rule) { Slot = item.Slot };

    private void Add(string name, KeyKind kind, Field field, Field? list = null) => _keys[name] = new Key(name, kind, field, list);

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
