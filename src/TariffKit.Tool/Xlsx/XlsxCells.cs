using System.Xml.Linq;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>Gives a workbook's cells as text, by its shared texts and its number formats.</summary>
internal sealed class XlsxCells
{
    private const int ExcelDigits = 15;

    /// <summary>Some day in the 22nd century.</summary>
    private const int MaxKeptDay = 80_000;

    private readonly SharedTexts _texts;
    private readonly Dictionary<int, (string, CellKind)> _days = [];
    private readonly ValueFormat[] _formats;
    private readonly bool _awaitsCalculation;

    public XlsxCells(XElement workbook, XElement? styles, SharedTexts texts)
    {
        _texts = texts;
        ILookup<int, string?> codes = (styles?.Child("numFmts")).Children("numFmt")
            .ToLookup(format => format.Whole("numFmtId"), format => format.Text("formatCode"));
        int[] ids = [.. (styles?.Child("cellXfs")?.Elements() ?? []).Select(style => style.Whole("numFmtId"))];
        Dictionary<int, ValueFormat> formats = ids.Distinct().ToDictionary(id => id, id => ValueFormat.Of(id, codes[id].FirstOrDefault()));
        _formats = Array.ConvertAll(ids, id => formats[id]);
        _awaitsCalculation = workbook.Child("calcPr").IsOn("fullCalcOnLoad");
        CountsFrom1904 = workbook.Child("workbookPr").IsOn("date1904");
    }

    public bool CountsFrom1904 { get; }

    public void AddTo(RowBuilder row, in StoredCell cell)
    {
        if (cell.Formula is { } formula && cell.Inline is null && LacksValue(cell))
        {
            row.Add(cell.Column, "=" + formula.Text, CellKind.Uncalculated);
        }
        else if (cell.Type is null or "n" && !string.IsNullOrWhiteSpace(cell.Value))
        {
            ValueFormat format = (uint)cell.Style < _formats.Length ? _formats[cell.Style] : default;
            (string text, CellKind kind) = format is { Shows: ValueFormat.Meaning.Number, Digits: <= 1 } && IsPlain(cell.Value)
                ? (cell.Value, CellKind.Number)
                : Show(cell.Value, format);
            row.Add(cell.Column, text, kind, format.Currency);
        }
        else
        {
            string text = TextOf(cell);
            row.Add(
                cell.Column, text, cell.Formula is not null && string.IsNullOrWhiteSpace(text) ? CellKind.EmptyFormula : CellKind.Text);
        }
    }

    // Nearly every number is stored just as it would be shown, which spares parsing and formatting it.
    private static bool IsPlain(ReadOnlySpan<char> number)
    {
        int point = number.IndexOfAnyExceptInRange('0', '9');
        if (number.Length > ExcelDigits || point == 0 || (number[0] == '0' && point != 1))
        {
            return false;
        }

        return point < 0 || (number[point] == '.' && number[^1] > '0' && !number[(point + 1)..].ContainsAnyExceptInRange('0', '9'));
    }

    // A book has few different days, each in many rows.
    private (string, CellKind) Show(string value, ValueFormat format)
    {
        if (format.Shows != ValueFormat.Meaning.Date || !int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int day)
            || day > MaxKeptDay)
        {
            return format.Show(double.Parse(value, CultureInfo.InvariantCulture), CountsFrom1904);
        }

        if (!_days.TryGetValue(day, out (string, CellKind) shown))
        {
            _days[day] = shown = format.Show(day, CountsFrom1904);
        }

        return shown;
    }

    // Programs that write formulas give them no value, or one that Excel is told to work out again.
    private bool LacksValue(in StoredCell cell) => cell.Value switch
    {
        null => true,
        "" => cell.Type != "str" || _awaitsCalculation,
        "0" => cell.Type is null or "n" && _awaitsCalculation,
        _ => false,
    };

    private string TextOf(in StoredCell cell) => cell.Type switch
    {
        _ when cell.Inline is { } text => Markup.Decode(text.Stored),
        "e" => string.IsNullOrEmpty(cell.Value) ? "#VALUE!" : cell.Value,
        _ when string.IsNullOrEmpty(cell.Value) => "",
        "s" => _texts.Get(int.Parse(cell.Value, CultureInfo.InvariantCulture)),
        "b" => cell.Value is "1" or "true" ? "TRUE" : "FALSE",
        _ => Markup.Decode(cell.Value),
    };
}
