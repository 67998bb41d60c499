namespace TariffKit.Model;

/// <summary>Anything that stands where a spec needs a number.</summary>
internal abstract class Figure(bool isPositive = false, Number constant = default, Grid grid = default, int slot = -1)
{
    /// <summary>The value of a plain number; not given for every other figure.</summary>
    public readonly Number Constant = constant;

    /// <summary>A small table's cells; none for every other figure.</summary>
    public readonly Grid Grid = grid;

    /// <summary>The slot of the input that it merely names; below zero for every other figure.</summary>
    public readonly int Slot = slot;

    /// <summary>Whether it is above zero for every contract that it prices, so that pricing need not check.</summary>
    public bool IsPositive { get; } = isPositive;
}

internal sealed class ConstantFigure(decimal value) : Figure(value > 0, new Number(value));

/// <summary>A cell that refuses the contract.</summary>
internal sealed class Refusal(LocalizedText? message) : Figure(isPositive: true)
{
    public LocalizedText? Message { get; } = message;
}

/// <summary>A cell of a corridor: the ranges that a field must keep to.</summary>
internal sealed class Ranges(ValueSet allowed) : Figure
{
    // Only a value near an edge, or past the first range, needs its decimal.
    private readonly Estimate.Interior _first = new(allowed.Intervals[0]);

    public ValueSet Allowed { get; } = allowed;

    public bool Hold(in Number value) => _first.Holds(default(Estimate).Of(value)) || Allowed.Contains(value);
}

/// <summary>The term in years, each of 365 or 366 days.</summary>
internal sealed class ActualYears() : Figure(isPositive: true);

/// <summary>One value from a figure that is worked out for each record of a list.</summary>
internal sealed class Aggregate(Take take, Field list, Figure figure, SortedKey[] keys) : Figure(figure.IsPositive)
{
    public Take Take { get; } = take;
    public Field List { get; } = list;

    /// <summary>The record's fields that the figure's small tables read.</summary>
    public SortedKey[] Keys { get; } = keys;
    public Figure Figure { get; } = figure;
}

/// <summary>A figure whose value is rounded.</summary>
internal sealed class Rounded(Rounding rounding, Figure figure) : Figure
{
    public Rounding Rounding { get; } = rounding;
    public Figure Figure { get; } = figure;
}
