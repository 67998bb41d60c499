using TariffKit.Tool.Cells;
using TariffKit.Tool.Csv;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;
using TariffKit.Tool.Xls;
using TariffKit.Tool.Xlsx;

namespace TariffKit.Tool.Books;

/// <summary>Picks the writer for a sheet and the output's name.</summary>
internal sealed class SheetOutput(Sheet sheet, BookSettings settings, ResultLayout layout)
{
    /// <param name="output">Takes the result.</param>
    /// <param name="notation">The book's.</param>
    /// <param name="readers">Know the numbers and dates in the fields' columns.</param>
    /// <param name="notes">Takes what the user should be told about the output.</param>
    public ISheetWriter Open(OutputFile output, Notation notation, RowReader[] readers, List<LocalizedText> notes)
    {
        BookFormat own = sheet is CsvSheet || output.Path == "-" ? BookFormat.Csv : BookFormat.Xlsx;
        if (BookFormats.OfOutput(output.Path, own) == BookFormat.Csv)
        {
            char usual = output.Path.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase) ? '\t' : ',';
            char separator = settings.Separator ?? (sheet as CsvSheet)?.Separator ?? usual;
            var form = new CsvForm(separator, notation.FindBookMark(separator), IsShown: output.Path == "-");
            return new CsvSheetWriter(output.Stream, sheet, layout, form);
        }

        Book.Refuse("--separator", settings.Separator, Texts.SinceWorkbook.Fill(output.Path));

        // Excel will not open a workbook whose extension is wrong about macros.
        bool hasMacros = sheet is XlsxSheet { File.HasMacros: true };
        if (hasMacros != output.Path.EndsWith(".xlsm", StringComparison.OrdinalIgnoreCase))
        {
            throw new UnusableInputException(Texts.OutputMustBeSheet.Fill(output.Path, hasMacros ? ".xlsm" : ".xlsx"));
        }

        if (layout.Width > CellAddress.MaxColumns)
        {
            throw new UnusableInputException(Texts.RowPastXlsx.Fill(layout.Header.Row.Number));
        }

        if (sheet is XlsxSheet xlsx)
        {
            XlsxCopyWriter copy = xlsx.Guard(() => new XlsxCopyWriter(output.Stream, xlsx, layout));
            notes.AddRange(copy.Warning is null ? [] : [copy.Warning]);
            return copy;
        }

        if (sheet is XlsSheet)
        {
            notes.Add(Texts.OnlyValuesWritten.Fill(output.Path));
        }

        Dictionary<int, CellReader> cells =
            readers.SelectMany(reader => reader.Cells).DistinctBy(cell => cell.Column).ToDictionary(cell => cell.Column);
        return new NewXlsxWriter(output.Stream, sheet, layout, (row, column) => ValueOf(cells.GetValueOrDefault(column), row));
    }

    private object? ValueOf(CellReader? cell, SheetRow row)
    {
        try
        {
            return layout.Header.Fits(row) ? cell?.ValueOf(row) : null;
        }
        catch (UnusableInputException)
        {
            // In a contract, pricing has stopped at such a cell already. In a row of totals it can stay text.
            return null;
        }
    }
}
