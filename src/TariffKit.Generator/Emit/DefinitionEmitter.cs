namespace TariffKit.Generator;

/// <summary>Writes a definition as the C# that builds it again, so that nothing is read from JSON at run time.</summary>
internal sealed class DefinitionEmitter(CodeWriter code)
{
    private const int LineLength = 120;
    private const int PartLength = 20_000;

    private readonly List<(string Type, string Body)> _parts = [];

    public void Emit(TariffDefinition tariff)
    {
        string definition = New(
            "TariffDefinition",
            [Syntax.Literal(tariff.Name), Syntax.Literal(tariff.Currency), "fingerprint: " + Syntax.Literal(tariff.Fingerprint)],
            tariff,
            ("Edition", tariff.Edition),
            ("Rounding", tariff.Rounding),
            ("RoundsContractOnly", tariff.RoundsContractOnly),
            ("Inputs", tariff.Inputs),
            ("Risks", tariff.Risks),
            ("Factors", tariff.Factors),
            ("Groups", tariff.Groups),
            ("AdditionalFactors", tariff.AdditionalFactors),
            ("Terms", tariff.Terms),
            ("Retro", tariff.Retro),
            ("Clamp", tariff.Clamp),
            ("Refusals", tariff.Refusals),
            ("Adjustments", tariff.Adjustments));
        code.Gap();
        code.Line($"private static Def::TariffDefinition Define() => {definition};");
        for (int i = 0; i < _parts.Count; i++)
        {
            code.Gap();
            code.Line($"private static {_parts[i].Type}[] {PartName(i)}() => {_parts[i].Body};");
        }
    }

    // No id gives a name with an underscore after a letter.
    private static string PartName(int index) => "Part_" + Syntax.Literal(index + 1);

    private static string Block(string head, IReadOnlyList<string> items) =>
        items.Sum(item => item.Length + 2) + head.Length <= LineLength && !items.Any(item => item.Contains("\n"))
            ? $"{head} {{ {string.Join(", ", items)} }}"
            : $"{head}\n{{\n{string.Concat(items.Select(item => "    " + item.Replace("\n", "\n    ") + ",\n"))}}}";

    private static object? Unless<T>(T value, T standard) => Equals(value, standard) ? null : value;

    private static string[] Words(LocalizedText text) => text.Russian == text.English ? [Syntax.Literal(text.English)] : [Syntax.Literal(text.English), Syntax.Literal(text.Russian)];

    private string[] Arguments(params object?[] values) => [.. values.OfType<object>().Select(Write)];

    private string New(string type, string[] arguments, Described? words = null, params (string Name, object? Value)[] properties)
    {
        (string Name, object? Value)[] all = [("Title", words?.Title), ("Source", words?.Source), ("Note", words?.Note), ("Aliases", words?.Aliases), .. properties];
        string[] given = [.. all.Where(property => property.Value is not (null or false or Array { Length: 0 })).Select(property => $"{property.Name} = {Write(property.Value!)}")];
        string head = $"new Def::{type}" + (arguments.Length > 0 || given.Length == 0 ? $"({string.Join(", ", arguments)})" : "");
        return given.Length == 0 ? head : Block(head, given);
    }

    private string Write(object value) => value switch
    {
        bool => "true",
        int number => Syntax.Literal(number),
        decimal number => Syntax.Literal(number),
        string text => Syntax.Literal(text),
        TariffFieldType type => "Tk::TariffFieldType." + type,
        Enum member => $"Def::{member.GetType().Name}.{member}",
        DateTime date => $"new global::System.DateTime({Syntax.Literal(date.Year)}, {Syntax.Literal(date.Month)}, {Syntax.Literal(date.Day)})",
        LocalizedText text => $"new Tk::LocalizedText({string.Join(", ", Words(text))})",
        TariffChoice choice => $"Def::InputDefinition.Choice({string.Join(", ", [Write(choice.Id), .. choice.Title.English == choice.Id && choice.Title.Russian == choice.Id ? [] : Words(choice.Title)])})",
        TariffEdition edition => $"Def::TariffDefinition.EditionOf({Write(edition.Family)}, {Write(edition.Id)}, {OrNull(edition.From)}, {OrNull(edition.Until)})",
        Array items => Items(items),
        Figure figure => Figure(figure),
        _ => Part(value),
    };

    private string OrNull(object? value) => value is null ? "null" : Write(value);

