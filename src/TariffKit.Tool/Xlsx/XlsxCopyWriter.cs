using System.Xml;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>Adds results to a copy of a workbook, in the book's own style. All else stays as it was.</summary>
internal sealed class XlsxCopyWriter : ISheetWriter
{
    private readonly XlsxSheet _sheet;
    private readonly ResultLayout _layout;
    private readonly CellStyles _styles;
    private readonly SheetFrame _frame;
    private readonly TableGrowth _table;
    private readonly StaleFormulas _stale;
    private readonly PackageWriter _package;
    private readonly SheetRewrite _rewrite;

    /// <summary>Each result's column and place among the results, from left to right.</summary>
    private readonly (int Column, int Result)[] _places;

    public XlsxCopyWriter(Stream stream, XlsxSheet sheet, ResultLayout layout)
    {
        _sheet = sheet;
        _layout = layout;
        _places = [.. layout.ColumnOf.Select((column, result) => (column, result)).Order()];
        _styles = new CellStyles(sheet.File.Styles);
        _frame = new SheetFrame(layout, FindFontScale());
        _table = new TableGrowth(sheet, layout, _frame);
        _stale = new StaleFormulas(sheet, layout);
        _package = new PackageWriter(stream);
        _rewrite = new SheetRewrite(sheet, _package.Create(sheet.Part), _stale, _frame);
    }

    /// <summary>What the user should be told about the output, if anything.</summary>
    public LocalizedText? Warning => _table.Note;

    public IEnumerable<SheetRow> ReadRows(Action<double> reportShare) => _sheet.Complete(_sheet.ReadValues(_rewrite.Rows), reportShare);

    public void Copy(SheetRow row)
    {
        if (row.Number == _table.HeaderRow)
        {
            WriteHeader(row);
        }
        else
        {
            DropUnknownStyles();
            _rewrite.CopyRow();
        }
    }

    public void Write(SheetRow row, ResultCell[] results) => Write(row, results, keepsFormulas: false);

    // A row of totals may add up the premiums of an earlier run.
    public void Note(SheetRow row, ResultCell[] results) => Write(row, results, keepsFormulas: true);

    public void Finish() => _sheet.Guard(() =>
    {
        _rewrite.Finish();
        foreach (XlsxSheet other in _stale.Sheets.Where(other => !_package.Has(other.Part)))
        {
            using var rewrite = new SheetRewrite(other, _package.Create(other.Part), _stale, frame: null);
            rewrite.Finish();
        }

        _table.Write(_package, _frame);
        _frame.TakeInResults(_sheet.File.Workbook, _sheet.Index);
        if (_stale.Sheets.Any())
        {
            // Excel works out every formula of a workbook that an older version calculated. Its "full calculation" flag would
            // do too, but that marks the saved values as not to be trusted, and the book could not be priced again.
            _sheet.File.Workbook.Child("calcPr")?.SetAttributeValue("calcId", 0);
        }

        PackageCopy.Complete(_sheet.File, _styles.Xml, _package);
        _package.Dispose();
    });

    public void Dispose()
    {
        _rewrite.Dispose();
        _package.Dispose();
    }

    /// <summary>
    /// The style of a row's first field, or of the nearest cell before it. The row's last cell may be an earlier result.
    /// </summary>
    private int ModelOf(StoredRows row)
    {
        int model = 0;
        foreach (ref StoredCell cell in row.Cells)
        {
            if (cell.Column > _layout.FieldColumns[0])
            {
                break;
            }

            model = cell.Style;
        }

        return model;
    }

    private double FindFontScale()
    {
        using XmlReader xml = _sheet.File.Package.OpenXml(_sheet.Part);
        double scale = 1;
        for (var rows = StoredRows.OfSheet(xml); rows.Read() && rows.Number <= _layout.Header.Row.Number + Sheet.TopRows;)
        {
            scale = Math.Max(scale, rows.Number < _layout.Header.Row.Number ? 1 : _styles.FontScale(ModelOf(rows)));
        }

        return scale;
    }

    private void Write(SheetRow row, ResultCell[] results, bool keepsFormulas)
    {
        if (row.Number == _layout.Header.Row.Number || row.Number == _table.HeaderRow)
        {
            WriteHeader(row);
            return;
        }

        int model = StartRow(), next = 0;
        bool isRefused = Array.Exists(results, result => result.IsError);
        foreach ((int column, int result) in _places)
        {
            if (CopyUpTo(column, ref next))
            {
                _rewrite.Target.WriteResult(column, _styles.Of(model, results[result], isRefused), results[result]);
            }
            else if (!keepsFormulas)
            {
                throw HoldsFormula(column);
            }
        }

        EndRow(next);
    }

    private void WriteHeader(SheetRow row)
    {
        SortedDictionary<int, string> headers = row.Number == _table.HeaderRow ? new(_table.Headers) : [];
        foreach (int column in _layout.ColumnOf.Where(column => column >= _layout.OwnWidth && row.Number == _layout.Header.Row.Number))
        {
            headers.TryAdd(column, _layout.HeaderOf(column));
        }

        int model = StartRow(), next = 0;
        bool IsThere(int column, string header) => row[column] == header && row.KindOf(column) == CellKind.Text;
        foreach ((int column, string header) in headers.Where(header => !IsThere(header.Key, header.Value)))
        {
            if (!CopyUpTo(column, ref next))
            {
                throw HoldsFormula(column);
            }

            _rewrite.Target.WriteText(column, model, header);
        }

        EndRow(next);
    }

    /// <summary>Returns the style that new cells take after.</summary>
    private int StartRow()
    {
        DropUnknownStyles();
        _rewrite.Target.StartRow(_rewrite.Rows.Number, _rewrite.Rows.Attributes);
        return ModelOf(_rewrite.Rows);
    }

    private void EndRow(int next)
    {
        CopyUpTo(CellAddress.MaxColumns, ref next);
        _rewrite.Target.EndRow();
    }

    // A cell may name a style that the workbook lacks, and would otherwise get one of the new ones.
    private void DropUnknownStyles()
    {
        foreach (ref StoredCell cell in _rewrite.Rows.Cells)
        {
            cell.Style = cell.Style < _styles.OwnCount ? cell.Style : 0;
        }
    }

    /// <summary>Copies the row's cells before this column, and passes over the one in it. False if that has a formula.</summary>
    private bool CopyUpTo(int column, ref int next)
    {
        Span<StoredCell> cells = _rewrite.Rows.Cells;
        for (; next < cells.Length && cells[next].Column < column; next++)
        {
            _rewrite.CopyCell(ref cells[next]);
        }

        bool isTaken = next < cells.Length && cells[next].Column == column;
        if (isTaken && cells[next].Formula is not null)
        {
            return false;
        }

        next += isTaken ? 1 : 0;
        return true;
    }

    private UnusableInputException HoldsFormula(int column) =>
        new(Texts.ResultOverFormula.Fill(CellAddress.LetterOf(column), _rewrite.Rows.Number));
}
