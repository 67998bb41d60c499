using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.SpecTables;

/// <summary>A filled cell of a sheet, as the tool's readers give it.</summary>
/// <param name="Text">Tidy.</param>
/// <param name="IsNumber">Whether it is the workbook's own number, whose point is a decimal mark.</param>
internal readonly record struct TypedCell(string Text, bool IsNumber = false);

/// <summary>Says what a cell should have held.</summary>
internal sealed class UnreadCellException(LocalizedText expected) : Exception(expected.English)
{
    public LocalizedText Expected { get; } = expected;
}

/// <summary>How one column's cells are written in a sheet, and read back.</summary>
internal abstract class CellForm
{
    /// <summary>Whether its cells are words, which a spreadsheet must not turn into numbers or dates.</summary>
    public virtual bool IsText => false;

    public virtual bool TakesDates => false;

    /// <summary>A decimal, or else a string.</summary>
    public object Show(SpecNode node) => NumberOf(node) is decimal number ? number : Write(node, isTrimmed: false);

    /// <summary>The same for two cells that say the same, such as 1.10 and 1.1.</summary>
    public string MeaningOf(SpecNode node) => Write(node, isTrimmed: true);

    /// <exception cref="UnreadCellException">The cell holds nothing of this form.</exception>
    public abstract SpecNode Read(TypedCell cell);

    protected abstract string Write(SpecNode node, bool isTrimmed);

    private decimal? NumberOf(SpecNode node) =>
        !IsText && node.OneOrMany is [{ Kind: JsonKind.Number or JsonKind.String } only] && Numerals.TryRead(only.Text, out decimal number)
            ? number
            : null;
}

/// <summary>Words that only say which row this is.</summary>
internal sealed class LabelForm : CellForm
{
    public override bool IsText => true;

    public override SpecNode Read(TypedCell cell) => NewNode.Of(cell.Text);

    protected override string Write(SpecNode node, bool isTrimmed) => node.Text;
}
