namespace TariffKit.Specs.Checking;

/// <summary>Warns of what is valid, but nearly always a misreading that would give wrong premiums without a word.</summary>
internal static class LikelySlips
{
    public static void CheckGroupMember(Def.FactorDefinition factor, SpecValue value)
    {
        bool hasCoefficientRange = ValueSet.Parse(factor.Allowed ?? "").Intervals is [{ Min: > 0 }, ..] and [.., { Max: > 0.9m }];
        bool hasCoefficient = new[] { factor.Raise, factor.Lower, factor.On, factor.Value }.Any(figure => figure?.Constant is > 0.5m and not 1);
        if (factor.Group is not null && (hasCoefficientRange || hasCoefficient))
        {
            value["group"]!.Report(
                Rule.LikelySlip,
                $"'{factor.Id}' looks like a coefficient, but a group's member is a share: a credit of 10% is -0.1, while 0.9 adds 90%.");
        }
    }

    public static void CheckBase(Def.RiskDefinition risk, SpecValue value, Def.TariffDefinition tariff)
    {
        if (risk.Rate is Def.Table { Kind: TableKind.Slices or TableKind.Excess } tiers && tiers.By.LastOrDefault() == (risk.Exposure ?? KeyIndex.OwnSum))
        {
            (value["rate"] ?? value["ratePercent"])!.Report(
                Rule.LikelySlip,
                $"These tiers give money, which as a rate would be multiplied by '{tiers.By.Last()}' again; put them under \"amount\".");
        }

        bool termHasCoefficients = tariff.Terms.Any(rule =>
            rule.OverYear != OverYear.Refuse || rule.Days.Concat(rule.Months).Any(row => row.Value is not Def.Refusal && row.Value.Constant != 1));
        SpecValue? byTerm = risk.Rate is not null && IsTerm(risk.Exposure) ? value["exposure"]
            : (risk.Rate ?? risk.Amount) is { } basis && FigureTree.MultipliersOf(basis).Any(IsTerm) ? value["amount"] ?? value["rate"] ?? value["ratePercent"]
            : null;
        if (termHasCoefficients)
        {
            byTerm?.Report(Rule.LikelySlip, $"This is charged by the term, and \"term\" has coefficients other than 1, so the term counts twice; make them 1.");
        }
    }

    /// <summary>A count up to the last day of cover leaves that day out, so a year's term is 364 days and no whole year.</summary>
    public static void CheckElapsed(Def.Elapsed elapsed, SpecValue place, bool isAddedTo)
    {
        if (elapsed is { From: "term.start", To: "term.end" } && !(isAddedTo && elapsed.Unit == TimeUnit.Days))
        {
            place.Report(Rule.LikelySlip, $"term.end is the last day of cover, so this falls a day short of the term; use term.days or term.wholeMonths.");
        }
    }

    /// <summary>A first slice such as "[1..100]" with no amount, which charges for 99 units.</summary>
    public static void CheckFirstSlice(Def.Row row, Interval band, SpecNode cell, ProblemList problems)
    {
        if (row.Value.Constant == 0 && row.Rate?.Constant != 0)
        {
            problems.Add(Rule.LikelySlip, cell.Position, $"The rate is charged on what lies above {band.Min} only; to charge every unit, start the band at 0.");
        }
    }

    /// <summary>A test in a "when" that an input escapes by being left out.</summary>
    public static void CheckTest(SpecValue test, Key key, ValueSet values, string? trigger)
    {
        bool isOptional = key is { Kind: KeyKind.Input, Field: { Role: FieldRole.Input, IsRequired: false, Default.IsGiven: false } };
        bool escapes = key.Field.Type == TariffFieldType.Boolean
            ? values.Contains(0) && !values.Contains(1)
            : trigger is not null && values.Complement().Intervals.Length > 0;
        if (isOptional && escapes && !values.HasNull)
        {
            string result = trigger is null ? "" : ", and so escapes the " + trigger;
            test.Report(Rule.Escapable, $"A contract that leaves '{key.Name}' out fails this test{result}. Make the input required, or give it a default.");
        }
    }

    private static bool IsTerm(string? key) => key is KeyIndex.Days or KeyIndex.Months or KeyIndex.WholeMonths;
}
