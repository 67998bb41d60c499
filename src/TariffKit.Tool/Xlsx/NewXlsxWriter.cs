using System.Xml.Linq;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>Writes a book that is not xlsx as a new workbook, with a filter. Cells stay text unless they are known to be more.</summary>
internal sealed class NewXlsxWriter : ISheetWriter
{
    private const int MinWidth = 10, MaxWidth = 50, Margin = 5;

    /// <summary>Before this day, spreadsheets disagree on day numbers.</summary>
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    private readonly Sheet _sheet;
    private readonly ResultLayout _layout;
    private readonly Func<SheetRow, int, object?> _fieldValue;
    private readonly CellStyles _styles = new(null);
    private readonly PackageWriter _package;
    private readonly StreamWriter _text;
    private readonly RowMarkup _markup;
    private int _lastRow;

    /// <param name="stream">Takes the workbook.</param>
    /// <param name="sheet">The book.</param>
    /// <param name="layout">Where the results go.</param>
    /// <param name="fieldValue">The number or date that a cell gives its field; null for any other cell.</param>
    public NewXlsxWriter(Stream stream, Sheet sheet, ResultLayout layout, Func<SheetRow, int, object?> fieldValue)
    {
        _sheet = sheet;
        _layout = layout;
        _fieldValue = fieldValue;
        XElement widths = FindWidths();
        _package = new PackageWriter(stream);
        _text = Markup.CreateText(_package.Create(NewPackage.SheetPart));
        _markup = new RowMarkup(_text, "");
        _text.Write(string.Create(CultureInfo.InvariantCulture, $"""
            <?xml version="1.0" encoding="utf-8"?>
            <worksheet xmlns="{NewPackage.Main}"><sheetViews><sheetView workbookViewId="0">
            <pane ySplit="{HeaderRow}" topLeftCell="A{HeaderRow + 1}" activePane="bottomLeft" state="frozen"/>
            </sheetView></sheetViews>{widths}<sheetData>
            """));
    }

    private int HeaderRow => _layout.Header.Row.Number;

    public IEnumerable<SheetRow> ReadRows(Action<double> reportShare) => _sheet.ReadRows(reportShare);

    public void Copy(SheetRow row)
    {
        if (row.FirstFilled() >= 0)
        {
            Start(row, row.Cells.Length);
            for (int column = 0; column < row.Cells.Length; column++)
            {
                WriteOwn(row, column, column);
            }

            _markup.EndRow();
        }
    }

    public void Write(SheetRow row, ResultCell[] results)
    {
        int shift = _layout.Width - _layout.OwnWidth;
        Start(row, Math.Max(row.Cells.Length, _layout.OwnWidth) + shift);
        bool isRefused = Array.Exists(results, result => result.IsError);
        for (int column = 0; column < _layout.Width; column++)
        {
            if (row.Number == HeaderRow)
            {
                _markup.WriteResult(column, _styles.Bold(), ResultCell.Of(_layout.HeaderOf(column)));
            }
            else if (_layout.ResultIn[column] is int result and >= 0)
            {
                _markup.WriteResult(column, _styles.Of(0, results[result], isRefused), results[result]);
            }
            else
            {
                WriteOwn(row, column, column);
            }
        }

        // A ragged row's extra cells follow the results.
        for (int column = _layout.OwnWidth; column < row.Cells.Length; column++)
        {
            WriteOwn(row, column, column + shift);
        }

        _markup.EndRow();
    }

    public void Finish()
    {
        var filter = new CellArea(HeaderRow, 0, _lastRow, _layout.Width - 1);
        _text.Write($"""</sheetData><autoFilter ref="{filter}"/></worksheet>""");
        _text.Dispose();
        NewPackage.Complete(_package, _styles.Xml, filter);
        _package.Dispose();
    }

    public void Dispose()
    {
        _text.Dispose();
        _package.Dispose();
    }

    // An old workbook's own numbers and dates stay so. One that its format gave leading zeros is a code.
    private static object? OwnValue(SheetRow row, int column) => row.KindOf(column) switch
    {
        CellKind.Number when row[column] is not ['0', not ('.' or '%'), ..]
            && WrittenNumber.TryRead(row[column], out WrittenNumber number) =>
            number.IsPercent ? number.Value / 100 : number.Value,
        CellKind.Date => DateTime.Parse(row[column], CultureInfo.InvariantCulture),
        _ => null,
    };

    private XElement FindWidths()
    {
        var columns = new XElement(XName.Get("cols", NewPackage.Main));
        SheetRow[] sample = [_layout.Header.Row, .. Sheet.Sample(_sheet.ReadBody(_layout.Header))];
        for (int column = 0; column < _layout.OwnWidth; column++)
        {
            int width = Math.Clamp(sample.Max(row => row[column].Length) + Margin, MinWidth, MaxWidth);
            columns.Add(columns.New("col", ("min", column + 1), ("max", column + 1), ("width", width), ("customWidth", 1)));
        }

        new SheetFrame(_layout, 1).SetWidths(columns);
        return columns;
    }

    private void Start(SheetRow row, int width)
    {
        if (row.Number > CellAddress.MaxRows || width > CellAddress.MaxColumns)
        {
            throw new UnusableInputException(Texts.RowPastXlsx.Fill(row.Number));
        }

        _lastRow = row.Number;
        _markup.StartRow(row.Number);
    }

    private void WriteOwn(SheetRow row, int column, int target)
    {
        if (row[column].Length == 0)
        {
            return;
        }

        switch (OwnValue(row, column) ?? (row.Number > HeaderRow ? _fieldValue(row, column) : null))
        {
            case decimal number:
                _markup.WriteNumber(target, _styles.Of(0, FormatOf(row, column, number)), number);
                break;
            case DateTime date when date >= FirstDate:
                string format = date.TimeOfDay == TimeSpan.Zero ? CellStyles.Date : "yyyy-mm-dd hh:mm:ss";
                _markup.WriteNumber(target, _styles.Of(0, format), (decimal)date.ToOADate());
                break;
            default:
                _markup.WriteText(target, 0, row[column]);
                break;
        }
    }

    // A percent sign and a currency bear on the price, so they must show again when this workbook is read.
    private string FormatOf(SheetRow row, int column, decimal number) => row.CurrencyOf(column) switch
    {
        _ when row[column].TrimEnd().EndsWith('%') => "0.00%",
        { } currency => $"#,##0.00 [${currency}]",
        _ when number >= 10_000 && _layout.FieldColumns.Contains(column) => CellStyles.AmountFormat(number),
        _ => number.Scale == 0 ? "0" : "General",
    };
}
