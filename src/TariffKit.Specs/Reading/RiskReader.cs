namespace TariffKit.Specs.Reading;

/// <summary>Reads risks: first which have a sum insured, and once all names are known, their figures.</summary>
internal sealed class RiskReader
{
    private readonly List<(Def.RiskDefinition Risk, SpecValue Value, string? Base)> _risks = [];

    public Def.RiskDefinition[] Declare(SpecValue? risks)
    {
        var names = new NameSet([.. CodeNames.ObjectMembers, "SumInsuredSection"]);
        foreach ((SpecValue id, SpecValue value) in risks?.Members() ?? [])
        {
            names.AddId(id);
            if (id.Node.Text == Cell.Null)
            {
                id.Report(Rule.BadName, $"\"null\" cannot be a risk, since it means \"not given\".");
            }

            Def.RiskDefinition risk = value.Describe(new Def.RiskDefinition(id.Node.Text));
            string? basis = value.Object("risk")?.OneOf("ratePercent", "rate", "amount");
            bool needsSum = value["exposure"] is null && (basis != "amount" || NamesOwnSum(value.Node["amount"]!));
            risk.SumFrom = value["sumInsured"] is { Kind: JsonKind.String } source ? source.String() : null;
            risk.HasNoSum = risk.SumFrom is not null || !(AsksForSum(value["sumInsured"]) ?? needsSum);
            if (needsSum && risk.HasNoSum && value["sumInsured"] is { Kind: JsonKind.Boolean } denial)
            {
                denial.Report(Rule.Misplaced, $"This risk's base is worked out from its sum insured, so it must have one; remove \"sumInsured\".");
            }

            if (risk.SumFrom is not null)
            {
                value.Forbid("in a risk whose sum is not asked for; such a risk is priced whenever its \"when\" holds", "required");
            }
            else if (risk.HasNoSum)
            {
                value.Forbid("in a risk without a sum insured; such a risk is priced whenever its \"when\" holds", "allowed", "required");
            }

            risk.Required = value["required"]?.Boolean() ?? false;
            if (value["allowed"] is { } allowed && RangeReader.Many(allowed, Sign.NotNegative)?.Intersect(ValueSet.Parse(Limits.SumInsured)) is { } sums)
            {
                risk.Allowed = sums.ToString();
                if (sums.IsEmpty)
                {
                    allowed.Report(Rule.EmptyRange, $"'allowed' holds no sum above 0 and below 10^15.");
                }
            }

            _risks.Add((risk, value, basis));
        }

        return [.. _risks.Select(risk => risk.Risk)];
    }

    /// <summary>From here on, naming a sum that comes from a value reads what that sum depends on.</summary>
    public void OfferSums(Scope contract)
    {
        foreach ((Def.RiskDefinition risk, SpecValue value, _) in _risks.Where(risk => risk.Risk.SumFrom is not null))
        {
            contract.Names.Dependencies.Add("sumInsured." + risk.Id, () => ReadSum(value, contract));
        }
    }

    public void ReadRules(Def.TariffDefinition tariff, Scope contract, AdjustmentReader adjustments)
    {
        foreach ((Def.RiskDefinition risk, SpecValue value, string? basis) in _risks)
        {
            Scope scope = contract;
            _ = risk.SumFrom is not null && contract.Names.Dependencies.Require("sumInsured." + risk.Id, value);
            risk.When = TestReader.When(value, ref scope);
            scope = scope.For([risk]).Within([[(KeyIndex.OwnSum, ValueSet.Parse(risk.Allowed ?? Limits.SumInsured))]]);
            ReadExposure(risk, value, basis, scope);
            if (basis is not null)
            {
                Def.Figure figure = FigureReader.Read(value[basis]!, scope);
                (risk.Rate, risk.Amount) = basis == "amount" ? (null, figure) : (figure, (Def.Figure?)null);
            }

            LikelySlips.CheckBase(risk, value, tariff);
            (risk.RateAdjustments, risk.Adjustments) = adjustments.Read(value["adjustments"], scope, risk);
        }
    }

    private static bool NamesOwnSum(SpecNode node) =>
        node.Members.Any(member => NamesOwnSum(member.Key.Text, member.Value)) || node.Items.Any(NamesOwnSum);

    private static bool NamesOwnSum(string key, SpecNode value) => key switch
    {
        "by" or "of" => value.OneOrMany.Any(name => name.Is(KeyIndex.OwnSum)),
        "formula" => value.Text.Split(" \t\r\n+-*/(),".ToCharArray()).Contains(KeyIndex.OwnSum),
        _ => NamesOwnSum(value),
    };

    private static bool? AsksForSum(SpecValue? value)
    {
        if (value is { Kind: not (JsonKind.Boolean or JsonKind.String) })
        {
            value.Expected("true, false, or the name of the value that gives the sum");
        }

        return value?.Kind == JsonKind.Boolean ? value.Boolean() : null;
    }

    // The risk's condition is read here too, since it decides whether there is a sum.
    private static void ReadSum(SpecValue risk, Scope scope)
    {
        TestReader.When(risk, ref scope);
        SpecValue name = risk["sumInsured"]!;
        if (scope.Names.Figure(name, scope) is { } key && scope.Names.ValueOf(key) is { MayBeEndless: true })
        {
            name.Report(Rule.Misplaced, $"{name.Node} may have endless decimals, which a sum insured cannot; add \"round\": 0.01 to its figure.");
        }
    }

    private static void ReadExposure(Def.RiskDefinition risk, SpecValue value, string? basis, Scope scope)
    {
        if (basis == "rate")
        {
            risk.Per = FigureReader.Per(value.Required("per"), 100);
        }
        else if (basis is not null)
        {
            value.Forbid($"beside \"{basis}\"; it goes with \"rate\"", "per");
        }

        if (value["exposure"] is { } exposure && scope.Names.Figure(exposure, scope) is { } key)
        {
            risk.Exposure = key.Name;
        }

        risk.RoundUpTo = RoundingReader.Unit(value["roundUpTo"]);
        if (risk is { HasNoSum: true, SumFrom: null } && value["exposure"] is null)
        {
            value.Forbid("in a risk with neither a sum insured nor an \"exposure\" to round", "roundUpTo");
        }
        else if (basis == "amount" && value["roundUpTo"] is null)
        {
            value.Forbid(
                "beside \"amount\", except to name what \"roundUpTo\" rounds; an amount is not multiplied by it. Use \"rate\" and \"per\"", "exposure");
        }
    }
}
