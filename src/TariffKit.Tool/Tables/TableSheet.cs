using ClosedXML.Excel;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Tables;

/// <summary>Lays out one sheet: a title, notes, the mark, and under it the header and the rows.</summary>
internal sealed class TableSheet(IXLWorksheet sheet)
{
    private const int MinWidth = 12, MaxWidth = 60, NoteWidth = 90, MaxTitle = 500, Margin = 5;

    /// <summary>Keeps a header clear of its filter's button.</summary>
    private const int ButtonIndent = 2;

    /// <summary>From here on, the general format would show 1E+11.</summary>
    private const decimal FirstShortened = 100_000_000_000;

    private int _header;

    /// <summary>Columns count from 0. Call it first, since it formats the rows still to be added too.</summary>
    public void FormatAsText(IEnumerable<int> columns)
    {
        foreach (int column in columns)
        {
            sheet.Column(column + 1).Style.NumberFormat.Format = NewWorkbook.TextFormat;
        }
    }

    /// <param name="title">For the first row.</param>
    /// <param name="notes">A row each.</param>
    /// <param name="mark">What an import knows the sheet by.</param>
    /// <param name="lines">The header, and the rows.</param>
    /// <param name="keys">How many columns hold tests; none in the contents.</param>
    public void Write(string title, string[] notes, SheetMark mark, List<object?[]> lines, int keys)
    {
        int width = lines[0].Length;
        _header = notes.Length + 3;
        for (int column = 0; column < width; column++)
        {
            int longest = lines.Skip(1).Select(line => line.ElementAtOrDefault(column)?.ToString()?.Length ?? 0).DefaultIfEmpty().Max();
            int header = NewWorkbook.WidthOfHeader(lines[0][column]!.ToString()!);
            sheet.Column(column + 1).Width = Math.Clamp(Math.Max(longest, header) + Margin, MinWidth, MaxWidth);

            // Single numbers and bands would stand on opposite sides.
            bool isRight = keys > 0 && column >= keys && lines.Skip(1).Any(line => line.ElementAtOrDefault(column) is decimal);
            sheet.Column(column + 1).Style.Alignment.SetHorizontal(isRight ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left)
                .Alignment.SetIndent(isRight ? ButtonIndent : 0);
        }

        WriteTop(title, notes, mark);
        foreach ((int row, object?[] line) in lines.Index())
        {
            foreach ((int column, object? value) in line.Index().Where(cell => cell.Item is not null))
            {
                Put(sheet.Cell(_header + row, column + 1), value!);
            }
        }

        NewWorkbook.StyleHeader(sheet.Range(_header, 1, _header, width));
        if (keys > 0)
        {
            // Without a filter, a spreadsheet would sort the title and the mark in among the rows.
            sheet.Range(_header, 1, _header + lines.Count - 1, width).SetAutoFilter();
            sheet.SheetView.Freeze(_header, mark.IsGrid ? 1 : 0);
        }

        sheet.PageSetup.SetRowsToRepeatAtTop(_header, _header);
        sheet.PageSetup.FitToPages(1, 0);
    }

    /// <summary>Makes a cell lead to another sheet. Lines count from the header.</summary>
    public void Link(int line, int column, string target) => sheet.Cell(_header + line, column + 1).SetHyperlink(new XLHyperlink($"'{target}'!A1"));

    private void WriteTop(string title, string[] notes, SheetMark mark)
    {
        sheet.Cell(1, 1).PutText(NewWorkbook.Cut(title, MaxTitle)).Style.Font.SetBold().Font.SetFontSize(13);
        int columns = 1;
        for (double width = sheet.Column(1).Width; width < NoteWidth; width += sheet.Column(columns).Width)
        {
            columns++;
        }

        foreach ((int index, string note) in notes.Index().Where(note => note.Item.Length > 0))
        {
            NewWorkbook.PutParagraph(sheet.Range(index + 2, 1, index + 2, columns), note);
        }

        Put(sheet.Cell(_header - 1, 1), mark.ToString());
        sheet.Cell(_header - 1, 1).Style.Font.SetFontSize(8).Font.SetFontColor(XLColor.Gray);
    }

    private void Put(IXLCell cell, object value)
    {
        if (value is decimal number)
        {
            cell.Value = double.Parse(Numerals.Write(number), CultureInfo.InvariantCulture);
            if (Math.Abs(number) >= FirstShortened && number == decimal.Truncate(number))
            {
                cell.Style.NumberFormat.Format = "#,##0";
            }

            return;
        }

        string text = (string)value;
        if (text.Length > NewWorkbook.MaxCellLength)
        {
            var place = new SheetPlace(sheet.Name, cell.Address.RowNumber, cell.Address.ColumnNumber - 1);
            throw new UnusableInputException(place.Say(Texts.TooLongForCell.Fill((decimal)NewWorkbook.MaxCellLength)));
        }

        // Edited in a cell of the general format, a long number would lose its digits, and "1-3" become a date.
        if (char.IsAsciiDigit(text.TrimStart('-').FirstOrDefault()))
        {
            cell.Style.NumberFormat.Format = NewWorkbook.TextFormat;
        }

        cell.PutText(text);
    }
}
