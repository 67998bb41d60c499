namespace TariffKit.Model;

internal enum KeyKind
{
    Input,

    /// <summary>What the user gave for a factor; a neutral number counts as not given.</summary>
    Factor,
    TotalSum,
    RetroYears,
    RecordCount,

    // From here on, a key can change while a contract is priced, or be unknown.
    OwnSum,
    Risk,
    Months,
    Days,
    RecordField,
    RecordMin,
    RecordMax,

    // These three are results of pricing, so only adjustments can name them.
    Base,
    AppliedFactor,
    AppliedTerm,
}

/// <summary>Something about a contract that a table, a condition or a multiple can read.</summary>
internal sealed class Key(string name, KeyKind kind, Field source, Field? list = null, bool isRounded = false)
{
    public string Name { get; } = name;
    public KeyKind Kind { get; } = kind;

    /// <summary>Gives its type, title and possible values.</summary>
    public Field Field { get; } = source;
    public Field? List { get; } = list;

    /// <summary>Whether it reads as the risk's exposure after rounding, as it does in that risk's base.</summary>
    public bool IsRounded { get; } = isRounded;

    /// <summary>The contract's slot that holds it as it is, but for its default. Below zero when it must be worked out.</summary>
    public int Slot { get; } = kind == KeyKind.Input && !isRounded ? source.Slot : -1;

    /// <summary>Whether it is above zero whenever it is given.</summary>
    public bool IsPositive => Kind == KeyKind.Input && Field.Rule.Allowed.Intervals is [{ Min: > 0 } or { Min: 0, IncludesMin: false }, ..];

    /// <summary>Whether it is known, and the same, all through the pricing of a contract.</summary>
    public bool IsSettled => Kind < KeyKind.OwnSum && !IsRounded;
    public bool IsTerm => Kind is KeyKind.Months or KeyKind.Days;
    public bool IsExtreme => Kind is KeyKind.RecordMin or KeyKind.RecordMax;
    public bool NeedsRisk => Kind is KeyKind.OwnSum or KeyKind.Risk;
}

/// <summary>A table's cell, or one part of a condition: the values of a key that pass.</summary>
/// <param name="key">What is tested.</param>
/// <param name="values">What passes.</param>
/// <param name="isNegated">Whether the spec lists what does not pass.</param>
internal sealed class Test(Key key, ValueSet values, bool isNegated)
{
    public Key Key { get; } = key;
    public ValueSet Values { get; } = values;
    public bool IsNegated { get; } = isNegated;

    /// <summary>Only such a test passes a key that cannot be known, such as the days of a term without dates.</summary>
    public bool IsAny { get; } = values == ValueSet.Anything;
}
