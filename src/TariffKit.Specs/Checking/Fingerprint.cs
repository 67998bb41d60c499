using System.Security.Cryptography;
using System.Text;

namespace TariffKit.Specs;

/// <summary>
/// Hashes every figure and rule of a built tariff, and none of its words, spelling or order where order has no effect.
/// Stored quotes hold the result, so the text hashed for an existing spec must never change: a part that a
/// later version adds is written only when a spec uses it.
/// </summary>
internal static class Fingerprint
{
    public static string Of(TariffDefinition tariff)
    {
        string text = Parts(
            ("currency", tariff.Currency),
            ("from", tariff.Edition?.From),
            ("until", tariff.Edition?.Until),
            ("rounding", tariff.Rounding),
            ("perContract", tariff.RoundsContractOnly),
            ("inputs", AnyOrder(tariff.Inputs.Select(Input))),
            ("risks", AnyOrder(tariff.Risks.Select(Risk))),
            ("factors", AnyOrder(tariff.Factors.Select(Factor))),
            ("groups", AnyOrder(tariff.Groups.Select(group => group.Id + Bounds(group)))),
            ("additional", Ranges(tariff.AdditionalFactors?.Allowed)),
            ("terms", InOrder(tariff.Terms.Select(Term))),
            ("retro", tariff.Retro is { } retro ? Scale(retro.Scale) : null),
            ("clamp", tariff.Clamp is { } clamp ? Bounds(clamp) + Parts(("term", clamp.IncludesTerm), ("retro", clamp.IncludesRetro)) : null),
            ("refusals", AnyOrder(tariff.Refusals.Select(refusal => Write(refusal.When)))),
            ("adjustments", Adjustments(tariff.Adjustments)));
        return Hash(text);
    }

    public static string Hash(string text)
    {
        using var sha = SHA256.Create();
        return string.Concat(sha.ComputeHash(Encoding.UTF8.GetBytes(text)).Take(16).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }

    private static string Input(InputDefinition input) => input.Id + Parts(
        ("type", input.Type),
        ("required", input.Required),
        ("allowed", Ranges(input.Allowed == Limits.NotNegative ? null : input.Allowed)),
        ("corridor", input.Corridor),
        ("decimals", input.Decimals),
        ("default", input is { Type: TariffFieldType.Choice, Default: decimal number } ? input.Choices[(int)number - 1].Id : input.Default),
        ("when", input.When),
        ("choices", AnyOrder(input.Choices.Select(choice => choice.Id))),
        ("fields", AnyOrder(input.Fields.Select(Input))));

    private static string Risk(RiskDefinition risk) => risk.Id + Parts(
        ("rate", risk.Rate),
        ("per", risk.Per),
        ("exposure", risk.Exposure),
        ("amount", risk.Amount),
        ("noSum", risk.HasNoSum),
        ("allowed", Ranges(risk.Allowed)),
        ("roundUpTo", risk.RoundUpTo),
        ("required", risk.Required),
        ("when", risk.When),
        ("onRate", Adjustments(risk.RateAdjustments)),
        ("adjustments", Adjustments(risk.Adjustments)));

    private static string Factor(FactorDefinition factor) => factor.Id + Parts(
        ("allowed", Ranges(factor.Allowed)),
        ("corridor", factor.Corridor),
        ("raise", factor.Raise),
        ("lower", factor.Lower),
        ("on", factor.On),
        ("value", factor.Value),
        ("required", factor.Required),
        ("when", factor.When),
        ("risks", AnyOrder(factor.Risks ?? [])),
        ("group", factor.Group));

    private static string Term(TermRule rule) => Parts(("when", rule.When), ("days", Scale(rule.DayScale)), ("months", Scale(rule.MonthScale)), ("overYear", rule.OverYear));

    private static string? Scale(Scale scale) => AnyOrder(scale.Bands.Select(band => Parts(("from", band.From), ("to", band.To), ("value", band.Figure))));

    private static string Bounds(Bounds bounds) => Parts(("min", bounds.Min), ("max", bounds.Max), ("refuses", bounds.Refuses));

    private static string? Adjustments(Adjustment[] adjustments) => InOrder(adjustments.Select(adjustment =>
        Parts(("kind", adjustment.Kind), ("figure", adjustment.Figure), ("rounding", adjustment.Rounding), ("when", adjustment.When))));

    private static string Table(Table table) => Parts(
        ("by", InOrder(table.By)),
        ("kind", table.Kind),
        ("below", table.Below),
        ("above", table.Above),
        ("per", table.Per),
        ("otherwise", table.Otherwise),
        ("rows", AnyOrder(table.Rows.Select(row => InOrder(row.Cells.Select((cell, i) => Test(table.Keys[i], cell))) + Parts(("value", row.Value), ("rate", row.Rate))))));

    private static string Test(Key key, ValueSet values)
    {
        if (key.Field.Type != TariffFieldType.Choice)
        {
            return Write(values);
        }

        bool isNegated = values.Intervals.Length > 0 && !values.Intervals[0].HasMin;
        return Parts(("not", isNegated), ("null", values.HasNull), ("ids", AnyOrder(key.Field.ChoicesIn(isNegated ? values.Complement() : values).Select(choice => choice.Id))));
    }

    private static ValueSet? Ranges(string? allowed) => allowed is null ? null : ValueSet.Parse(allowed);

    private static string? InOrder(IEnumerable<string> items) => string.Join(",", items) is { Length: > 0 } text ? "[" + text + "]" : null;

    private static string? AnyOrder(IEnumerable<string> items) => InOrder(items.OrderBy(item => item, StringComparer.Ordinal));

    private static string Parts(params (string Name, object? Value)[] parts) =>
        "{" + string.Join(";", parts.Where(part => part.Value is not (null or false)).Select(part => part.Name + "=" + Write(part.Value!))) + "}";

    private static string Write(object value) => value switch
    {
        decimal number => number == 0 ? "0" : DecimalText.Write(DecimalText.Trim(number)),
        Rounding rounding => Parts(("unit", rounding.Unit), ("mode", rounding.Mode)),
        ValueSet set => (set.HasNull ? "null" : "") + InOrder(set.Intervals.Select(range => (range.IncludesMin ? "[" : "(") + Write(range.Min) + ".." + Write(range.Max) + (range.IncludesMax ? "]" : ")"))),
        Condition condition => AnyOrder(condition.Tests.Select(tests => AnyOrder(tests.Select(test => test.Key.Name + ":" + Test(test.Key, test.Values)))!))!,
        ConstantFigure figure => Write(figure.Constant.Exact),
        Refusal => "refuse",
        CompilerServices.Ranges ranges => Write(ranges.Allowed),
        Multiple multiple => Parts(("of", AnyOrder(multiple.Names)), ("times", multiple.Times), ("per", multiple.Per)),
        Rounded rounded => Parts(("rounding", rounded.Rounding), ("figure", rounded.Figure)),
        Aggregate aggregate => Parts(("take", aggregate.Take), ("over", aggregate.Over), ("figure", aggregate.Figure)),
        CompilerServices.Table table => Table(table),
        _ => ValueReader.Write(value),
    };
}
