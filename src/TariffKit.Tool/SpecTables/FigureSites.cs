using TariffKit.Specs.Problems;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.SpecTables;

/// <summary>A place where a spec has a figure, a scale or allowed ranges.</summary>
/// <param name="Path">Its keys, joined by dots.</param>
/// <param name="Owner">The risk, factor or other part that it belongs to.</param>
/// <param name="Title">That part's.</param>
/// <param name="Role">What it is to that part.</param>
/// <param name="Kind">What its values are.</param>
/// <param name="Node">What stands there.</param>
internal sealed record FigureSite(string Path, SpecNode Owner, LocalizedText Title, LocalizedText Role, FigureKind Kind, SpecNode Node)
{
    public string Section => Path.Split('.')[0];

    public bool IsScale => Section is "term" or "retro";
}

/// <summary>Lists every such place of a sound spec.</summary>
internal static class FigureSites
{
    public static IEnumerable<FigureSite> In(SpecNode root) =>
    [
        .. ById(root, "risks").SelectMany(OfRisk),
        .. ById(root, "inputs").Where(input => input.Node["allowed"]?.Kind == JsonKind.Object).SelectMany(Allowed),
        .. ById(root, "values").SelectMany(value =>
            value.At("value", Texts.Value, value.Node["choices"] is null ? FigureKind.Number : FigureKind.Choice)),
        .. ById(root, "factors").SelectMany(OfFactor),
        .. Alone(root, "additionalFactors", Texts.FurtherFactors).SelectMany(Allowed),
        .. ById(root, "groups").Concat(Alone(root, "clamp", Texts.ClampHeading)).SelectMany(Bounds),
        .. TermRules(root["term"]).SelectMany(Scales),
        .. Alone(root, "retro", Texts.RetroPeriod).SelectMany(retro => retro.At("years", Texts.ScaleOfYears, FigureKind.Coefficient)),
        .. UsedRuns(root).SelectMany(run => Adjustments(run.Node, run.Path, run.Title)),
        .. Adjustments(root["adjustments"], "adjustments", Texts.ContractPremium),
        .. ById(root, "charges").SelectMany(charge => charge.At("amount", Texts.Amount, FigureKind.Number)),
    ];

    public static LocalizedText? TextOf(SpecNode owner, string key) => new SpecValue(owner, "", new ProblemList())[key]?.Text();

    private static IEnumerable<Part> ById(SpecNode root, string section) =>
        from member in root[section]?.Members ?? []
        select new Part($"{section}.{member.Key.Text}", member.Value, TextOf(member.Value, "title") ?? new LocalizedText(member.Key.Text));

    private static IEnumerable<Part> Alone(SpecNode root, string key, LocalizedText title) =>
        root[key] is { } node ? [new Part(key, node, TextOf(node, "title") ?? title)] : [];

    // A run that nothing uses is never checked, so it may hold anything.
    private static IEnumerable<Part> UsedRuns(SpecNode root)
    {
        HashSet<string> used =
        [
            .. from owner in ById(root, "risks").Select(risk => risk.Node).Append(root)
               from step in owner["adjustments"]?.Items ?? []
               select $"sharedAdjustments.{step["use"]?.Text}",
        ];
        return ById(root, "sharedAdjustments").Where(run => used.Contains(run.Path));
    }

    private static IEnumerable<Part> TermRules(SpecNode? term) =>
        from rule in (term?.OneOrMany ?? []).Index()
        let title = TextOf(rule.Item, "title") ?? Texts.Term
        select rule.Item == term
            ? new Part("term", term, title)
            : new Part($"term.{Numerals.Write(rule.Index)}", rule.Item, Texts.NumberedRule.Fill(title, rule.Index + 1));

    private static IEnumerable<FigureSite> Scales(Part rule) =>
        [.. rule.At("days", Texts.ScaleOfDays, FigureKind.Term), .. rule.At("months", Texts.ScaleOfMonths, FigureKind.Term)];

    private static IEnumerable<FigureSite> Allowed(Part part) => part.At("allowed", Texts.Allowed, FigureKind.Ranges);

    private static IEnumerable<FigureSite> Bounds(Part part) =>
        [.. part.At("min", Texts.AtLeast, FigureKind.Coefficient), .. part.At("max", Texts.AtMost, FigureKind.Coefficient)];

    private static IEnumerable<FigureSite> OfRisk(Part risk) =>
    [
        .. risk.At("ratePercent", Texts.BasePercentRole, FigureKind.Number),
        .. risk.At("rate", Texts.RatePer.Fill(risk.Node["per"]?.Text), FigureKind.Number),
        .. risk.At("amount", Texts.BaseAmountRole, FigureKind.Number),
        .. Adjustments(risk.Node["adjustments"], risk.Path + ".adjustments", risk.Title),
    ];

    private static IEnumerable<FigureSite> OfFactor(Part factor) =>
    [
        .. Allowed(factor),
        .. factor.At("raise", Texts.RaiseRole, FigureKind.Coefficient),
        .. factor.At("lower", Texts.LowerRole, FigureKind.Coefficient),
        .. factor.At("on", Texts.OnRole, FigureKind.Coefficient),
        .. factor.At("value", Texts.Coefficient, FigureKind.Coefficient),
    ];

    private static IEnumerable<FigureSite> Adjustments(SpecNode? steps, string path, LocalizedText owner) =>
        from step in (steps?.Items ?? []).Index()
        let title = TextOf(step.Item, "title") ?? Texts.NumberedAdjustment.Fill(step.Index + 1)
        let part = new Part($"{path}.{Numerals.Write(step.Index)}", step.Item, Texts.PartOfPart.Fill(owner, title))
        from site in (FigureSite[])
        [
            .. part.At("multiply", Texts.Coefficient, FigureKind.Coefficient),
            .. part.At("add", Texts.AddRole, FigureKind.Number),
            .. part.At("atLeast", Texts.AtLeast, FigureKind.Number),
            .. part.At("atMost", Texts.AtMost, FigureKind.Number),
        ]
        select site;

    private sealed record Part(string Path, SpecNode Node, LocalizedText Title)
    {
        public IEnumerable<FigureSite> At(string key, LocalizedText role, FigureKind kind) =>
            Node[key] is { } figure ? [new FigureSite($"{Path}.{key}", Node, Title, role, kind, figure)] : [];
    }
}
