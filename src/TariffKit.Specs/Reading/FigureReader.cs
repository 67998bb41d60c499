namespace TariffKit.Specs.Reading;

/// <summary>Reads whatever stands where a spec needs a number. After a problem it returns a stand-in that is never priced.</summary>
internal static class FigureReader
{
    public static readonly Def.Figure StandIn = new Def.Multiple();

    public static Def.Figure? Optional(SpecValue? value, Scope scope) => value is null ? null : Read(value, scope);

    public static Def.Figure Read(SpecValue value, Scope scope)
    {
        if (value.Kind != JsonKind.Object)
        {
            return scope.InCorridor ? new Def.Ranges(RangeReader.Many(value, scope.Sign)?.ToString() ?? "") : Constant(value, scope.Sign);
        }

        bool isMultiple = !scope.InCorridor && (value["of"] ?? value["times"]) is not null;
        value.Object(isMultiple ? "multiple" : "table");
        if (scope.InCorridor)
        {
            value.Forbid("in a table of ranges", "interpolate", "tiers", "round", "mode", "over", "take");
            return TableReader.Read(value, scope);
        }

        if ((value["over"] ?? value["take"]) is null)
        {
            return Body(value, scope, isMultiple);
        }

        if (scope.List is not null)
        {
            value.Forbid("inside a figure that is already worked out for each record", "over");
        }

        int take = value.Required("take")?.Word("max", "min", "mean", "sum") ?? 0;
        if (value.Required("over") is not { } over || List(over, scope) is not { } list)
        {
            return StandIn;
        }

        scope = scope with { List = list };
        return new Def.Aggregate((Take)take, list, Body(value, scope, isMultiple));
    }

    /// <summary>A cell of a table or a scale, which may also refuse the contract.</summary>
    public static Def.Figure Cell(SpecValue value, Scope scope) =>
        value.Node.Is("refuse") ? new Def.Refusal()
        : value["refuse"] is { } message ? new Def.Refusal(value.Object("refusingCell") is null ? null : message.Text())
        : Read(value, scope);

    public static decimal Per(SpecValue? value, decimal standard) => value?.Number(per => per > 0, "a number above zero") ?? standard;

    private static Def.Figure Body(SpecValue value, Scope scope, bool isMultiple)
    {
        Def.Figure figure = isMultiple ? Multiple(value, scope) : TableReader.Read(value, scope);
        return AdjustmentReader.Rounding(value) is { } rounding ? new Def.Rounded(rounding, figure) : figure;
    }

    private static Def.Figure Constant(SpecValue value, Sign sign)
    {
        if (value.Number() is not decimal number)
        {
            return StandIn;
        }

        if (sign != Sign.Any && (number < 0 || (number == 0 && sign == Sign.Positive)))
        {
            value.Report(Rule.NotPositive, $"{value.Node} cannot stand in '{Phrase.Excerpt(value.Name)}'; a figure here must be {(sign == Sign.Positive ? "above zero" : "zero or more")}.");
        }

        return number;
    }

    private static string? List(SpecValue over, Scope scope)
    {
        string? name = over.String();
        if (name is not null && scope.Names.Find(name + ".count") is not { Kind: KeyKind.RecordCount })
        {
            over.Report(Rule.UnknownName, $"{over.Node} is not an input of type \"list\".");
            return null;
        }

        return name;
    }

    private static Def.Multiple Multiple(SpecValue value, Scope scope) =>
        new([.. (value["of"]?.OneOrMany ?? []).Select(name => scope.Names.Figure(name, scope)?.Name ?? "")])
        {
            Times = Optional(value["times"], scope),
            Per = Per(value["per"], 1),
        };
}
