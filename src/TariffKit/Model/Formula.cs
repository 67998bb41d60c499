namespace TariffKit.Model;

/// <summary>One operation of a formula, on the result so far and this operand.</summary>
internal readonly record struct Link(Operation Operation, Figure Operand);

/// <summary>A link whose operand needs no working out.</summary>
internal readonly struct FlatLink(Link link, bool isFirst)
{
    public readonly bool IsFirst = isFirst;
    public readonly Operation Operation = link.Operation;
    public readonly Shortcut Operand = Shortcut.Of(link.Operand)!.Value;

    public static FlatLink[] AllOf(Link[] links) =>
        Array.TrueForAll(links, IsFlat) ? [.. links.Select((link, i) => new FlatLink(link, i == 0))] : [];

    private static bool IsFlat(Link link) =>
        Shortcut.Of(link.Operand) is not null && (link.Operation != Operation.Divide || link.Operand.IsPositive);
}

/// <summary>A formula or a multiple: its first operand, and then each link in turn.</summary>
/// <param name="first">The first operand.</param>
/// <param name="links">None for a figure that merely names something.</param>
/// <param name="isPart">Whether it is an operand of a formula, whose working then covers it.</param>
internal sealed class Formula(Figure first, Link[] links, bool isPart)
    : Figure(first.IsPositive && Array.TrueForAll(links, KeepsPositive), slot: links.Length == 0 ? first.Slot : -1)
{
    public Figure First { get; } = first;
    public Link[] Links { get; } = links;
    public bool IsPart { get; } = isPart;

    /// <summary>The first operand and the links again, if each has a shortcut, and nothing can be divided by zero; else none.</summary>
    public FlatLink[] Flat { get; } = FlatLink.AllOf([new Link(Operation.Add, first), .. links]);

    private static bool KeepsPositive(Link link) => link.Operation != Operation.Subtract && link.Operand.IsPositive;
}

/// <summary>An operand that is a numeric key.</summary>
internal sealed class Name(Key key, Shortcut? known = null) : Figure(key.IsPositive, slot: key.Slot)
{
    public Key Key { get; } = key;

    /// <summary>For a result of pricing that is merely a field or a cell, as a tabled factor is.</summary>
    public Shortcut? Known { get; } = known;
}

/// <summary>An operand that is the whole years, months or days from one date to another.</summary>
internal sealed class Elapsed(TimeUnit unit, Key from, Key to) : Figure
{
    public TimeUnit Unit { get; } = unit;
    public Key From { get; } = from;
    public Key To { get; } = to;
}
