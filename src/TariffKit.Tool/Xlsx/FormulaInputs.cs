using System.Text.RegularExpressions;
using System.Xml.Linq;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>Cells that a formula reads.</summary>
/// <param name="Sheet">Null when they may be on any sheet.</param>
/// <param name="Area">The cells.</param>
internal readonly record struct FormulaInput(XlsxSheet? Sheet, CellArea Area);

/// <summary>Finds the cells that a workbook's formulas read. Where it cannot tell, it says too many.</summary>
internal sealed partial class FormulaInputs(XlsxFile file)
{
    private static readonly FormulaInput Anything = new(null, CellArea.Everything);

    private readonly ILookup<string, XElement> _names =
        file.Workbook.Child("definedNames").Children("definedName")
            .ToLookup(name => name.Text("name") ?? "", StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, FormulaInput[]> _ofNames = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A reference without a sheet's name is to <paramref name="own"/>.</summary>
    public IEnumerable<FormulaInput> Of(string formula, XlsxSheet? own)
    {
        foreach (Match token in Token().Matches(formula))
        {
            string sheet = token.Groups["sheet"].Value, name = token.Groups["name"].Value;
            if (sheet.Contains(']', StringComparison.Ordinal))
            {
                // Another workbook.
                continue;
            }

            IEnumerable<FormulaInput> inputs = token switch
            {
                _ when token.Groups["area"] is { Success: true } area =>
                    [new FormulaInput(sheet.Length == 0 ? own : FindSheet(sheet), CellArea.Parse(area.ValueSpan))],
                _ when token.Groups["call"].Success => name.ToUpperInvariant() is "INDIRECT" or "OFFSET" ? [Anything] : OfName(name),
                _ => [.. OfTable(name, token.Groups["items"].Value), .. OfName(name)],
            };
            foreach (FormulaInput input in inputs)
            {
                yield return input;
            }
        }
    }

    [GeneratedRegex("""
        "[^"]*"
        | ((?<sheet>'([^']|'')+'|(\[\d+\])?[\w.]+(:[\w.]+)?)!)?
          ((?<area>\$?[A-Z]{1,3}\$?\d+(:\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\w.(\[])
          | (?<name>[\w.\\]+)((?<items>\[(?>[^\[\]]+|\[[^\]]*\])*\])|(?<call>\())?)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Token();

    // A span of sheets, First:Last, is found as none, and so as any.
    private XlsxSheet? FindSheet(string written)
    {
        string title = written.StartsWith('\'') ? written[1..^1].Replace("''", "'", StringComparison.Ordinal) : written;
        return Array.Find(file.Sheets, sheet => sheet.Title.Equals(title, StringComparison.OrdinalIgnoreCase));
    }

    private FormulaInput[] OfName(string name)
    {
        if (!_names.Contains(name))
        {
            return [];
        }

        // A name is entered before its own formula is read, so that one which refers to itself comes to an end.
        if (_ofNames.TryAdd(name, [Anything]) && System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            _ofNames[name] = [.. _names[name].SelectMany(definition => Of(definition.Value, null)).Distinct()];
        }

        return _ofNames[name];
    }

    private IEnumerable<FormulaInput> OfTable(string name, string items)
    {
        foreach (XlsxSheet sheet in name.Length == 0 || char.IsAsciiDigit(name[0]) ? [] : file.Sheets)
        {
            foreach (XlsxTable table in sheet.Tables.Where(table => table.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                CellArea[] named =
                [
                    .. from column in table.ColumnNames.Index()
                       where items.Contains($"[{column.Item}]", StringComparison.OrdinalIgnoreCase)
                       select table.Area with { Left = table.Area.Left + column.Index, Right = table.Area.Left + column.Index },
                ];

                // A whole table takes in the columns that are added to it.
                CellArea whole = table.Area with { Right = CellArea.Everything.Right };
                yield return new FormulaInput(sheet, named.Length > 0 ? named.Aggregate((first, second) => first.With(second)) : whole);
            }
        }
    }
}
