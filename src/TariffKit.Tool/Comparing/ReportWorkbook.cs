using ClosedXML.Excel;
using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Comparing;

/// <summary>Lays a report out as a workbook, with a sheet for each part. It has no formulas.</summary>
internal static class ReportWorkbook
{
    private const int MinWidth = 14, MaxWidth = 80, NotesWidth = 100, MaxCellLength = 32_767;

    /// <summary>In points.</summary>
    private const int LineHeight = 15, MaxHeight = 409;

    /// <summary>Letters are wider than the digits that widths are counted in, and a line ends at a word.</summary>
    private const double Slack = 1.3;

    private static readonly XLColor HeaderFill = XLColor.FromHtml("#E8ECF1"), BarFill = XLColor.FromHtml("#9DBFE0");

    public static void Write(Report report, Stream stream)
    {
        using var workbook = new XLWorkbook();
        foreach (ReportPart part in report.Parts)
        {
            IXLWorksheet sheet = AddSheet(workbook, part.Name);
            int row = part == report.Parts[0] ? WriteLines(sheet, report.Title, [report.Book, .. report.Editions]) : 1;
            foreach (ReportTable table in part.Tables)
            {
                row = WriteTable(sheet, row, table);
            }
        }

        if (report.Notes.Lines is not [])
        {
            IXLWorksheet sheet = AddSheet(workbook, report.Notes.Title);
            WriteLines(sheet, report.Notes.Title, report.Notes.Lines);
            sheet.Column(1).Width = NotesWidth;
            sheet.Range(2, 1, report.Notes.Lines.Length + 1, 1).Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        }

        workbook.Worksheets.SelectMany(sheet => sheet.RowsUsed()).ToList().ForEach(FitHeight);
        workbook.SaveAs(stream);
    }

    // LibreOffice does not make these rows taller by itself, and the library would need the machine's fonts to measure them.
    private static void FitHeight(IXLRow row)
    {
        double lines = row.CellsUsed(cell => cell.Style.Alignment.WrapText && cell.Value.IsText)
            .Select(cell => Math.Ceiling(cell.GetText().Length * Slack / cell.WorksheetColumn().Width))
            .DefaultIfEmpty()
            .Max();
        if (lines > 1)
        {
            row.Height = Math.Min(lines * LineHeight, MaxHeight);
        }
    }

    private static IXLWorksheet AddSheet(XLWorkbook workbook, string name)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(name);
        sheet.PageSetup.SetPaperSize(XLPaperSize.A4Paper).SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
        return sheet;
    }

    /// <summary>Returns the row at which the next table may start, as <see cref="WriteTable"/> does.</summary>
    private static int WriteLines(IXLWorksheet sheet, string title, string[] lines)
    {
        Put(sheet.Cell(1, 1), new(title)).Font.SetBold().Font.SetFontSize(14);
        foreach ((int index, string line) in lines.Index())
        {
            Put(sheet.Cell(index + 2, 1), new(line));
        }

        return lines.Length + 3;
    }

    private static int WriteTable(IXLWorksheet sheet, int top, ReportTable table)
    {
        int header = top + 1, last = header + table.Rows.Length;
        Put(sheet.Cell(top, 1), new(table.Title)).Font.SetBold();
        for (int column = 0; column < table.Headers.Length; column++)
        {
            ReportCell[] cells = Array.ConvertAll(table.Rows, row => row.ElementAtOrDefault(column) ?? ReportCell.Empty);
            Put(sheet.Cell(header, column + 1), new(table.Headers[column])).Font.SetBold().Fill.SetBackgroundColor(HeaderFill);
            foreach ((int index, ReportCell cell) in cells.Index())
            {
                Put(sheet.Cell(header + 1 + index, column + 1), cell);
            }

            sheet.Range(header, column + 1, last, column + 1).Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top)
                .Alignment.SetHorizontal(table.IsFigure(column) ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left);
            IXLColumn own = sheet.Column(column + 1);
            own.Width = Math.Max(own.Width, Math.Clamp(Math.Ceiling(cells.Max(cell => cell.Text.Length) * Slack), MinWidth, MaxWidth));
        }

        if (table.IsHistogram)
        {
            sheet.Range(header + 1, table.Headers.Length, last, table.Headers.Length).AddConditionalFormat().DataBar(BarFill)
                .Minimum(XLCFContentType.Number, 0).HighestValue();
        }

        return last + 2;
    }

    private static IXLStyle Put(IXLCell target, ReportCell cell)
    {
        // Past 15 digits, only text keeps every kopeck.
        if (cell.Number is decimal number && Math.Abs(number) < 1e28m && (decimal)(double)number == number)
        {
            return target.SetValue(number).Style.NumberFormat.SetFormat(cell.Format!);
        }

        if (cell.Text.Length > 0)
        {
            // The library takes a first apostrophe for the mark of a text, and drops it.
            string text = cell.Text.Length < MaxCellLength ? cell.Text : Prose.Excerpt(cell.Text);
            target.SetValue(text[0] == '\'' ? "'" + text : text);
        }

        return target.Style;
    }
}