    private string Items(Array items)
    {
        List<List<string>> chunks = [[]];
        int length = 0;
        foreach (string item in items.Cast<object>().Select(Write))
        {
            if (length > PartLength)
            {
                chunks.Add([]);
                length = 0;
            }

            chunks[chunks.Count - 1].Add(item);
            length += item.Length;
        }

        if (chunks.Count == 1)
        {
            return Block("new[]", chunks[0]);
        }

        string type = items is string[]? "string" : items is TariffChoice[]? "Tk::TariffChoice" : "Def::" + items.GetType().GetElementType()!.Name;
        int first = _parts.Count;
        _parts.AddRange(chunks.Select(chunk => (type, Block("new " + type + "[]", chunk))));
        return Block("Def::TariffDefinition.Join(new[]", [.. chunks.Select((_, i) => PartName(first + i) + "()")]) + ")";
    }

    private string Figure(Figure figure) => figure switch
    {
        Table table => New(
            "Table",
            Arguments(table.By),
            null,
            ("Kind", Unless(table.Kind, TableKind.Lookup)),
            ("Below", Unless(table.Below, PastEnd.Refuse)),
            ("Above", Unless(table.Above, PastEnd.Refuse)),
            ("Per", Unless(table.Per, 1)),
            ("Rows", table.Rows),
            ("Otherwise", table.Otherwise)),
        Multiple multiple => New("Multiple", Arguments(multiple.Names), null, ("Times", multiple.Times), ("Per", Unless(multiple.Per, 1))),
        Aggregate aggregate => New("Aggregate", Arguments(aggregate.Take, aggregate.Over, aggregate.Figure)),
        Rounded rounded => New("Rounded", Arguments(rounded.Rounding, rounded.Figure)),
        Refusal refusal => New("Refusal", Arguments(refusal.Message)),
        Ranges ranges => New("Ranges", Arguments(ranges.Allowed.ToString())),
        _ => Syntax.Literal(figure.Constant.Exact),
    };

    private string Part(object part) => part switch
    {
        Row row => New("Row", Arguments(row.Tests, row.Value, row.Rate)),
        Condition condition => New("Condition", Arguments(condition.Alternatives)),
        Rounding rounding => New("Rounding", Arguments(rounding.Unit, rounding.Mode)),
        RefusalRule rule => New("RefusalRule", Arguments(rule.When, rule.Field, rule.Message), rule),
        Adjustment step => New("Adjustment", step.Rounding is null ? Arguments(step.Kind, step.Figure) : Arguments(step.Rounding), step, ("When", step.When)),
        TermRule rule => New("TermRule", [], rule, ("When", rule.When), ("Days", rule.Days), ("Months", rule.Months), ("OverYear", Unless(rule.OverYear, OverYear.Refuse))),
        RetroRule rule => New("RetroRule", [], rule, ("Years", rule.Years)),
        GroupDefinition group => New("GroupDefinition", Arguments(group.Id), group, ("Min", group.Min), ("Max", group.Max), ("Refuses", group.Refuses)),
        Clamp clamp => New(
            "Clamp", [], clamp, ("Min", clamp.Min), ("Max", clamp.Max), ("Refuses", clamp.Refuses), ("IncludesTerm", clamp.IncludesTerm), ("IncludesRetro", clamp.IncludesRetro)),
        InputDefinition input => New(
            "InputDefinition",
            Arguments(input.Id, input.Type),
            input,
            ("Required", input.Required),
            ("Allowed", input.Allowed),
            ("Corridor", input.Corridor),
            ("Decimals", input.Decimals),
            ("Default", input.Default),
            ("When", input.When),
            ("Choices", input.Choices),
            ("Fields", input.Fields)),
        RiskDefinition risk => New(
            "RiskDefinition",
            Arguments(risk.Id),
            risk,
            ("Rate", risk.Rate),
            ("Per", Unless(risk.Per, 100)),
            ("Exposure", risk.Exposure),
            ("Amount", risk.Amount),
            ("HasNoSum", risk.HasNoSum),
            ("Allowed", risk.Allowed),
            ("RoundUpTo", risk.RoundUpTo),
            ("Required", risk.Required),
            ("When", risk.When),
            ("RateAdjustments", risk.RateAdjustments),
            ("Adjustments", risk.Adjustments)),
        FactorDefinition factor => New(
            "FactorDefinition",
            Arguments(factor.Id),
            factor,
            ("Allowed", factor.Allowed),
            ("Corridor", factor.Corridor),
            ("Raise", factor.Raise),
            ("Lower", factor.Lower),
            ("On", factor.On),
            ("Value", factor.Value),
            ("Required", factor.Required),
            ("When", factor.When),
            ("Risks", factor.Risks),
            ("Group", factor.Group)),
        _ => throw new ArgumentException($"There is no C# for a {part.GetType().Name}.", nameof(part)),
    };
}
