using System.Xml.Linq;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>Makes the styles of new cells from those of the book's own. A style that is there already is used again.</summary>
internal sealed class CellStyles
{
    private const int FirstCustomFormat = 164;

    /// <summary>Excel's own "Bad" colours: dark red on light red.</summary>
    private const string RefusedInk = "FF9C0006", RefusedFill = "FFFFC7CE";

    private const string Plain = """
        <styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
        <fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>
        <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
        <borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellXfs>
        </styleSheet>
        """;

    private static readonly string[] Lists = ["numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs"];

    private static readonly Dictionary<string, int> BuiltIn = new()
    {
        ["General"] = 0,
        ["0"] = 1,
        ["#,##0"] = 3,
        ["#,##0.00"] = 4,
        ["0.00%"] = 10,
        [Date] = 14,
    };

    private static readonly string[] Amounts =
        [.. Enumerable.Range(0, 29).Select(decimals => ("#,##0." + new string('0', decimals)).TrimEnd('.'))];

    private readonly Dictionary<(int Model, string Format, bool IsRefused), int> _made = [];

    /// <summary>The same for results, by a key that is quicker to find than a format's text.</summary>
    private readonly Dictionary<long, int> _ofResults = [];
    private readonly XElement[] _own;

    /// <summary>Null for a workbook that has no styles yet.</summary>
    public CellStyles(XElement? styles)
    {
        var plain = XElement.Parse(Plain);
        Xml = styles ?? plain;
        foreach (XElement list in plain.Elements().Where(list => !ListOf(list.Name.LocalName).HasElements).ToArray())
        {
            ListOf(list.Name.LocalName).Add(list.Elements().Select(InOwnNamespace));
        }

        // Excel paints the second fill with dots, whatever the workbook says of it.
        if (ListOf("fills").Elements().Count() == 1)
        {
            ListOf("fills").Add(InOwnNamespace(plain.Child("fills")!.Elements().Last()));
        }

        _own = [.. ListOf("cellXfs").Elements()];
    }

    /// <summary>The format that each country's Excel shows as its own short date.</summary>
    public static string Date => "mm-dd-yy";

    public XElement Xml { get; }

    /// <summary>The number of styles that the book came with.</summary>
    public int OwnCount => _own.Length;

    /// <summary>Grouped thousands, and as many decimals as the number has.</summary>
    public static string AmountFormat(decimal number) => Amounts[number.Scale];

    public int Of(int model, in ResultCell result, bool isRefused)
    {
        long key = ((long)model << 16) + ((result.Number?.Scale + 1 ?? 0) << 1) + (isRefused ? 1 : 0);
        if (!_ofResults.TryGetValue(key, out int style))
        {
            _ofResults[key] = style = Of(model, result.Number is decimal number ? AmountFormat(number) : "General", isRefused);
        }

        return style;
    }

    /// <summary>The model's font, fill and borders, with this number format.</summary>
    public int Of(int model, string format, bool isRefused = false)
    {
        if (!_made.TryGetValue((model, format, isRefused), out int style))
        {
            _made[(model, format, isRefused)] = style = Make(ModelOf(model), format, isRefused);
        }

        return style;
    }

    /// <summary>For the header of a new workbook.</summary>
    public int Bold()
    {
        XElement style = new(_own[0]), font = new(FontOf(style));
        font.AddFirst(font.New("b"));
        Apply(style, "fontId", "applyFont", Enter("fonts", font));
        return Enter("cellXfs", style);
    }

    /// <summary>How much larger this style's letters are than the workbook's default ones; at least 1.</summary>
    public double FontScale(int style) => Math.Max(1, SizeOf(FontOf(ModelOf(style))) / SizeOf(ListOf("fonts").Elements().First()));

    private static double SizeOf(XElement font) => Math.Max(1, (double?)font.Child("sz")?.Attribute("val") ?? 11);

    private static void Apply(XElement style, string part, string flag, int id)
    {
        if (style.Whole(part) != id)
        {
            style.SetAttributeValue(part, id);
            style.SetAttributeValue(flag, 1);
        }
    }

    private int Make(XElement model, string format, bool isRefused)
    {
        var style = new XElement(model);
        Apply(style, "numFmtId", "applyNumberFormat", FormatId(format));
        if (format == "General")
        {
            // A message starts at the left, and is not shrunk to fit as its model's number may be.
            style.Child("alignment")?.SetAttributeValue("horizontal", null);
            style.Child("alignment")?.SetAttributeValue("shrinkToFit", null);
        }

        if (isRefused)
        {
            XElement pattern = Xml.New("patternFill", ("patternType", "solid"));
            pattern.Add(Xml.New("fgColor", ("rgb", RefusedFill)));
            Apply(style, "fillId", "applyFill", Enter("fills", new XElement(Xml.Name.Namespace + "fill", pattern)));
            Apply(style, "fontId", "applyFont", Enter("fonts", InRed(new XElement(FontOf(model)))));
        }

        return Enter("cellXfs", style);
    }

    private XElement InRed(XElement font)
    {
        font.Child("color")?.Remove();
        XElement colour = Xml.New("color", ("rgb", RefusedInk));
        if (font.Elements().FirstOrDefault(part => part.Name.LocalName is "name" or "family" or "charset" or "scheme") is { } next)
        {
            next.AddBeforeSelf(colour);
        }
        else
        {
            font.Add(colour);
        }

        return font;
    }

    private int FormatId(string code)
    {
        if (BuiltIn.TryGetValue(code, out int id))
        {
            return id;
        }

        // Conditional formats number theirs from the same series.
        id = Xml.Descendants(Xml.Name.Namespace + "numFmt").Select(format => format.Whole("numFmtId") + 1).Append(FirstCustomFormat).Max();
        XElement? known = ListOf("numFmts").Elements().FirstOrDefault(format => format.Text("formatCode") == code);
        Enter("numFmts", known ?? Xml.New("numFmt", ("numFmtId", id), ("formatCode", code)));
        return known.Whole("numFmtId", id);
    }

    private XElement ModelOf(int style) => _own.ElementAtOrDefault(style) ?? _own[0];

    private XElement FontOf(XElement style) =>
        ListOf("fonts").Elements().ElementAtOrDefault(style.Whole("fontId")) ?? ListOf("fonts").Elements().First();

    /// <summary>Returns the item's place in the list.</summary>
    private int Enter(string name, XElement item)
    {
        XElement list = ListOf(name);
        int index = list.Elements().TakeWhile(other => !XNode.DeepEquals(other, item)).Count();
        if (index == list.Elements().Count())
        {
            list.Add(item);
            list.SetAttributeValue("count", index + 1);
        }

        return index;
    }

    private XElement ListOf(string name)
    {
        if (Xml.Child(name) is { } list)
        {
            return list;
        }

        list = Xml.New(name);
        if (Lists.TakeWhile(earlier => earlier != name).Select(Xml.Child).LastOrDefault(earlier => earlier is not null) is { } previous)
        {
            previous.AddAfterSelf(list);
        }
        else
        {
            Xml.AddFirst(list);
        }

        return list;
    }

    private XElement InOwnNamespace(XElement element) =>
        new(Xml.Name.Namespace + element.Name.LocalName, element.Attributes(), element.Elements().Select(InOwnNamespace));
}
