using ClosedXML.Excel;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Workbooks;

/// <summary>What the template and the exported tables share: their look, text that stays text, and how they are saved.</summary>
internal static class NewWorkbook
{
    public const int MaxCellLength = 32_767;

    public const string TextFormat = "@";

    public static XLColor HeaderColor => XLColor.FromHtml("#DDE6F1");

    /// <summary>The file appears whole or not at all.</summary>
    public static void Write(string path, string spec, Terminal terminal, Action<XLWorkbook> fill)
    {
        if (path != "-" && !Path.GetExtension(path).Equals(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw new UnusableInputException(Texts.OnlyXlsxOutput.Fill(path));
        }

        using var file = new OutputFile(path, terminal, spec);
        using var workbook = new XLWorkbook();
        fill(workbook);
        workbook.SaveAs(file.Stream);
        file.Commit();
    }

    public static IXLCell PutText(this IXLCell cell, string text)
    {
        // ClosedXML takes a first apostrophe for Excel's own mark of a text. That mark keeps "=4+4" text when the cell is edited.
        cell.Value = text is ['\'' or '=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return cell;
    }

    /// <summary>A user's text on one line, without the characters that XML cannot hold.</summary>
    public static string Clean(string text) => string.Concat(
        Wording.Tidy(Prose.OneLine(text)).EnumerateRunes().Select(rune => rune.Value is >= 0xFFFD and <= 0xFFFF ? "?" : rune.ToString()));

    /// <summary>Clean, and of at most this many characters.</summary>
    public static string Cut(string text, int length)
    {
        text = Clean(text);
        return text.Length <= length ? text : text[..(length - (char.IsHighSurrogate(text[length - 2]) ? 2 : 1))].TrimEnd() + "…";
    }

    /// <summary>Enough for about two lines with no word broken. Bold letters are wider than the digits that widths are counted in.</summary>
    public static int WidthOfHeader(string header) => Math.Max(header.Length / 2, header.Split(' ').Max(word => word.Length)) * 5 / 4;

    /// <summary>Styles a row of headers, and makes it as high as the longest needs. The columns must have their widths.</summary>
    public static void StyleHeader(IXLRange header)
    {
        header.Style.Font.SetBold().Fill.SetBackgroundColor(HeaderColor).Border.SetBottomBorder(XLBorderStyleValues.Thin)
            .Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        FitHeight(header.FirstCell(), header.Cells().Max(cell => cell.GetString().Length / cell.WorksheetColumn().Width));
    }

    /// <summary>Wraps a long text over the width of some columns.</summary>
    public static void PutParagraph(IXLRange cells, string text)
    {
        cells.FirstCell().PutText(Cut(text, MaxCellLength));
        (cells.ColumnCount() > 1 ? cells.Merge() : cells).Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        FitHeight(cells.FirstCell(), text.Length / cells.Columns().Sum(column => column.WorksheetColumn().Width));
    }

    // Measuring text takes fonts, which a server may lack. Words break early, hence the margin.
    private static void FitHeight(IXLCell cell, double widths)
    {
        const double LineHeight = 15, Margin = 1.2, MaxHeight = 405;
        cell.WorksheetRow().Height = Math.Clamp(Math.Ceiling(widths * Margin) * LineHeight, LineHeight, MaxHeight);
    }
}
