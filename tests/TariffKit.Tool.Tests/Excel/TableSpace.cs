using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>A spec, its exported tables, and an actuary's edits to them.</summary>
public abstract class TableSpace : WorkbookSpace
{
    /// <summary>The sheets are 1 Base rates, 2 Ranges of factors, 3 Age, 4 Place and 5 Term. Each has its header in row 4.</summary>
    private protected const string Home = """
        // A made-up tariff.
        {
          "format": 1, "name": "Home", "currency": "RUB",
          "inputs": {
            "age": { "title": "Years", "type": "integer", "default": 0 },
            "walls": { "title": "Walls", "type": "choice", "default": "brick", "choices": { "brick": "Brick", "wood": "Wood", "straw": "Straw" } },
            "floors": { "title": "Floors", "type": "integer", "allowed": "[1..9]", "default": 1 }
          },
          "risks": { "fire": { "title": "Fire", "ratePercent": 0.50 } },
          "factors": {
            "free": { "allowed": ["[0.50..0.9]", "[1.1..2]"] },
            "age": { "title": "Age", "value": { "by": ["age"], "rows": [
              ["[0..5]", 1.00], // new
              ["(5..20]", 1.10],
              // From the rules of 2019.
              ["> 20", 1.25]
            ] } },
            "place": { "title": "Place", "value": { "by": ["walls", "floors"], "gaps": "intended", "rows": [
              ["brick", 1, 1], ["brick", "[2..3]", 1.5],
              ["wood", 1, 2], ["wood", "[2..3]", 3]
            ] } }
          },
          "term": { "months": { "[1..6]": 0.7, "[7..11]": 0.9 } }
        }
        """;

    public static TheoryData<string, string> EverySpec { get; } = ListSpecs();

    private protected string Spec => PathOf("home.tariff.json");

    private protected string Tables => PathOf("tables.xlsx");

    private protected string SpecText => File.ReadAllText(Spec);

    private protected static string With(string text, params (string Old, string New)[] edits) => edits.Aggregate(text, (done, edit) =>
    {
        Assert.Equal(1, done.AsSpan().Count(edit.Old));
        return done.Replace(edit.Old, edit.New, StringComparison.Ordinal);
    });

    /// <summary>A tariff with one factor, whose sheet is the second. Its premium is the sum times that factor.</summary>
    private protected static string SpecOf(string table, string inputs = """ "a": { "type": "integer" }, "b": { "type": "integer" } """) => $$"""
        {
          "format": 1, "name": "One", "currency": "RUB", "rounding": { "unit": 0.0001 },
          "inputs": { {{inputs}} },
          "risks": { "main": { "ratePercent": 100 } },
          "factors": { "k": { "value":
          {{table}}
          } }
        }
        """;

    private protected static IXLWorksheet Sheet(XLWorkbook workbook, string number) =>
        workbook.Worksheets.Single(sheet => sheet.Name.StartsWith(number + " ", StringComparison.Ordinal));

    private protected static void Put(IXLWorksheet sheet, int row, params XLCellValue[] cells)
    {
        foreach ((int column, XLCellValue value) in cells.Index())
        {
            sheet.Cell(row, column + 1).Value = value;
        }
    }

    private protected static void Insert(IXLWorksheet sheet, int row, params XLCellValue[] cells)
    {
        sheet.Row(row).InsertRowsAbove(1);
        Put(sheet, row, cells);
    }

    private protected void Export(string spec, string language = "en") => Export(Encoding.UTF8.GetBytes(spec), language);

    private protected void Export(byte[] spec, string language = "en")
    {
        var outcome = Outcome.Of("tables", "export", Write("home.tariff.json", spec), "-o", Tables, "--lang", language);
        Assert.True(outcome.Code == 0, outcome.Error);
    }

    private protected void Change(Action<XLWorkbook> edit)
    {
        using var workbook = new XLWorkbook(Tables);
        edit(workbook);
        workbook.Save(new SaveOptions { EvaluateFormulasBeforeSaving = true });
    }

    private protected void Change(string sheet, Action<IXLWorksheet> edit) => Change(workbook => edit(Sheet(workbook, sheet)));

    private protected Outcome Import(params string[] options) => Outcome.Of(["tables", "import", Spec, Tables, .. options]);

    private protected Outcome AssertImported(string expected, params string[] options)
    {
        Outcome outcome = Import(options);
        Assert.True(outcome.Code == 0, outcome.Error);
        Assert.Equal(expected, SpecText);
        return outcome;
    }

    /// <summary>The import stops with these words, and leaves the spec and its folder as they were.</summary>
    private protected void AssertFault(params string[] parts)
    {
        string before = SpecText;
        string[] files = Directory.GetFiles(Folder);
        Import().AssertUnusable(parts);
        Assert.Equal(before, SpecText);
        Assert.Equal(files.Order(), Directory.GetFiles(Folder).Order());
    }

    /// <summary>The cells from the header down, with bars between them.</summary>
    private protected string[] Lines(string sheet)
    {
        using var workbook = new XLWorkbook(Tables);
        return
        [
            .. from row in Sheet(workbook, sheet).RowsUsed(row => row.RowNumber() >= 4)
               let cells = row.Cells(1, row.LastCellUsed().Address.ColumnNumber)
               select string.Join(" | ", cells.Select(cell => cell.Value.ToString(CultureInfo.InvariantCulture))),
        ];
    }

    private static TheoryData<string, string> ListSpecs()
    {
        string[] folders =
        [
            "tariff-specs", "samples/PublishedTariffs", "tests/Data", "tests/Data/format-1", "tests/Data/format-1.1", "tests/browser/FleetHost",
            "tests/doors/Site/Specs", "tests/TariffKit.Exactness.Tests/Forms", "tests/TariffKit.Tool.Tests/Specs",
        ];
        TheoryData<string, string> specs = [];
        foreach (string path in folders.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder))))
        {
            if (path.EndsWith(".tariff.json", StringComparison.Ordinal) || Path.GetExtension(path) == ".jsonc")
            {
                specs.Add(Path.GetRelativePath(Repository.Root, path), "en");
                specs.Add(Path.GetRelativePath(Repository.Root, path), "ru");
            }
        }

        return specs;
    }
}
