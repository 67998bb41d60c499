namespace TariffKit.Specs.Reading;

/// <summary>Reads a whole spec in two passes: what it declares, and then the figures and rules that name those.</summary>
internal sealed class SpecReader
{
    private readonly SpecValue _root;
    private readonly Def.TariffDefinition _tariff;
    private readonly InputReader _inputs;
    private readonly RiskReader _risks = new();
    private readonly FactorReader _factors = new();

    private SpecReader(SpecValue root, Def.TariffDefinition tariff) => (_root, _tariff, _inputs) = (root, tariff, new InputReader(tariff.Name));

    /// <summary>The definition is fit to build only if no error was reported.</summary>
    public static Def.TariffDefinition Read(SpecValue root, string fileName)
    {
        var reader = new SpecReader(root, HeadReader.Read(root, fileName));
        reader.Declare();
        AliasReader.Read(root, reader._tariff);
        reader.ReadRules();
        return reader._tariff;
    }

    private static void ReadBounds(Def.Bounds bounds, SpecValue value, Scope scope)
    {
        value.Describe(bounds);
        bounds.Min = FigureReader.Optional(value["min"], scope);
        bounds.Max = FigureReader.Optional(value["max"], scope);
        bounds.Refuses = value["outside"]?.Word("hold", "refuse") == 1;
        if (bounds.Min?.Constant > bounds.Max?.Constant)
        {
            value["min"]!.Report(Rule.MinAboveMax, $"\"min\" is {value["min"]!.Node}, above \"max\", {value["max"]!.Node}; swap or correct them.");
        }
    }

    private static Def.RefusalRule? ReadRefusal(SpecValue value, Scope scope)
    {
        if (value.Object("refusal") is null)
        {
            return null;
        }

        LocalizedText? source = value["source"]?.Text(), message = value.Required("message")?.Text();
        string? field = value["field"] is { } named ? scope.Names.Key(named, scope)?.Name : null;
        return value.Required("when") is not null && TestReader.When(value, ref scope, refuses: true) is { Alternatives.Length: > 0 } when && message is not null
            ? new Def.RefusalRule(when, field ?? when.Alternatives[0].Split(':')[0], message) { Source = source }
            : null;
    }

    private void Declare()
    {
        _tariff.Inputs = _inputs.Declare(_root["inputs"]);
        _tariff.Risks = _risks.Declare(_root.Required("risks"));
        _tariff.Factors = _factors.Declare(_root["factors"]);
        _tariff.Retro = _root["retro"]?.Object("retro")?.Describe(new Def.RetroRule());
        if (_root["additionalFactors"]?.Object("additionalFactors") is { } additional)
        {
            _tariff.AdditionalFactors = additional.Describe(new Def.FactorDefinition("additionalFactors"));
            _tariff.AdditionalFactors.Allowed = additional.Required("allowed") is { } allowed ? RangeReader.Many(allowed, Sign.Positive)?.ToString() : null;
        }
    }

    private void ReadRules()
    {
        var names = new SpecNames(_tariff);
        var scope = new Scope(names);
        _inputs.ReadRules(scope);
        names.Refresh();
        _inputs.CheckDefaults(names.Fields);

        scope = ReadPeriods(scope);
        ReadGroups(scope with { Risks = _tariff.Risks, Sign = Sign.Any });
        _factors.ReadRules(_tariff, scope);
        names.Refresh();
        _risks.ReadRules(_tariff, scope);
        ReadClamp(scope with { Risks = _tariff.Risks });
        _tariff.Refusals = [.. (_root["refusals"]?.Array(mayBeEmpty: true) ?? []).Select(value => ReadRefusal(value, scope)).OfType<Def.RefusalRule>()];
        _tariff.Adjustments = AdjustmentReader.Read(_root["adjustments"], scope, hasRate: false).OnPremium;

        // What could not be read may be just what uses an input.
        if (_root.Problems.ErrorCount == 0)
        {
            _inputs.CheckUse(names);
        }
    }

    // Tables elsewhere need to cover only the terms that are on offer.
    private Scope ReadPeriods(Scope scope)
    {
        _tariff.Terms = ScaleReader.Terms(_root["term"], scope);
        TermOffer offer = Offers.Of(_tariff.Terms);
        List<(string, ValueSet)> offered = [(KeyIndex.Months, offer.PossibleMonths), (KeyIndex.Days, offer.PossibleDays)];
        if (_tariff.Retro is { } retro)
        {
            ScaleReader.Retro(_root["retro"]!, retro, scope);
            offered.Add(("retro.years", Offers.Of(retro)));
        }

        return scope.Within([offered]);
    }

    private void ReadGroups(Scope scope)
    {
        var groups = new List<Def.GroupDefinition>();
        var ids = new NameSet(_tariff.Factors.Select(factor => CodeNames.Pascal(factor.Id)));
        foreach ((SpecValue id, SpecValue value) in _root["groups"]?.Members(mayBeEmpty: true) ?? [])
        {
            ids.AddId(id);
            groups.Add(new Def.GroupDefinition(id.Node.Text));
            if (value.Object("group") is not null)
            {
                ReadBounds(groups[groups.Count - 1], value, scope);
            }

            if (!_tariff.Factors.Any(factor => factor.Group == id.Node.Text))
            {
                id.Report(Rule.Unused, $"No factor has \"group\": {id.Node}; give the group its members or remove it.");
            }
        }

        _tariff.Groups = [.. groups];
    }

    private void ReadClamp(Scope scope)
    {
        if (_root["clamp"]?.Object("clamp") is not { } value)
        {
            return;
        }

        _tariff.Clamp = new Def.Clamp { IncludesTerm = value["includesTerm"]?.Boolean() ?? false, IncludesRetro = value["includesRetro"]?.Boolean() ?? false };
        ReadBounds(_tariff.Clamp, value, scope);
        if ((value["min"] ?? value["max"]) is null)
        {
            value.OneOf("min", "max");
        }
    }
}
