using System.Xml.Linq;

namespace TariffKit.Tool.Comparing;

/// <summary>Draws a chart as SVG: labels at the left, then bars from a line at zero, and values at the right.</summary>
internal static class BarChart
{
    private const int Width = 800, Margin = 8, BarsStart = 300, BarsWidth = 370, RowHeight = 22, BarHeight = 14, Baseline = 15;

    /// <summary>SVG does not wrap text. The table above a chart has each label whole.</summary>
    private const int MaxLabelLength = 33;

    public static XElement Of(ReportChart chart)
    {
        decimal least = Math.Min(0, chart.Bars.Min(LengthOf)), most = Math.Max(0, chart.Bars.Max(LengthOf));
        decimal X(decimal value) => BarsStart + (most == least ? 0 : Math.Round((value - least) / (most - least) * BarsWidth, 1));
        int height = chart.Bars.Length * RowHeight;
        XElement svg = Shape("svg", null, ("viewBox", $"0 0 {Width} {height}"), ("role", "group"), ("aria-label", chart.Caption));
        foreach ((int row, ReportBar bar) in chart.Bars.Index())
        {
            int top = row * RowHeight;
            decimal length = LengthOf(bar);

            // One contract among a million must still show.
            decimal width = length == 0 ? 0 : Math.Max(1, Math.Abs(X(length) - X(0)));
            svg.Add(
                Shape("text", Shorten(bar.Label), ("x", Margin), ("y", top + Baseline)),
                Shape(
                    "rect",
                    "",
                    ("class", bar.Direction switch { > 0 => "rise", < 0 => "fall", _ => "level" }),
                    ("x", length < 0 ? X(0) - width : X(0)),
                    ("y", top + ((RowHeight - BarHeight) / 2)),
                    ("width", width),
                    ("height", BarHeight)),
                Shape("text", bar.Value.Text, ("x", Width - Margin), ("y", top + Baseline), ("text-anchor", "end")));
        }

        svg.Add(Shape("line", "", ("x1", X(0)), ("x2", X(0)), ("y1", 0), ("y2", height)));
        return svg;
    }

    private static decimal LengthOf(ReportBar bar) => bar.Value.Number ?? 0;

    private static string Shorten(string label) =>
        new StringInfo(label) is { LengthInTextElements: > MaxLabelLength } text ? text.SubstringByTextElements(0, MaxLabelLength - 1) + "…" : label;

    private static XElement Shape(string name, string? text, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), text);
}
