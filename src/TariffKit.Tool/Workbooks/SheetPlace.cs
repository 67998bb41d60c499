using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Workbooks;

/// <summary>A cell of a workbook, or with no row a whole sheet. Rows count from 1, and columns from 0.</summary>
internal readonly record struct SheetPlace(string Sheet, int Row = 0, int Column = 0)
{
    public string Address => CellAddress.LetterOf(Column) + Numerals.Write(Row);

    /// <summary>A message that starts with this place.</summary>
    public LocalizedText Say(LocalizedText message) =>
        Row == 0 ? Texts.OnSheet.Fill(Sheet, message) : Texts.InSheetCell.Fill(Sheet, Address, message);
}
