using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace TariffKit.Generator.Emit;

/// <summary>Every piece of a spec reaches generated code through here, so that its text stays text.</summary>
internal static class CSharpText
{
    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(decimal number) => DecimalText.Write(number) + "m";

    public static string Literal(int number) => DecimalText.Write(number);

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Namespace(string name) => string.Join(".", name.Split('.').Select(Identifier));

    /// <summary>For a doc comment: on one line, and without the characters that XML forbids.</summary>
    public static string Xml(string text)
    {
        var xml = new StringBuilder();
        text = Phrase.OneLine(text);
        for (int i = 0; i < text.Length; i++)
        {
            bool isPair = char.IsSurrogatePair(text, i) || (i > 0 && char.IsSurrogatePair(text, i - 1));
            xml.Append(text[i] switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                >= '\uFFFE' => " ",
                char c => char.IsSurrogate(c) && !isPair ? " " : c.ToString(),
            });
        }

        return xml.ToString();
    }
}
