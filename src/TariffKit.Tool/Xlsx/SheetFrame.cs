using System.Text.RegularExpressions;
using System.Xml.Linq;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>Makes room for the results in what surrounds a sheet's cells: its columns' widths, its filter and its print area.</summary>
/// <param name="layout">Where the results go.</param>
/// <param name="fontScale">The size of the book's letters, over that of the letters in which widths are counted.</param>
internal sealed partial class SheetFrame(ResultLayout layout, double fontScale)
{
    /// <summary>Enough for 999,999,999,999.99.</summary>
    private const int AmountWidth = 20;

    private const int MessageWidth = 60;

    /// <summary>For a filter's button, and for bold letters.</summary>
    private const int HeaderMargin = 5;

    private const int MaxWidth = 255;

    /// <summary>Shows each result's column, wide enough. Other columns that share its entry stay as they are.</summary>
    public void SetWidths(XElement columns)
    {
        foreach ((int column, ResultColumn result) in layout.ColumnOf.Zip(layout.Results))
        {
            XElement entry = SplitOff(columns, column + 1);
            double wanted = Math.Max(result.IsText ? MessageWidth : AmountWidth, result.Name.Length + HeaderMargin) * fontScale;
            entry.SetAttributeValue("width", Math.Max((double?)entry.Attribute("width") ?? 0, Math.Min(Math.Ceiling(wanted), MaxWidth)));
            entry.SetAttributeValue("customWidth", 1);
            entry.SetAttributeValue("hidden", null);
        }

        columns.ReplaceNodes(columns.Elements().OrderBy(entry => entry.Whole("min")).ToArray());
    }

    /// <summary>Widens the range of a filter, a table or the like, and of the sorting inside it, if the book is in it.</summary>
    public void TakeInResults(XElement element)
    {
        foreach (XElement range in element.Descendants().Where(part => part.Name.LocalName is "autoFilter" or "sortState").Append(element))
        {
            if (range.Text("ref") is { } text && CellArea.Parse(text) is var area && (IsBook(area) || range.Name.LocalName == "dimension"))
            {
                range.SetAttributeValue("ref", Widen(area).ToString());
            }
        }
    }

    /// <summary>The names that Excel keeps for a sheet's filter and print area.</summary>
    public void TakeInResults(XElement workbook, int sheetIndex)
    {
        foreach (XElement name in workbook.Child("definedNames").Children("definedName"))
        {
            if (name.Text("name") is "_xlnm._FilterDatabase" or "_xlnm.Print_Area" && name.Whole("localSheetId", -1) == sheetIndex)
            {
                name.Value = AbsoluteRange().Replace(name.Value, range => CellArea.Parse(range.ValueSpan) is var area && IsBook(area)
                    ? $"{range.Groups["start"]}${CellAddress.LetterOf(Widen(area).Right)}{range.Groups["row"]}"
                    : range.Value);
            }
        }
    }

    public bool IsBook(CellArea area) =>
        area.Bottom >= layout.Header.Row.Number
            && Array.Exists(layout.FieldColumns, column => area.Left <= column && column <= area.Right);

    private static XElement SplitOff(XElement columns, int number)
    {
        XElement? entry = columns.Elements().FirstOrDefault(entry => entry.Whole("min") <= number && number <= entry.Whole("max"));
        if (entry is null)
        {
            columns.Add(entry = columns.New("col", ("min", number), ("max", number)));
        }

        if (entry.Whole("min") < number)
        {
            columns.Add(Span(new XElement(entry), entry.Whole("min"), number - 1));
        }

        if (entry.Whole("max") > number)
        {
            columns.Add(Span(new XElement(entry), number + 1, entry.Whole("max")));
        }

        return Span(entry, number, number);
    }

    private static XElement Span(XElement entry, int first, int last)
    {
        entry.SetAttributeValue("min", first);
        entry.SetAttributeValue("max", last);
        return entry;
    }

    [GeneratedRegex(@"(?<=!)(?<start>\$[A-Z]+(\$\d+)?:)\$[A-Z]+(?<row>\$\d+)?", RegexOptions.ExplicitCapture)]
    private static partial Regex AbsoluteRange();

    private CellArea Widen(CellArea area) => area with { Right = Math.Max(area.Right, layout.ColumnOf.Max()) };
}
