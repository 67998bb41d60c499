namespace TariffKit.Specs.Reading;

/// <summary>Reads ordered adjustments, and rounding.</summary>
internal static class AdjustmentReader
{
    private static readonly string[] Kinds = ["multiply", "add", "atLeast", "atMost", "round"];

    public static (Def.Adjustment[] OnRate, Def.Adjustment[] OnPremium) Read(SpecValue? list, Scope outer, bool hasRate)
    {
        List<Def.Adjustment> onRate = [], onPremium = [];
        foreach (SpecValue value in list?.Array(mayBeEmpty: true) ?? [])
        {
            if (value.Object("adjustment")?.OneOf(Kinds) is not { } key)
            {
                continue;
            }

            bool isOnRate = value["on"]?.Word("premium", "rate") == 1;
            if (isOnRate && (!hasRate || onPremium.Count > 0))
            {
                value["on"]!.Report(Rule.Misplaced, $"{(hasRate ? "Adjustments on the rate must come before those on the premium." : "There is no rate here to adjust; only a risk with a rate has one.")}");
            }

            Def.Adjustment adjustment = value.Describe(ReadOne(value, key, outer));
            List<Def.Adjustment> earlier = isOnRate ? onRate : onPremium;
            CheckOrder(earlier.LastOrDefault(), adjustment, value[key]!);
            earlier.Add(adjustment);
        }

        return ([.. onRate], [.. onPremium]);
    }

    public static decimal? Unit(SpecValue? value) => value?.Number(Numbers.Rounding.IsUnit, "a unit above 0 and up to 1000000, with at most 10 decimals");

    public static RoundingMode Mode(SpecValue? value) => (RoundingMode)(value?.Word("halfUp", "halfEven", "halfDown", "up", "down") ?? 0);

    /// <summary>An object's "round" and "mode"; null when it has none.</summary>
    public static Def.Rounding? Rounding(SpecValue owner)
    {
        if (owner["round"] is null)
        {
            owner.Forbid("without \"round\"", "mode");
            return null;
        }

        return new Def.Rounding(Unit(owner["round"]) ?? 1, Mode(owner["mode"]));
    }

    private static Def.Adjustment ReadOne(SpecValue value, string key, Scope scope)
    {
        var kind = (AdjustmentKind)Array.IndexOf(Kinds, key);
        Def.Condition? when = TestReader.When(value, ref scope);
        if (Rounding(value) is { } rounding)
        {
            return new Def.Adjustment(rounding) { When = when };
        }

        Sign sign = kind == AdjustmentKind.Add ? Sign.Any : kind == AdjustmentKind.AtLeast ? Sign.NotNegative : Sign.Positive;
        return new Def.Adjustment(kind, FigureReader.Read(value[key]!, scope with { InAdjustment = true, Sign = sign })) { When = when };
    }

    private static void CheckOrder(Def.Adjustment? previous, Def.Adjustment next, SpecValue value)
    {
        Def.Adjustment?[] pair = [previous, next];
        decimal? Bound(AdjustmentKind kind) => Array.Find(pair, adjustment => adjustment is { When: null } && adjustment.Kind == kind)?.Figure!.Constant;
        if (Bound(AdjustmentKind.AtLeast) > Bound(AdjustmentKind.AtMost))
        {
            value.Report(Rule.MinAboveMax, $"\"atLeast\" is {Bound(AdjustmentKind.AtLeast)}, above \"atMost\", {Bound(AdjustmentKind.AtMost)}; swap or correct them.");
        }
    }
}
