using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace TariffKit.Documents.Writing;

/// <summary>Lengths are in twips, of which a point has 20. Word has a Paragraph and a Table too, so the sheet's are named with their layer.</summary>
internal static class DocxWriter
{
    private const double Millimetre = 1440 / 25.4;
    private const double TextWidth = Layout.ColumnWidths.Page * Millimetre;
    private const string FooterId = "footer";

    // Word hides the end of a row that is taller than a page and may not split.
    private const int MostCharactersKeptWhole = 1000;

    public static byte[] Write(Layout.Sheet sheet)
    {
        using var file = new MemoryStream();
        using (var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            MainDocumentPart main = package.AddMainDocumentPart();
            main.AddNewPart<StyleDefinitionsPart>("styles").Styles = DocxStyles.In(sheet.LanguageTag);
            main.AddNewPart<DocumentSettingsPart>("settings").Settings = CurrentWord();
            main.AddNewPart<FooterPart>(FooterId).Footer = PageNumbers();
            var body = new Body();
            body.Append(sheet.Body.Select(block => ElementOf(block, keepsWithNext: false)));
            body.Append(sheet.Closing.Select(block => ElementOf(block, keepsWithNext: true)));

            // A body cannot end in a table.
            body.Append(ParagraphOf(new Layout.Paragraph("", Layout.TextStyle.CellNote), keepsWithNext: false), A4());
            main.Document = new Document(body);
        }

        return file.ToArray();
    }

    // Without this, Word opens the file in compatibility mode.
    private static Settings CurrentWord() => new(new Compatibility(new CompatibilitySetting
    {
        Name = CompatSettingNameValues.CompatibilityMode,
        Uri = "http://schemas.microsoft.com/office/word",
        Val = "15",
    }));

    private static SectionProperties A4() => new(
        new FooterReference { Type = HeaderFooterValues.Default, Id = FooterId },
        new PageSize { Width = 11906, Height = 16838 },
        new PageMargin { Top = 850, Right = 850, Bottom = 964, Left = 1134, Header = 454, Footer = 454, Gutter = 0 });

    private static Footer PageNumbers() => new(new Paragraph(
        new ParagraphProperties(new ParagraphStyleId { Val = nameof(Layout.TextStyle.Note) }, new Justification { Val = JustificationValues.Right }),
        new SimpleField(RunOf("1")) { Instruction = "PAGE" },
        RunOf(" / "),
        new SimpleField(RunOf("1")) { Instruction = "NUMPAGES" }));

    private static OpenXmlElement ElementOf(Layout.Block block, bool keepsWithNext) =>
        block is Layout.Table table ? TableOf(table, keepsWithNext) : ParagraphOf((Layout.Paragraph)block, keepsWithNext);

    private static Run RunOf(string text) => new(new Text(text) { Space = SpaceProcessingModeValues.Preserve });

    private static Paragraph ParagraphOf(Layout.Paragraph paragraph, bool keepsWithNext, bool isRight = false) => new(
        new ParagraphProperties
        {
            ParagraphStyleId = new ParagraphStyleId { Val = paragraph.Style.ToString() },
            KeepNext = keepsWithNext ? new KeepNext() : null,
            Justification = isRight ? new Justification { Val = JustificationValues.Right } : null,
        },
        RunOf(paragraph.Text));

    private static Table TableOf(Layout.Table table, bool keepsWithNext)
    {
        string[] widths = [.. table.Percents.Select(percent => DocxStyles.Digits(TextWidth * percent / 100))];
        var written = new Table(PropertiesOf(table), new TableGrid(widths.Select(width => new GridColumn { Width = width })));
        foreach (Layout.Paragraph[][] cells in table.Rows)
        {
            bool isHeader = cells == table.Rows[0];
            var row = new TableRow { TableRowProperties = PropertiesOf(cells, isHeader) };
            for (int at = 0; at < cells.Length; at++)
            {
                var cell = new TableCell(new TableCellProperties
                {
                    TableCellWidth = new TableCellWidth { Width = widths[at], Type = TableWidthUnitValues.Dxa },
                    Shading = isHeader && table.IsRuled ? new Shading { Val = ShadingPatternValues.Clear, Fill = "EEEEEE" } : null,
                });
                cell.Append(cells[at].Select(paragraph => ParagraphOf(paragraph, keepsWithNext || isHeader, table.Columns[at].IsFigures)));
                row.AppendChild(cell);
            }

            written.AppendChild(row);
        }

        return written;
    }

    private static TableRowProperties PropertiesOf(Layout.Paragraph[][] row, bool isHeader)
    {
        bool isShort = row.All(cell => cell.Sum(paragraph => paragraph.Text.Length) <= MostCharactersKeptWhole);
        return new TableRowProperties(new OpenXmlElement?[] { isShort ? new CantSplit() : null, isHeader ? new TableHeader() : null }.OfType<OpenXmlElement>());
    }

    private static TableProperties PropertiesOf(Layout.Table table) => new()
    {
        TableWidth = new TableWidth { Width = DocxStyles.Digits(TextWidth), Type = TableWidthUnitValues.Dxa },
        TableBorders = !table.IsRuled ? null : new TableBorders(
            Rule<TopBorder>(), Rule<LeftBorder>(), Rule<BottomBorder>(), Rule<RightBorder>(), Rule<InsideHorizontalBorder>(), Rule<InsideVerticalBorder>()),
        TableLayout = new TableLayout { Type = TableLayoutValues.Fixed },
        TableCellMarginDefault = new TableCellMarginDefault(
            new TopMargin { Width = table.IsRuled ? "30" : "200", Type = TableWidthUnitValues.Dxa },
            new TableCellLeftMargin { Width = table.IsRuled ? (short)68 : (short)0, Type = TableWidthValues.Dxa },
            new BottomMargin { Width = table.IsRuled ? "30" : "0", Type = TableWidthUnitValues.Dxa },
            new TableCellRightMargin { Width = 68, Type = TableWidthValues.Dxa }),
    };

    private static T Rule<T>()
        where T : BorderType, new() => new() { Val = BorderValues.Single, Size = 4, Color = "808080" };
}
