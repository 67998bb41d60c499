using TariffKit.Specs.Syntax;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.SpecTables;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.Tables;

/// <summary>A value that a sheet gives, and the cell that it stands in.</summary>
internal readonly record struct SheetValue(SpecNode Node, SheetPlace Place);

/// <summary>Reads single cells of a table's sheet, and reports those that cannot be read.</summary>
/// <param name="table">As the spec has it.</param>
/// <param name="sheet">Its sheet.</param>
/// <param name="ids">By the names that the export gave the sheets, the ids of their tables.</param>
/// <param name="currency">The tariff's.</param>
/// <param name="report">Takes the faults.</param>
internal sealed class TableCells(SpecTable table, MarkedSheet sheet, IReadOnlyDictionary<string, string> ids, string currency, ImportReport report)
{
    /// <summary>Reads a sheet's cell as one of the table's columns. Null after a fault.</summary>
    public SheetValue? Read(SheetRow row, int at, int column)
    {
        SheetPlace place = sheet.At(row, at);
        string text = Wording.Tidy(row[at]);
        if (row.KindOf(at) == CellKind.Merged || text.Length == 0)
        {
            report.Fault(place, row.KindOf(at) == CellKind.Merged ? Texts.Merged : EmptyFault(at, column));
            return null;
        }

        try
        {
            return new SheetValue(Read(new TypedCell(text, row.KindOf(at) == CellKind.Number), row, at, column), place);
        }
        catch (UnreadCellException e)
        {
            report.Fault(place, Texts.CellRefused.Fill(Prose.Excerpt(text), e.Expected));
            return null;
        }
    }

    private LocalizedText EmptyFault(int at, int column)
    {
        TariffLanguage language = sheet.Mark.Language;
        return table.Shape switch
        {
            TableShape.Figures => Texts.EmptyFigure,
            TableShape.Table when column < table.Keys => Texts.EmptyTest.Fill(Texts.AnyWord.In(language)),
            _ when sheet.Mark.IsGrid && at > 0 => Texts.EmptyGridCell.Fill(Texts.RefusedWord.In(language), Texts.NoRowWord.In(language)),
            _ => Texts.EmptyTableCell,
        };
    }

    private SpecNode Read(TypedCell cell, SheetRow row, int at, int column)
    {
        CellForm form = table.Columns[column].Form;
        LocalizedText? expected = row.KindOf(at) switch
        {
            CellKind.Uncalculated => Texts.AFormulaValue,
            CellKind.Date when !form.TakesDates => Texts.NoDateHere,
            _ when row.CurrencyOf(at) is { } sign && !Currencies.IsOf(sign, currency) => Texts.InCurrency.Fill(currency),
            _ => null,
        };
        if (expected is not null)
        {
            throw new UnreadCellException(expected);
        }

        if (cell.Text is not [CellWords.Arrow, .. var name] || column < table.Keys)
        {
            return form.Read(cell);
        }

        string? id = ids.GetValueOrDefault(name.Trim());
        return table.Inner.FirstOrDefault(inner => inner.Value.Id == id).Key ?? throw new UnreadCellException(Texts.AnInnerSheet);
    }
}
