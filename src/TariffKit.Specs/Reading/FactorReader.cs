namespace TariffKit.Specs.Reading;

/// <summary>Reads factors: first the kind of each, and once all names are known, its figures and rules.</summary>
internal sealed class FactorReader
{
    private readonly List<(Def.FactorDefinition Factor, SpecValue Value)> _factors = [];

    public Def.FactorDefinition[] Declare(SpecValue? factors)
    {
        var names = new NameSet([.. CodeNames.ObjectMembers, "FactorsSection", "ReasonsSection"]);
        foreach ((SpecValue id, SpecValue value) in factors?.Members(mayBeEmpty: true) ?? [])
        {
            names.AddId(id);
            Def.FactorDefinition factor = value.Describe(new Def.FactorDefinition(id.Node.Text));
            string? kind = value.Object("factor")?.OneOf("allowed", value["raise"] is null ? "lower" : "raise", "on", "value");
            factor.Group = value["group"]?.String();
            factor.Required = value["required"]?.Boolean() ?? false;
            factor.NeedsReason = value["needsReason"]?.Boolean() ?? false;
            Def.Figure? Placeholder(string key) => value[key] is null ? null : FigureReader.StandIn;
            (factor.Raise, factor.Lower, factor.On, factor.Value) = (Placeholder("raise"), Placeholder("lower"), Placeholder("on"), Placeholder("value"));
            if (kind == "value")
            {
                value.Forbid("beside \"value\", since the tariff sets such a factor itself", "required", "needsReason");
            }
            else if (value["allowed"] is { Kind: not JsonKind.Object } allowed)
            {
                factor.Allowed = RangeReader.Many(allowed, SignOf(factor))?.ToString();
            }

            _factors.Add((factor, value));
        }

        return [.. _factors.Select(factor => factor.Factor)];
    }

    public void ReadRules(Def.TariffDefinition tariff, Scope contract)
    {
        foreach ((Def.FactorDefinition factor, SpecValue value) in _factors)
        {
            if (factor.Group is not null && !tariff.Groups.Any(group => group.Id == factor.Group))
            {
                string advice = ProblemList.Suggest(factor.Group, tariff.Groups.Select(group => group.Id));
                value["group"]!.Report(Rule.UnknownName, $"\"{Phrase.Excerpt(factor.Group)}\" is not a group. {advice}");
            }

            Scope scope = contract with { Sign = SignOf(factor) };
            if (value["risks"] is { } risks)
            {
                factor.Risks = [.. risks.OneOrMany.Select(risk => Risk(risk, tariff)).OfType<string>().Distinct()];
            }

            scope = factor.Risks is { Length: > 0 } ids
                ? scope.For([.. tariff.Risks.Where(risk => ids.Contains(risk.Id))])
                : scope with { Risks = tariff.Risks };
            scope.Names.SawRiskKey = false;
            factor.When = TestReader.When(value, ref scope);
            ReadFigures(factor, value, scope);
            LikelySlips.CheckGroupMember(factor, value);
            if (scope.Names.SawRiskKey || factor.Risks is not null)
            {
                scope.Names.Varying.UnionWith(["factors." + factor.Id, "groups." + factor.Group]);
            }

            if (value["separately"]?.Word("intended") is not null && factor.Value is not null)
            {
                scope.Names.Separate.Add(factor.Value);
            }
        }
    }

    /// <summary>For when the whole spec has been read without an error.</summary>
    public void Check(SpecNames names) => new WorstRecords(names).Check(_factors);

    public static string? Risk(SpecValue value, Def.TariffDefinition tariff)
    {
        string? id = value.String();
        if (id is not null && !tariff.Risks.Any(risk => risk.Id == id))
        {
            value.Report(Rule.UnknownName, $"{value.Node} is not a risk. {ProblemList.Suggest(id, tariff.Risks.Select(risk => risk.Id))}");
            return null;
        }

        return id;
    }

    private static Sign SignOf(Def.FactorDefinition factor) => factor.Group is null ? Sign.Positive : Sign.Any;

    private static void ReadFigures(Def.FactorDefinition factor, SpecValue value, Scope scope)
    {
        factor.Raise = FigureReader.Optional(value["raise"], scope);
        factor.Lower = FigureReader.Optional(value["lower"], scope);
        factor.On = FigureReader.Optional(value["on"], scope);
        factor.Value = FigureReader.Optional(value["value"], scope);
        if (value["allowed"] is { Kind: JsonKind.Object } corridor)
        {
            factor.Corridor = CorridorReader.Read(corridor, scope, out string? hull);
            factor.Allowed = hull;
        }

        if (factor.Raise?.Constant < factor.Lower?.Constant)
        {
            value["raise"]!.Report(
                Rule.MinAboveMax,
                $"The raising value {value["raise"]!.Node} is below the lowering value {value["lower"]!.Node}; swap them.");
        }
    }
}
