namespace TariffKit.Tool.Benchmarks;

/// <summary>
/// A book of general liability: two own columns, two sums, dates, a retroactive period and four factors. The same on every
/// run.
/// </summary>
internal static class SampleBook
{
    private static readonly string[] Headers =
    [
        "policy", "client", "sumInsured.thirdParty", "sumInsured.legalCosts", "term.start", "term.end", "retro.years",
        "factors.industry", "factors.territory", "factors.headcount", "factors.deductible",
    ];

    public static string Separator(bool isRussian) => isRussian ? ";" : ",";

    /// <summary>The Russian form has semicolons, decimal commas, no-break spaces in thousands and dates as 31.01.2027.</summary>
    public static void Write(string path, int rows, bool isRussian)
    {
        var random = new Random(1);
        var numbers = new NumberFormatInfo
        {
            NumberDecimalSeparator = isRussian ? "," : ".",
            NumberGroupSeparator = isRussian ? "\u00A0" : "",
        };
        using var file = new StreamWriter(path);
        file.WriteLine(string.Join(Separator(isRussian), Headers));
        for (int row = 0; row < rows; row++)
        {
            DateTime start = new DateTime(2027, 1, 1).AddDays(random.Next(365));
            file.WriteLine(string.Join(
                Separator(isRussian),
                $"{row:D9}",
                $"{(isRussian ? "ООО Клиент" : "Client")} {random.Next(100_000)}",
                Sum(random.Next(100, 10_000)),
                random.Next(2) == 0 ? "" : Sum(random.Next(10, 100)),
                Date(start),
                Date(start.AddMonths(random.Next(1, 25)).AddDays(-1)),
                random.Next(4) == 0 ? $"{random.Next(1, 4)}" : "",
                Factor(101, 300),
                Factor(50, 99),
                Factor(101, 200),
                Factor(70, 95)));
        }

        string Sum(int tensOfThousands) => (tensOfThousands * 10_000).ToString("N0", numbers);
        string Factor(int least, int most) => (random.Next(least, most) / 100m).ToString(numbers);
        string Date(DateTime date) => date.ToString(isRussian ? "dd.MM.yyyy" : "yyyy-MM-dd", CultureInfo.InvariantCulture);
    }
}
