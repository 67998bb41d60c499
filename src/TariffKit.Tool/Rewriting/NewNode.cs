using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using TariffKit.Specs.Problems;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Rewriting;

/// <summary>Values that are not in a spec yet, and their text.</summary>
internal static class NewNode
{
    public static SpecNode Null { get; } = new(JsonKind.Null, "null", default);

    public static SpecNode Of(string text) => new(JsonKind.String, text, default);

    public static SpecNode Of(decimal number) => new(JsonKind.Number, Numerals.Write(number), default);

    public static SpecNode Of(bool flag) => new(JsonKind.Boolean, flag ? "true" : "false", default);

    public static SpecNode Of(string key, SpecNode value) => new(JsonKind.Object, "", default) { Members = [(Of(key), value)] };

    /// <summary>In an array, numbers are quoted, since two bare ones are too like a range.</summary>
    public static SpecNode OneOrMany(IReadOnlyList<SpecNode> items) =>
        items is [var only] ? only : new(JsonKind.Array, "", default) { Items = [.. items.Select(Quoted)] };

    public static SpecNode Quoted(SpecNode node) => node.Kind == JsonKind.Number ? Of(node.Text) : node;

    /// <summary>Null unless the text is one well-formed value.</summary>
    public static SpecNode? Parse(string text)
    {
        var problems = new ProblemList(text);
        SpecNode? node = JsonParser.Parse(text, problems);
        return problems.ErrorCount == 0 ? node : null;
    }

    /// <summary>On one line, spaced as the docs' specs are.</summary>
    public static string TextOf(SpecNode node) => node.Kind switch
    {
        JsonKind.String => $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(node.Text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
        JsonKind.Array => $"[{string.Join(", ", node.Items.Select(TextOf))}]",
        JsonKind.Object => $"{{ {string.Join(", ", node.Members.Select(member => $"{TextOf(member.Key)}: {TextOf(member.Value)}"))} }}",
        _ => node.Text,
    };
}
