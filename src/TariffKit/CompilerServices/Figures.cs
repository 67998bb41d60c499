using System.ComponentModel;

namespace TariffKit.CompilerServices;

[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Figure
{
    private protected Figure() { }

    /// <summary>The value of a plain number; null for every other figure.</summary>
    internal decimal? Constant { get; private init; }

    public static implicit operator Figure(decimal value) => new ConstantFigure { Constant = value };

    private sealed class ConstantFigure : Figure;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Table(params string[] by) : Figure
{
    public TableKind Kind { get; set; }
    public PastEnd Below { get; set; }
    public PastEnd Above { get; set; }
    public decimal Per { get; set; } = 1;
    public Row[] Rows { get; set; } = [];
    public Figure? Otherwise { get; set; }
    internal string[] By { get; } = by;
}

/// <summary>A test for each key, joined by "|", and then a value. A tier has a rate as well.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Row(string tests, Figure value, Figure? rate = null)
{
    internal string Tests { get; } = tests;
    internal Figure Value { get; } = value;
    internal Figure? Rate { get; } = rate;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Multiple(params string[] of) : Figure
{
    public Figure? Times { get; set; }
    public decimal Per { get; set; } = 1;
    internal string[] Of { get; } = of;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Aggregate(Take take, string over, Figure figure) : Figure
{
    internal Take Take { get; } = take;
    internal string Over { get; } = over;
    internal Figure Figure { get; } = figure;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Rounded(Rounding rounding, Figure figure) : Figure
{
    internal Rounding Rounding { get; } = rounding;
    internal Figure Figure { get; } = figure;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Refusal(LocalizedText? message = null) : Figure
{
    internal LocalizedText? Message { get; } = message;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Ranges(string allowed) : Figure
{
    internal string Allowed { get; } = allowed;
}
