namespace TariffKit.Specs.Naming;

/// <summary>Which numbers make sense where a figure stands.</summary>
internal enum Sign { Any, NotNegative, Positive }

/// <summary>How far pricing has got where a figure or a condition stands, which settles the results that it may name.</summary>
internal enum Stage { Rating, RateAdjustment, Adjustment, Charge, Warning }

/// <summary>What is known to hold where a figure stands: each link narrows one key.</summary>
internal sealed record Region(string Key, ValueSet Values, Region? Outer);

/// <summary>Where in a spec a figure or a condition stands, which settles what it may name.</summary>
internal sealed record Scope(SpecNames Names)
{
    private const int MaxRegions = 64;

    public Sign Sign { get; init; } = Sign.Positive;

    /// <summary>The risks that it may be worked out for; null where it is about the whole contract.</summary>
    public IReadOnlyList<Def.RiskDefinition>? Risks { get; init; }

    public Stage Stage { get; init; }

    /// <summary>In a charge, how many come before it.</summary>
    public int ChargesBefore { get; init; }

    /// <summary>The class whose choices its cells are; null where they are numbers.</summary>
    public Def.ValueDefinition? Class { get; init; }

    /// <summary>Whether it is part of a value, which may be read before the ranges of inputs and factors are.</summary>
    public bool InValue { get; init; }

    /// <summary>Whether its cells are ranges, not numbers.</summary>
    public bool InCorridor { get; init; }

    /// <summary>The list whose records it is worked out for.</summary>
    public string? List { get; init; }

    /// <summary>At least one of these holds. A table here needs to cover no more than they leave.</summary>
    public IReadOnlyList<Region?> Regions { get; init; } = [null];

    public Scope For(IReadOnlyList<Def.RiskDefinition> risks)
    {
        IEnumerable<Interval> numbers = risks.Select(Names.NumberOf).Select(number => Interval.Closed(number, number));
        return (this with { Risks = risks }).Within([[("risk", ValueSet.Of(numbers))]]);
    }

    public Scope Within(IReadOnlyList<IReadOnlyList<(string Key, ValueSet Values)>> alternatives) =>
        alternatives.Count == 0 || alternatives.Count * Regions.Count > MaxRegions ? this : this with
        {
            Regions = [.. Regions.SelectMany(outer => alternatives.Select(
                tests => tests.Aggregate(outer, (region, test) => new Region(test.Key, test.Values, region))))],
        };
}
