namespace TariffKit.Generator.Emit;

/// <summary>Writes a definition as the C# that builds it again, so that nothing is read from JSON at run time.</summary>
internal sealed class DefinitionEmitter(CodeWriter code)
{
    private const int LineLength = 120;
    private const int PartLength = 20_000;

    private readonly List<(string Type, string Body)> _parts = [];

    public void Emit(Def.TariffDefinition tariff)
    {
        string definition = Write(tariff);
        code.Gap();
        code.Line($"private static Def::TariffDefinition Define() => {definition};");
        for (int i = 0; i < _parts.Count; i++)
        {
            code.Gap();
            code.Line($"private static {_parts[i].Type}[] {PartName(i)}() => {_parts[i].Body};");
        }
    }

    // No id gives a name with an underscore after a letter.
    private static string PartName(int index) => "Part_" + CSharpText.Literal(index + 1);

    private static string Block(string head, IReadOnlyList<string> items) =>
        items.Sum(item => item.Length + 2) + head.Length <= LineLength && !items.Any(item => item.Contains("\n"))
            ? $"{head} {{ {string.Join(", ", items)} }}"
            : $"{head}\n{{\n{string.Concat(items.Select(item => "    " + item.Replace("\n", "\n    ") + ",\n"))}}}";

    private static string[] Words(LocalizedText text) => text.Russian == text.English ? [text.English] : [text.English, text.Russian];

    private static string[] Words(TariffChoice choice) =>
        choice.Title.English == choice.Id && choice.Title.Russian == choice.Id ? [choice.Id] : [choice.Id, .. Words(choice.Title)];

    private string Call(string method, params IEnumerable<object?> arguments) => $"{method}({string.Join(", ", arguments.Select(Write))})";

    private string Write(object? value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        int number => CSharpText.Literal(number),
        decimal number => CSharpText.Literal(number),
        string text => CSharpText.Literal(text),
        TariffFieldType type => "Tk::TariffFieldType." + type,
        Enum member => $"Def::{member.GetType().Name}.{member}",
        DateTime date => Call("new global::System.DateTime", date.Year, date.Month, date.Day),
        LocalizedText text => Call("new Tk::LocalizedText", Words(text)),
        TariffChoice choice => Call("Def::InputDefinition.Choice", Words(choice)),
        TariffEdition edition => Call("Def::TariffDefinition.EditionOf", edition.Family, edition.Id, edition.From, edition.Until),
        Def.Figure { Constant: decimal number } => CSharpText.Literal(number),
        Array items => Items(items),
        _ => New(value),
    };

    private string New(object part)
    {
        (List<object> arguments, List<(string Name, object? Value)> properties) = DataShape.Of(part);
        string name = "new Def::" + part.GetType().Name;
        string head = arguments.Count > 0 || properties.Count == 0 ? Call(name, arguments) : name;
        return properties.Count == 0 ? head : Block(head, properties.ConvertAll(property => $"{property.Name} = {Write(property.Value)}"));
    }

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

        string type = items switch { string[] => "string", TariffChoice[] => "Tk::TariffChoice", _ => "Def::" + items.GetType().GetElementType()!.Name };
        int first = _parts.Count;
        _parts.AddRange(chunks.Select(chunk => (type, Block("new " + type + "[]", chunk))));
        return Block("Def::TariffDefinition.Join(new[]", [.. chunks.Select((_, i) => PartName(first + i) + "()")]) + ")";
    }
}
