using CsvHelper;
using CsvHelper.Configuration;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Csv;

/// <summary>Parses CSV into rows, and makes sense of quotes as people misplace them.</summary>
internal sealed class CsvRows : IDisposable
{
    /// <summary>Keeps a quote that is never closed from drawing the whole file into memory.</summary>
    private const int MaxCellLength = 1_000_000;

    private readonly LocalizedText _name;
    private readonly char _separator;
    private readonly BoundedReader _text;
    private readonly CsvParser _parser;
    private readonly CsvConfiguration _trimming;
    private string? _oddCell;
    private int _number, _line;

    public CsvRows(TextReader reader, LocalizedText name, char separator, int firstLine)
    {
        _name = name;
        _separator = separator;
        _line = firstLine;
        _text = new BoundedReader(reader, Sheet.MaxRowLength, () => TooMuch(Mention.Characters(Sheet.MaxRowLength)));
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            WhiteSpaceChars = separator == ' ' ? [] : [' '],
            IgnoreBlankLines = false,
            MaxFieldSize = MaxCellLength,
            BadDataFound = bad => _oddCell = bad.Field,
        };
        _parser = new CsvParser(_text, configuration);
        _trimming = configuration with { TrimOptions = TrimOptions.Trim, BufferSize = 256 };
    }

    /// <summary>Null after the last row.</summary>
    public SheetRow? Read()
    {
        _number++;
        if (!Advance())
        {
            return null;
        }

        string[] cells = new string[_parser.Count];
        bool isOdd = false, isSafe = true;
        for (int i = 0; i < cells.Length; i++)
        {
            // Quotes that do not wrap a whole cell are its text, as in: "Ромашка" ООО. Over several lines, they have swallowed rows.
            cells[i] = _parser[i];
            if (_oddCell is not null)
            {
                cells[i] = _oddCell.AsSpan().ContainsAny('\r', '\n') ? throw Stop(Texts.CsvQuoteUnclosed) : _oddCell;
                _oddCell = null;
                isOdd = true;
            }

            isSafe &= !FormulaGuard.IsLike(cells[i]);
        }

        string raw = _parser.RawRecord;
        int first = _line;
        int breaks = CountBreaks(raw.AsSpan().Trim("\r\n"));
        _line += breaks + 1;
        return new SheetRow(_number, isOdd ? ReadPadded(raw) ?? cells : cells, Verbatim: isSafe && !isOdd ? raw : null)
        {
            JoinedLines = breaks > 0 && HoldsRow(cells) ? (first, first + breaks) : null,
        };
    }

    public void Dispose()
    {
        _parser.Dispose();
        _text.Dispose();
    }

    private static int CountBreaks(ReadOnlySpan<char> text) =>
        text.ContainsAny('\r', '\n') ? text.Count('\n') + text.Count('\r') - text.Count("\r\n") : 0;

    // Two stray quotes in one column enclose the end of one row and the start of another: all of a row's separators.
    private bool HoldsRow(string[] cells) =>
        Array.Exists(cells, cell => CountBreaks(cell) > 0 && cell.AsSpan().Count(_separator) >= Math.Max(1, cells.Length - 1));

    /// <summary>Reads a row such as 1, "Alpha, Inc", 5, where spaces stand around the quotes. Null when that is not its trouble.</summary>
    private string[]? ReadPadded(string raw)
    {
        if (_separator == ' ' || !(raw.Contains(" \"", StringComparison.Ordinal) || raw.Contains("\" ", StringComparison.Ordinal)))
        {
            return null;
        }

        using var parser = new CsvParser(new StringReader(raw.Trim('\r', '\n')), _trimming);
        string[]? cells = parser.Read() ? parser.Record : null;
        bool isSound = _oddCell is null;
        _oddCell = null;
        return isSound ? cells : null;
    }

    private bool Advance()
    {
        try
        {
            bool hasRow = _parser.Read();
            _text.Done = _parser.CharCount;
            return _parser.Count <= CellAddress.MaxColumns ? hasRow : throw TooMuch(Texts.NCells.Fill((decimal)CellAddress.MaxColumns));
        }
        catch (MaxFieldSizeException)
        {
            throw Stop(Texts.CsvCellTooLong.Fill(Mention.Characters(MaxCellLength)));
        }
    }

    private UnusableInputException TooMuch(LocalizedText limit) => Stop(Texts.CsvRowTooLong.Fill(limit));

    private UnusableInputException Stop(LocalizedText problem) => new(Texts.AtFileRow.Fill(_name, _number, problem));
}
