using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>Random tables in random layouts, edited at random. The right prices are the test's own list of what it put in the sheet.</summary>
public class RandomEditTests : TableSpace
{
    private const int Bands = 8;

    private static readonly string[] Gaps =
        [", ", ",", ",\n    ", ",\r\n\t", ", // note #\n    ", " /* note #, ] */, ", "\n  , ", ",\n\n    // note # [1, 2],\n    ", " // note #\n,"];

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(0, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_spec_prices_as_the_sheet_says(int seed)
    {
        var random = new Random(seed);
        bool isGrid = seed % 2 == 0;
        Dictionary<(int A, int B), decimal> before = Pick(random, isGrid), after = Pick(random, isGrid);
        foreach ((int, int) key in after.Keys.Where(key => before.ContainsKey(key) && random.Next(2) == 0).ToArray())
        {
            after[key] = before[key];
        }

        decimal? otherwise = random.Next(2) == 0 ? null : 77;
        string spec = SpecOf(Table(random, before));
        Export(spec, seed % 3 == 0 ? "ru" : "en");
        Change("2", sheet => Fill(sheet, random, after, otherwise));

        Outcome outcome = Import();
        Assert.True(outcome.Code == 0, outcome.Error);
        Tariff tariff = TariffSpec.Load(Spec);
        foreach ((int a, int b) in Enumerable.Range(0, Bands * Bands).Select(cell => (cell / Bands, cell % Bands)))
        {
            TariffContract contract = tariff.CreateContract();
            contract.Set("sumInsured.main", 1m);
            contract.Set("inputs.a", (a * 10) + random.Next(10));
            contract.Set("inputs.b", b);
            decimal? expected = after.TryGetValue((a, b), out decimal value) ? value : otherwise;
            Assert.Equal(expected, contract.TryCalculate(out Quote quote, out _) ? quote.Premium : null);
        }

        Assert.Equal(Notes(spec), Notes(SpecText));
        Assert.StartsWith(spec[..spec.IndexOf("\"rows\"", StringComparison.Ordinal)], SpecText);
        Assert.All(after.Where(before.Contains), row => Assert.Contains(Row(row), SpecText));
        AssertImported(SpecText);
    }

    private static IEnumerable<string> Notes(string spec) =>
        Regex.Matches(spec, @"// note \d+.*|/\*.*?\*/").Select(match => match.Value.TrimEnd('\r'));

    private static string Band(int a) => $"[{a * 10}..{(a * 10) + 10})";

    private static string Row(KeyValuePair<(int A, int B), decimal> row) =>
        string.Create(CultureInfo.InvariantCulture, $"[\"{Band(row.Key.A)}\", {row.Key.B}, {row.Value:0.000}]");

    private static Dictionary<(int, int), decimal> Pick(Random random, bool isGrid)
    {
        int[] Some() => [.. Enumerable.Range(0, Bands).OrderBy(_ => random.Next()).Take(random.Next(2, 6)).Order()];
        int[] across = Some();

        // The last band has one row, which keeps the table from being a grid.
        (int, int)[] keys = isGrid ? [.. Some().SelectMany(a => across.Select(b => (a, b)))]
            : [.. Some().Where(a => a < Bands - 1).SelectMany(a => Some().Select(b => (a, b))), (Bands - 1, 0)];
        return keys.ToDictionary(key => key, _ => random.Next(1, 3000) / 1000m);
    }

    private static string Table(Random random, Dictionary<(int A, int B), decimal> rows)
    {
        string[] gaps = random.GetItems(Gaps, random.Next(1, 4));
        int notes = 0;
        string Gap() => gaps[random.Next(gaps.Length)].Replace("#", $"{notes++}");
        string[] all = [.. (random.Next(3) == 0 ? rows.OrderBy(row => row.Key.B) : rows.AsEnumerable()).Select(Row)];
        string body = string.Concat(all.SkipLast(1).Select(row => row + Gap())) + all[^1] + (random.Next(3) == 0 ? Gap() : "");
        string edge = random.Next(2) == 0 ? "" : "\n    ";
        string rest = random.Next(2) == 0 ? "" : Gap() + "\"otherwise\": 55";
        return $$"""{ "by": ["a", "b"], "gaps": "intended", "rows": [{{edge}}{{body}}{{edge}}]{{rest}} }""";
    }

    private static void Fill(IXLWorksheet sheet, Random random, Dictionary<(int A, int B), decimal> rows, decimal? otherwise)
    {
        bool isGrid = sheet.Cell("A4").GetText().Contains('↓'), isSorted = random.Next(2) == 0;
        int[] across = [.. rows.Keys.Select(key => key.B).Distinct().OrderBy(b => isSorted ? b : random.Next())];
        IEnumerable<XLCellValue[]> lines = isGrid
            ? rows.Keys.Select(key => key.A).Distinct().Select(a => (XLCellValue[])[Band(a), .. across.Select(b => (XLCellValue)rows[(a, b)])])
            : rows.Select(row => (XLCellValue[])[Band(row.Key.A), row.Key.B, row.Value]);
        XLCellValue[][] other = otherwise is decimal value ? [isGrid ? ["(any other)", value] : ["(any other)", Blank.Value, value]] : [];
        sheet.Range(isGrid ? "B4:Z4" : "D4:Z4").Clear();
        sheet.Range("A5:Z99").Clear();
        Put(sheet, 4, [sheet.Cell("A4").Value, .. across.Where(_ => isGrid).Select(b => (XLCellValue)b)]);
        foreach ((int index, XLCellValue[] line) in lines.Concat(other).OrderBy(_ => isSorted ? 0 : random.Next()).Index())
        {
            Put(sheet, index + 5, line);
        }
    }
}
