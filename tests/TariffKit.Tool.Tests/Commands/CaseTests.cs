using System.Text.Json;
using ClosedXML.Excel;

namespace TariffKit.Tool.Tests;

/// <summary>The 849 cases, by each way into the tool.</summary>
public class CaseTests : Workspace
{
    public static TheoryData<string> Products => [.. Case.Products];

    [Theory]
    [MemberData(nameof(Products))]
    public void Quote_gives_every_answer(string product) => Assert.All(CasesOf(product), test =>
    {
        var outcome =
            Outcome.WithInput(Encoding.UTF8.GetBytes(test.Request.GetRawText()), "quote", Repository.SpecPath(product), "-", "--json");
        JsonElement json = JsonDocument.Parse(outcome.Out).RootElement;
        Assert.Equal(test.Refused is null ? 0 : 1, outcome.Code);
        if (test.Refused is not null)
        {
            Assert.Contains(
                json.GetProperty("errors").EnumerateArray(), error => test.IsRefusedAt(error.GetProperty("field").GetString()));
            return;
        }

        Assert.Equal(test.Premium, json.GetProperty("premium").GetDecimal());
        Assert.Equal(
            test.Risks,
            json.GetProperty("risks").EnumerateArray()
                .ToDictionary(risk => risk.GetProperty("id").GetString(), risk => risk.GetProperty("premium").GetDecimal()));
    });

    [Theory]
    [MemberData(nameof(Products))]
    public void Rate_gives_every_answer_from_json_lines(string product)
    {
        Case[] cases = CasesOf(product);
        var outcome = Outcome.Of(
            "rate",
            Repository.SpecPath(product),
            Write("book.jsonl", string.Join('\n', cases.Select(test => test.Request.GetRawText()))),
            "-o",
            "-");

        AssertAnswers(
            cases,

            [
                .. outcome.Out.TrimEnd().Split('\n').Select(
                    line =>
                        JsonDocument.Parse(line).RootElement.EnumerateObject()
                            .ToDictionary(member => member.Name, member => member.Value.ToString())),
            ]);
    }

    [Theory]
    [MemberData(nameof(Products))]
    public void Rate_gives_every_answer_from_csv(string product)
    {
        Case[] cases = [.. CasesOf(product).Where(test => !HasUnknownField(test))];

        AssertAnswers(cases, RateCsv(product, cases).Rows());
        Assert.All(
            CasesOf(product).Where(HasUnknownField), test => RateCsv(product, [test]).AssertUnusable($"the column '{test.Refused}"));
    }

    [Theory]
    [MemberData(nameof(Products))]
    public void Rate_gives_every_answer_from_xlsx(string product)
    {
        Case[] cases = [.. CasesOf(product).Where(test => !HasUnknownField(test))];
        using var workbook = new XLWorkbook();
        IXLWorksheet sheet = workbook.AddWorksheet();
        foreach ((int row, string[] cells) in Grid(cases).Index())
        {
            foreach ((int column, string cell) in cells.Index().Where(cell => cell.Item.Length > 0))
            {
                // Excel holds 15 digits, so a longer number can only be text there.
                sheet.Cell(row + 1, column + 1).Value = cell.Length <= 15
                    && double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number
                    : DateTime.TryParseExact(cell, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out DateTime date) ? date
                    : bool.TryParse(cell, out bool flag) ? flag
                    : cell;
            }
        }

        workbook.SaveAs(PathOf("book.xlsx"));

        AssertAnswers(cases, Outcome.Of("rate", Repository.SpecPath(product), PathOf("book.xlsx"), "-o", "-").Rows());
    }

    internal static Case[] CasesOf(string product) => [.. Case.All.Where(test => test.Product == product)];

    // In a sheet these are faults of the header, which stop the whole run.
    private static bool HasUnknownField(Case test) =>
        test.Refused is not null && test.Name is "misspelt factor" or "retroactive period" or "additional factors";

    private static IEnumerable<string[]> Grid(Case[] cases)
    {
        Dictionary<string, string>[] rows =
        [
            .. cases.Select(test => test.Request.EnumerateObject()
                .SelectMany(
                    section => section.Value.EnumerateObject(),
                    (section, field) => ($"{section.Name}.{field.Name}", field.Value.ToString()))
                .Prepend(("policy", "P")).ToDictionary()),
        ];
        string[] headers = [.. rows.SelectMany(row => row.Keys).Distinct()];
        return rows.Select(row => Array.ConvertAll(headers, header => row.GetValueOrDefault(header, ""))).Prepend(headers);
    }

    private static void AssertAnswers(Case[] cases, List<Dictionary<string, string>> rows)
    {
        Assert.Equal(cases.Length, rows.Count);
        Assert.All(cases.Zip(rows), pair =>
        {
            (Case test, Dictionary<string, string> row) = pair;
            var figures = row.Where(cell => cell.Key.StartsWith("premium", StringComparison.Ordinal) && cell.Value.Length > 0)
                .ToDictionary(cell => cell.Key, cell => decimal.Parse(cell.Value, CultureInfo.InvariantCulture));
            Assert.Equal(
                test.Refused is null
                    ? test.Risks.Select(risk => ("premium." + risk.Key, risk.Value)).Append(("premium", test.Premium)).ToDictionary()
                    : [],
                figures);
            Assert.Matches(test.Refused is null ? "^$" : $"(^| ){test.Refused}[.:]", row["error"]);
        });
    }

    private Outcome RateCsv(string product, Case[] cases) =>
        Outcome.Of(
            "rate",
            Repository.SpecPath(product),
            Write("book.csv", string.Join('\n', Grid(cases).Select(row => $"\"{string.Join("\",\"", row)}\""))),
            "-o",
            "-");
}
