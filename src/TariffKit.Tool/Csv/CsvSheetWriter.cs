using System.Buffers;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Csv;

/// <summary>Writes CSV in the form that it came in. A workbook's rows become UTF-8 with a mark, which Excel opens rightly.</summary>
internal sealed class CsvSheetWriter : ISheetWriter
{
    /// <summary>Empty rows past this many in a run are written without their separators.</summary>
    private const int MaxPaddedGap = 1000;

    private readonly Sheet _sheet;
    private readonly ResultLayout _layout;
    private readonly CsvForm _form;
    private readonly CsvText _text;
    private readonly CsvConfiguration _configuration;
    private readonly FormulaGuard _guard;
    private readonly NumberFormatInfo _numbers;
    private readonly bool _keepsRows;

    /// <summary>What makes a cell need quotes. The library looks only for the chosen line ending, and a cell may hold another.</summary>
    private readonly SearchValues<char> _special;
    private CsvWriter _csv;
    private int _lastRow;

    public CsvSheetWriter(Stream stream, Sheet sheet, ResultLayout layout, CsvForm form)
    {
        var source = sheet as CsvSheet;
        _sheet = sheet;
        _layout = layout;
        _form = form;
        _guard = new FormulaGuard(form.Separator);
        _numbers = new NumberFormatInfo { NumberDecimalSeparator = form.DecimalMark.ToString() };
        _special = SearchValues.Create(form.Separator, '"', '\r', '\n');
        _keepsRows = source?.Separator == form.Separator && !layout.Replaces;
        _text = new CsvText(stream, source?.File.Encoding ?? Encoding.UTF8);
        _configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = form.Separator.ToString(),
            NewLine = source?.File.NewLine ?? "\r\n",
            WhiteSpaceChars = [],
        };
        if (source?.StatesSeparator == true)
        {
            _text.Writer.Write($"sep={form.Separator}{_configuration.NewLine}");
        }

        _csv = new CsvWriter(_text.Writer, _configuration, leaveOpen: true);
    }

    public IEnumerable<SheetRow> ReadRows(Action<double> reportShare) => _sheet.ReadRows(reportShare);

    public void Copy(SheetRow row)
    {
        if (row.IsFromWorkbook && row.FirstFilled() < 0)
        {
            return;
        }

        Start(row);
        int width = row.IsFromWorkbook ? Math.Max(row.Cells.Length, _layout.OwnWidth) : row.Cells.Length;
        for (int column = 0; column < width; column++)
        {
            WriteOwn(row, column);
        }

        _csv.NextRecord();
    }

    public void Write(SheetRow row, ResultCell[] results)
    {
        foreach (ResultCell result in results)
        {
            if (result.Text is { } text && _text.MakeRoomFor(text))
            {
                _csv = new CsvWriter(_text.Writer, _configuration, leaveOpen: true);
            }
        }

        Start(row);
        int[] resultIn = _layout.ResultIn;
        for (int column = TryWriteVerbatim(row) ? _layout.OwnWidth : 0; column < resultIn.Length; column++)
        {
            if (resultIn[column] < 0)
            {
                WriteOwn(row, column);
            }
            else if (results[resultIn[column]].Number is decimal number)
            {
                _csv.WriteField(Format(number), _form.Separator == _form.DecimalMark);
            }
            else
            {
                WriteText(results[resultIn[column]].Text);
            }
        }

        // A ragged row's extra cells follow the results, so that neither is lost or shifted.
        int last = Array.FindLastIndex(row.Cells, cell => !string.IsNullOrWhiteSpace(cell));
        for (int column = _layout.OwnWidth; column <= last; column++)
        {
            WriteOwn(row, column);
        }

        _csv.NextRecord();
    }

    public void Finish() => _text.Writer.Flush();

    public void Dispose() => _text.Dispose();

    // A workbook leaves its empty rows out, and each row is to keep its number.
    private void Start(SheetRow row)
    {
        int gap = row.Number - _lastRow - 1;
        for (int i = 0; i < gap; i++)
        {
            _text.Writer.Write(gap <= MaxPaddedGap ? new string(_form.Separator, _layout.OwnWidth - 1) : "");
            _text.Writer.Write(_configuration.NewLine);
        }

        _lastRow = row.Number;
    }

    private bool TryWriteVerbatim(SheetRow row)
    {
        ReadOnlySpan<char> text = row.Verbatim.AsSpan().Trim("\r\n");
        if (!_keepsRows || row.Verbatim is null || row.Cells.Length != _layout.OwnWidth
            || _guard.HidesFormula(text) || (_form.IsShown && TerminalGuard.Steers(text)))
        {
            return false;
        }

        // The library holds nothing back between rows, and the empty field makes it go on with a separator.
        _text.Writer.Write(text);
        WriteText(null);
        return true;
    }

    // The same text as decimal's own formatting, which takes several times longer, gives for an everyday amount.
    private string Format(decimal number)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(number, bits);
        ulong digits = ((ulong)(uint)bits[1] << 32) | (uint)bits[0];
        if (number.Scale != 2 || bits[2] != 0 || decimal.IsNegative(number) || digits < 100)
        {
            return number.ToString(_numbers);
        }

        Span<char> text = stackalloc char[24];
        digits.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        text[(length - 2)..length].CopyTo(text[(length - 1)..]);
        text[length - 2] = _form.DecimalMark;
        return new string(text[..(length + 1)]);
    }

    private void WriteOwn(SheetRow row, int column) =>
        WriteText(row.KindOf(column) == CellKind.Number ? row[column].Replace('.', _form.DecimalMark) : row[column]);

    private void WriteText(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            _csv.WriteField(null, shouldQuote: false);
            return;
        }

        text = _guard.Protect(_form.IsShown ? TerminalGuard.Protect(text) : text);
        _csv.WriteField(text, text.AsSpan().ContainsAny(_special));
    }
}
