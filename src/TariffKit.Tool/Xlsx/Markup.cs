using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace TariffKit.Tool.Xlsx;

/// <summary>A workbook's XML. Names are matched without their namespace, of which strict workbooks have another.</summary>
internal static partial class Markup
{
    private static readonly SearchValues<char> Special =
        SearchValues.Create([.. "<>&\"", .. Enumerable.Range(0, ' ').Select(c => (char)c)]);

    public static XElement? Child(this XElement parent, string name) => parent.Element(parent.Name.Namespace + name);

    public static IEnumerable<XElement> Children(this XElement? parent, string name) =>
        parent?.Elements(parent.Name.Namespace + name) ?? [];

    public static string? Text(this XElement? element, string attribute) => element?.Attribute(attribute)?.Value;

    public static int Whole(this XElement? element, string attribute, int absent = 0) => (int?)element?.Attribute(attribute) ?? absent;

    public static bool IsOn(this XElement? element, string attribute) => element.Text(attribute) is "1" or "true";

    /// <summary>A new element in the namespace of this one.</summary>
    public static XElement New(this XElement like, string name, params (string Name, object Value)[] attributes) =>
        new(like.Name.Namespace + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    public static XmlWriter CreateWriter(TextWriter text) =>
        XmlWriter.Create(text, new XmlWriterSettings { CheckCharacters = false, NewLineHandling = NewLineHandling.Entitize });

    public static StreamWriter CreateText(Stream stream) => new(stream, new UTF8Encoding(false), 1 << 16);

    /// <summary>Stops at each child element. The caller reads past it, and the reader ends past the parent.</summary>
    public static bool NextChild(this XmlReader xml, int parentDepth)
    {
        if (xml.Depth == parentDepth && xml.NodeType == XmlNodeType.Element)
        {
            bool isEmpty = xml.IsEmptyElement;
            xml.Read();
            if (isEmpty)
            {
                return false;
            }
        }

        while (xml.Depth > parentDepth && xml.NodeType != XmlNodeType.Element)
        {
            xml.Read();
        }

        if (xml.Depth > parentDepth)
        {
            return true;
        }

        xml.Read();
        return false;
    }

    /// <summary>For an element's content or an attribute's value.</summary>
    public static string Escape(string text) => !text.AsSpan().ContainsAny(Special) ? text : SpecialCharacter().Replace(
        text, match => string.Create(CultureInfo.InvariantCulture, $"&#{(int)match.Value[0]};"));

    /// <summary>A cell's text, with what XML cannot hold in Excel's own notation: _x0001_.</summary>
    public static string Encode(string text) => NeedsCode().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    public static string Decode(string text) => !text.Contains("_x", StringComparison.Ordinal) ? text : Code().Replace(
        text, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString());

    [GeneratedRegex("""[<>&"\x00-\x1F]""")]
    private static partial Regex SpecialCharacter();

    // Controls, halves of surrogate pairs, and what would be read as a code.
    [GeneratedRegex("""
        [\x00-\x08\x0B-\x1F\uFFFE\uFFFF] | [\uD800-\uDBFF](?![\uDC00-\uDFFF]) | (?<![\uD800-\uDBFF])[\uDC00-\uDFFF] | _(?=x[0-9A-Fa-f]{4}_)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NeedsCode();

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Code();
}
