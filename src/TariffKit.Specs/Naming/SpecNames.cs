namespace TariffKit.Specs.Naming;

/// <summary>Resolves the names in tables, conditions and multiples, and remembers which were used.</summary>
internal sealed class SpecNames
{
    private readonly Def.TariffDefinition _tariff;
    private readonly HashSet<string> _used = new(StringComparer.Ordinal);
    private KeyIndex _keys;

    public SpecNames(Def.TariffDefinition tariff) => (_tariff, _keys) = (tariff, new KeyIndex(tariff));

    /// <summary>Set whenever a key that differs between risks is resolved.</summary>
    public bool SawRiskKey { get; set; }

    /// <summary>The factors that differ between risks, by id.</summary>
    public HashSet<string> VaryingFactors { get; } = [];

    /// <summary>By slot.</summary>
    public Field[] Fields => _keys.Fields;

    public int CoverageSteps { get; set; }

    /// <summary>Takes in ranges that were worked out since.</summary>
    public void Refresh() => _keys = new KeyIndex(_tariff);

    public int NumberOf(Def.RiskDefinition risk) => Array.IndexOf(_tariff.Risks, risk) + 1;

    public bool IsUsed(string path) => _used.Contains(path);

    public Key? Find(string name) => _keys.Find(name);

    public Key? Key(SpecValue value, Scope scope) => Resolve(value, scope, isFigure: false);

    /// <summary>A name that stands for a number.</summary>
    public Key? Figure(SpecValue value, Scope scope) => Resolve(value, scope, isFigure: true);

    private string? WhyNot(Key key, Scope scope, bool isFigure) => key switch
    {
        { NeedsRisk: true } when scope.Risks is null =>
            "is about one risk, and this place is about the whole contract; use \"totalSumInsured\" or \"sumInsured.<risk>\"",
        { Kind: KeyKind.OwnSum } when !scope.Risks!.Any(risk => !risk.HasNoSum) =>
            "has no value here, since the risk has no sum insured; give the risk \"sumInsured\": true",
        { Kind: KeyKind.RecordField } when scope.List != key.List!.Id =>
            $"has a value for each record; add \"over\": \"{key.List.Id}\" and \"take\" to the figure, or use \"{key.Name}.min\" or \".max\"",
        { Kind: >= KeyKind.Base } when !scope.InAdjustment => "is a result of pricing, so only an adjustment can name it",
        { Kind: KeyKind.AppliedFactor } when VaryingFactors.Contains(key.Field.Id) && scope.Risks is null =>
            "differs between risks, so only a risk's adjustment can name it",
        { Kind: KeyKind.Factor } when _tariff.Factors.First(factor => factor.Id == key.Field.Id).Value is not null =>
            "is set by the tariff itself; test the inputs that it is read from",
        { Kind: < KeyKind.Base, Field.IsNumeric: false } when isFigure => "is not a number",
        _ => null,
    };

    private Key? Resolve(SpecValue value, Scope scope, bool isFigure)
    {
        if (value.String() is not { } name)
        {
            return null;
        }

        Key? key = isFigure ? _keys.FindFigure(name) : _keys.Find(name);
        if (key is null)
        {
            if (!Typography.Report(value.Node, value.Problems) && !value.Problems.IsFull)
            {
                string? sameId = _keys.Names.FirstOrDefault(known => known.EndsWith("." + name, StringComparison.Ordinal) || "inputs." + known == name || known == name + ".count");
                string advice = sameId is not null ? $"Did you mean '{sameId}'?" : ProblemList.Suggest(name, isFigure ? _keys.Names.Concat(["base", "term"]) : _keys.Names);
                value.Report(Rule.UnknownName, $"{value.Node} is not an input or any other key. {advice}");
            }

            return null;
        }

        _used.Add(key.Field.Path);
        _used.Add(key.List?.Path ?? "");
        SawRiskKey |= key.NeedsRisk;
        if (WhyNot(key, scope, isFigure) is { } why)
        {
            value.Report(Rule.Misplaced, $"{value.Node} {why}.");
            return null;
        }

        return key;
    }
}
