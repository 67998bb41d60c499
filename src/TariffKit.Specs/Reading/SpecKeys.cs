namespace TariffKit.Specs;

/// <summary>The keys of each kind of object in a spec. A test holds tariff.schema.json to these.</summary>
internal sealed record SpecKeys(string Name, params string[] Keys)
{
    private static readonly string[] Words = ["title", "source", "note"];

    public static readonly SpecKeys Spec = new("spec",
    [
        "$schema", "format", "name", "namespace", .. Words, "currency", "edition", "rounding", "inputs", "risks", "factors", "groups",
        "additionalFactors", "term", "retro", "clamp", "refusals", "adjustments", "examples",
    ]);

    public static readonly SpecKeys Text = new("text", "en", "ru");
    public static readonly SpecKeys Edition = new("edition", "family", "id", "from", "until");
    public static readonly SpecKeys Rounding = new("rounding", "unit", "mode", "per");
    public static readonly SpecKeys Input = new("input", ["type", .. Words, "aliases", "required", "default", "allowed", "decimals", "choices", "when", "fields", "item", "count"]);
    public static readonly SpecKeys RecordField = new("recordField", ["type", .. Words, "aliases", "required", "default", "allowed", "decimals", "choices"]);
    public static readonly SpecKeys Risk = new("risk", [.. Words, "aliases", "ratePercent", "rate", "per", "exposure", "amount", "sumInsured", "roundUpTo", "allowed", "required", "when", "adjustments"]);
    public static readonly SpecKeys Factor = new("factor", [.. Words, "aliases", "allowed", "raise", "lower", "on", "value", "required", "when", "risks", "group"]);
    public static readonly SpecKeys Group = new("group", [.. Words, "min", "max", "outside"]);
    public static readonly SpecKeys Additional = new("additionalFactors", [.. Words, "allowed"]);
    public static readonly SpecKeys Term = new("termRule", [.. Words, "when", "days", "months", "overYear"]);
    public static readonly SpecKeys Retro = new("retro", [.. Words, "years"]);
    public static readonly SpecKeys Clamp = new("clamp", [.. Words, "min", "max", "outside", "includesTerm", "includesRetro"]);
    public static readonly SpecKeys Refusal = new("refusal", "when", "field", "message", "source");
    public static readonly SpecKeys Adjustment = new("adjustment", [.. Words, "multiply", "add", "atLeast", "atMost", "round", "mode", "on", "when"]);
    public static readonly SpecKeys Example = new("example", [.. Words, "request", "premium", "risks", "refused"]);
    public static readonly SpecKeys Table = new("table", "by", "rows", "otherwise", "gaps", "interpolate", "tiers", "per", "round", "mode", "over", "take");
    public static readonly SpecKeys Interpolate = new("interpolate", "below", "above");
    public static readonly SpecKeys Multiple = new("multiple", "of", "times", "per", "round", "mode", "over", "take");
    public static readonly SpecKeys RefusingCell = new("refusingCell", "refuse");
    public static readonly SpecKeys Not = new("not", "not");

    public static IReadOnlyList<SpecKeys> All { get; } =
    [
        Spec, Text, Edition, Rounding, Input, RecordField, Risk, Factor, Group, Additional, Term, Retro, Clamp, Refusal, Adjustment,
        Example, Table, Interpolate, Multiple, RefusingCell, Not,
    ];
}
