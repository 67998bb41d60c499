namespace TariffKit.Specs.Syntax;

internal enum JsonKind
{
    Null,
    Boolean,
    Number,
    String,
    Array,
    Object,
}

/// <summary>A JSON value with its place in the text. A number keeps its digits as written.</summary>
internal sealed class SpecNode(JsonKind kind, string text, Position position)
{
    public JsonKind Kind { get; } = kind;

    /// <summary>A string's value, or the text of any other scalar.</summary>
    public string Text { get; } = text;

    public Position Position { get; } = position;

    /// <summary>The offset just past it. The position of an array or an object is only its opening bracket.</summary>
    public int End { get; init; } = position.Offset + position.Length;

    public IReadOnlyList<SpecNode> Items { get; init; } = [];

    public IReadOnlyList<(SpecNode Key, SpecNode Value)> Members { get; init; } = [];

    /// <summary>Whether it is an integer that a comma and a digit follow at once.</summary>
    public bool MayHaveDecimalComma { get; set; }

    /// <summary>Whether it was read as a number, a date, a range or a formula, so that its digits are figures of the tariff.</summary>
    public bool HasFigures { get; set; }

    /// <summary>An array's items, or else the value alone.</summary>
    public IReadOnlyList<SpecNode> OneOrMany => Kind == JsonKind.Array ? Items : [this];

    public SpecNode? this[string key] => Members.FirstOrDefault(member => member.Key.Text == key).Value;

    public bool Is(string word) => Kind == JsonKind.String && Text == word;

    /// <summary>For messages.</summary>
    public override string ToString() => Kind switch
    {
        JsonKind.String => "\"" + Phrase.Excerpt(Text) + "\"",
        JsonKind.Array => Items.Count == 0 ? "an empty array" : "an array",
        JsonKind.Object => Members.Count == 0 ? "an empty object" : "an object",
        _ => Phrase.Excerpt(Text),
    };
}
