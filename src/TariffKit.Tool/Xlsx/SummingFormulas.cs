using System.Text.RegularExpressions;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>Tells the formula of a row of totals from one that works out a contract's own value, such as a sum across its row.</summary>
internal sealed partial class SummingFormulas(XlsxSheet sheet)
{
    /// <summary>The ids of such formulas that several cells share.</summary>
    private readonly HashSet<string> _shared = [];
    private FormulaInputs? _inputs;

    public bool AddsUpColumn(StoredFormula formula, int row, int column)
    {
        if (formula.Text.Length == 0)
        {
            return formula.SharedId is not null && _shared.Contains(formula.SharedId);
        }

        bool addsUp = AddsUpColumn(formula.Text, row, column);
        if (addsUp && formula.SharedId is not null)
        {
            _shared.Add(formula.SharedId);
        }

        return addsUp;
    }

    [GeneratedRegex(@"\b(SUM|SUMIFS?|SUMPRODUCT|SUBTOTAL|AGGREGATE)\(", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Function();

    [GeneratedRegex(@"^[ +(]*\$?[A-Z]+\$?\d+( *\+ *\$?[A-Z]+\$?\d+)+[ )]*$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Addition();

    private bool AddsUpColumn(string text, int row, int column)
    {
        bool isFunction = Function().IsMatch(text) && !text.Contains("#This Row", StringComparison.OrdinalIgnoreCase);
        if (!isFunction && !Addition().IsMatch(text))
        {
            return false;
        }

        IEnumerable<FormulaInput> inputs = (_inputs ??= new FormulaInputs(sheet.File)).Of(text, sheet);
        return isFunction ? inputs.Any(IsOtherRows) : inputs.All(IsOtherRows);

        bool IsOtherRows(FormulaInput input) =>
            input.Sheet == sheet && input.Area.Left == column && input.Area.Right == column && input.Area != CellArea.At(row, column);
    }
}
