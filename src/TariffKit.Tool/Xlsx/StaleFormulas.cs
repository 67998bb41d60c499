using System.Xml;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>
/// The formulas whose saved values the results put out of date, directly or through other formulas. They are written
/// without a value, which makes a spreadsheet work them out on opening. All others keep theirs, so the book can be read again.
/// </summary>
internal sealed class StaleFormulas
{
    /// <summary>
    /// Past this many on a sheet, a column's formulas that read the same columns count as one, so that memory stays level.
    /// </summary>
    private const int MaxApart = 2_000;

    private readonly Dictionary<(XlsxSheet Sheet, int Column), List<CellArea>> _stale = [];

    public StaleFormulas(XlsxSheet book, ResultLayout layout)
    {
        int top = layout.Header.Row.Number;
        var inputs = new FormulaInputs(book.File);
        List<Dependence> fresh = [.. book.File.Sheets.Where(sheet => sheet.Scan.HasFormulas).SelectMany(sheet => Read(sheet, inputs))];

        // The cells that were priced stay as they were priced.
        fresh.RemoveAll(item => item.Sheet == book && layout.FieldColumns.Contains(item.Cells.Left) && item.Input.Sheet is null);
        var changed = new Queue<FormulaInput>(
            layout.ColumnOf.Select(column => new FormulaInput(book, new CellArea(top, column, CellAddress.MaxRows, column))));
        while (changed.TryDequeue(out FormulaInput change))
        {
            foreach (Dependence item in fresh.Where(item => item.Reads(change)))
            {
                changed.Enqueue(new FormulaInput(item.Sheet, item.Cells));
                Add(item.Sheet, item.Cells);
            }

            fresh.RemoveAll(item => item.Reads(change));
        }
    }

    public IEnumerable<XlsxSheet> Sheets => _stale.Keys.Select(key => key.Sheet).Distinct();

    public bool Contains(XlsxSheet sheet, int row, int column) =>
        _stale.TryGetValue((sheet, column), out List<CellArea>? areas) && areas.Exists(area => area.Contains(row, column));

    private static Dependence[] Read(XlsxSheet sheet, FormulaInputs inputs)
    {
        Dictionary<(int Row, int Column, XlsxSheet? Sheet, int Left, int Right), Dependence> found = [];
        using XmlReader xml = sheet.File.Package.OpenXml(sheet.Part);
        for (var rows = StoredRows.OfSheet(xml); rows.Read();)
        {
            foreach (StoredCell cell in rows.Cells)
            {
                var place = CellArea.At(rows.Number, cell.Column);
                foreach (Dependence item in cell.Formula is { } formula ? Of(sheet, place, formula, inputs) : [])
                {
                    int row = found.Count < MaxApart ? rows.Number : 0;
                    (int, int, XlsxSheet?, int, int) key =
                        (row, cell.Column, item.Input.Sheet, item.Input.Area.Left, item.Input.Area.Right);
                    found[key] = found.TryGetValue(key, out Dependence? earlier) ? earlier.With(item) : item;
                }
            }
        }

        return [.. found.Values];
    }

    // A shared formula is written once, and its references move with each cell that it fills.
    private static IEnumerable<Dependence> Of(XlsxSheet sheet, CellArea cell, StoredFormula formula, FormulaInputs inputs)
    {
        CellArea cells = formula.Area is null ? cell : cell.With(CellArea.Parse(formula.Area));
        return from input in inputs.Of(formula.Text, sheet)
               let bottom = input.Area.Bottom + cells.Bottom - cell.Top
               let right = input.Area.Right + cells.Right - cell.Left
               select new Dependence(sheet, cells, input with { Area = input.Area with { Bottom = bottom, Right = right } });
    }

    private void Add(XlsxSheet sheet, CellArea cells)
    {
        for (int column = cells.Left; column <= cells.Right; column++)
        {
            _stale.TryAdd((sheet, column), []);
            _stale[(sheet, column)].Add(cells);
        }
    }

    /// <summary>Formulas in these cells of this sheet read this input.</summary>
    private sealed record Dependence(XlsxSheet Sheet, CellArea Cells, FormulaInput Input)
    {
        public bool Reads(FormulaInput change) => (Input.Sheet ?? change.Sheet) == change.Sheet && Input.Area.Meets(change.Area);

        public Dependence With(Dependence other) =>
            this with { Cells = Cells.With(other.Cells), Input = Input with { Area = Input.Area.With(other.Input.Area) } };
    }
}
