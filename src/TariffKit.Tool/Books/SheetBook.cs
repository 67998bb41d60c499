using TariffKit.Tool.Cells;
using TariffKit.Tool.Files;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Books;

/// <summary>A book in rows and columns, under a header.</summary>
internal sealed class SheetBook : Book
{
    private readonly Sheet _sheet;
    private readonly BookSettings _settings;
    private readonly SheetColumns _columns;
    private readonly Notation _notation;
    private readonly RowReader[] _readers;
    private readonly RowNotes _rowNotes;
    private readonly GroupColumn? _groups;
    private SheetRow _row = new(0, []);
    private RowKind _kind;

    public SheetBook(Sheet sheet, Columns columns, BookSettings settings)
    {
        _sheet = sheet;
        _settings = settings;
        _columns = new SheetColumns(sheet, columns, settings.Results.Length);
        _notation = new Notation(
            sheet,
            _columns.Header,
            settings,
            [.. _columns.Where(column => column.AnyField is { IsCoefficient: true } or { Field: { Allowed: not null, Type: not TariffFieldType.Date } })],
            _columns.OfTypes(TariffFieldType.Date));
        _readers = [.. columns.Tariffs.Select((tariff, index) => new RowReader(tariff, index, _columns, _notation))];
        _rowNotes = new RowNotes(settings.Language);
        _groups = settings.GroupBy is { } name ? new GroupColumn(_columns.Header, name, settings.Language) : null;
        HasReasons = _columns.Where(column => column.AnyField?.Role == FieldRole.Reason).Any();
        Notes.AddRange(_columns.Notes());
    }

    public override int RowNumber => _row.Number;

    public override string Label => _columns.FirstOwn < 0 || !_row.HasText(_columns.FirstOwn) ? "" : _row[_columns.FirstOwn];

    public override string Group => _groups?.Value ?? "";

    public override string? Warning => _rowNotes.WarningOf(_row, _kind);

    public override IReadOnlyCollection<BookField> GivenFields => [.. _readers[^1].Cells.Select(cell => cell.Field)];

    public override bool HasReasons { get; }

    public override void ForEachContract(OutputFile? output, Action<ResultCell[]> price)
    {
        Header header = _columns.Header;
        var layout =
            new ResultLayout(header, _columns.OwnWidth, [.. _columns.Where(column => column.Use == ColumnUse.Field)], _settings.Results);
        using ISheetWriter? writer = output is null
            ? null
            : new SheetOutput(_sheet, _settings, layout).Open(output, _notation, _readers, Notes);
        var sorter = new RowSorter(_columns);
        var results = new ResultCell[_settings.Results.Length];
        Action<double> report = share => Progress = share;
        foreach (SheetRow row in writer?.ReadRows(report) ?? _sheet.ReadRows(report))
        {
            _row = row;
            _groups?.Read(row);
            if (row.Number == header.Row.Number)
            {
                writer?.Write(row, Array.ConvertAll(layout.ColumnOf, column => ResultCell.Of(layout.HeaderOf(column))));
            }
            else if (row.Number > header.Row.Number && row.FirstFilled() >= 0)
            {
                _kind = sorter.Sort(row);
                Handle(row, results, price, writer);
            }
            else
            {
                writer?.Copy(row);
            }
        }

        writer?.Finish();
        Notes.AddRange(_rowNotes.Summary());
    }

    public override TariffContract? ReadContract(int tariff, out IReadOnlyList<TariffError>? errors)
    {
        if (!_columns.Header.Fits(_row))
        {
            errors = [CellErrors.Ragged(_row.Cells.Length, _columns.Header.Width)];
            return null;
        }

        errors = _kind == RowKind.Doubtful ? [CellErrors.MayBeTotal()] : null;
        return errors is null ? _readers[tariff].Read(_row, out errors) : null;
    }

    private void Handle(SheetRow row, ResultCell[] results, Action<ResultCell[]> price, ISheetWriter? writer)
    {
        if (_kind is RowKind.Contract or RowKind.LikelyContract or RowKind.Doubtful)
        {
            price(results);
            writer?.Write(row, results);
            return;
        }

        _rowNotes.Count(row, _kind);
        Array.Clear(results);
        if (_kind != RowKind.Outside)
        {
            results[^1] = ResultCell.Of(_rowNotes.NoteOf(_kind));
            writer?.Note(row, results);
        }
        else if (_columns.Where(column => column.Use == ColumnUse.Replaced).Any(row.HasText))
        {
            // The contract has been deleted since the last run, and its premium must not stay.
            writer?.Note(row, results);
        }
        else
        {
            writer?.Copy(row);
        }
    }
}
