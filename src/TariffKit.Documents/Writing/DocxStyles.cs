using DocumentFormat.OpenXml.Wordprocessing;
using TextStyle = TariffKit.Documents.Layout.TextStyle;

namespace TariffKit.Documents.Writing;

/// <summary>What sheet.css is to the page. They are named styles, so that a user can restyle a whole sheet in Word.</summary>
internal static class DocxStyles
{
    private const string Font = "Times New Roman";

    public static Styles In(string languageTag) => new(
        new DocDefaults(new RunPropertiesDefault(new RunPropertiesBaseStyle(
            new RunFonts { Ascii = Font, HighAnsi = Font, ComplexScript = Font }, new FontSize { Val = "20" }, new Languages { Val = languageTag }))),
        Of(TextStyle.Body, 10),
        Of(TextStyle.Annex, 10, alignment: JustificationValues.Right),
        Of(TextStyle.Title, 14, before: 10, isBold: true, alignment: JustificationValues.Center),
        Of(TextStyle.Subtitle, 11, before: 2, after: 4, alignment: JustificationValues.Center),
        Of(TextStyle.Party, 10, before: 5),
        Of(TextStyle.Heading, 10.5, before: 8, after: 3, isBold: true),
        Of(TextStyle.Result, 11, before: 8, after: 2, isBold: true),
        Of(TextStyle.Note, 9, before: 3),
        Of(TextStyle.Cell, 9),
        Of(TextStyle.StrongCell, 9, isBold: true),
        Of(TextStyle.CellNote, 8));

    // Sizes are in points. Word counts type in halves of one, and space in twentieths.
    private static Style Of(
        TextStyle style, double size, int before = 0, int after = 0, bool isBold = false, JustificationValues? alignment = null) => new()
        {
            Type = StyleValues.Paragraph,
            StyleId = style.ToString(),
            CustomStyle = true,
            StyleName = new StyleName { Val = "Sheet " + style },
            StyleParagraphProperties = new StyleParagraphProperties
            {
                KeepNext = style == TextStyle.Heading ? new KeepNext() : null,
                WidowControl = new WidowControl(),
                SpacingBetweenLines = new SpacingBetweenLines { Before = Digits(before * 20), After = Digits(after * 20) },
                Justification = new Justification { Val = alignment ?? JustificationValues.Left },
                OutlineLevel = style == TextStyle.Heading ? new OutlineLevel { Val = 0 } : null,
            },
            StyleRunProperties = new StyleRunProperties
            {
                Bold = isBold ? new Bold() : null,
                Color = style == TextStyle.CellNote ? new Color { Val = "404040" } : null,
                FontSize = new FontSize { Val = Digits(size * 2) },
            },
        };

    public static string Digits(double number) => number.ToString("0", CultureInfo.InvariantCulture);
}
