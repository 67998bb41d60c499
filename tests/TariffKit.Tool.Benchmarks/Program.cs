using TariffKit.Tool.Benchmarks;

switch (args)
{
    case ["rewrite", string from, string to, string separator]:
        Baseline.Rewrite(from, to, separator);
        return 0;
    case ["rewrite-xlsx", string from, string to]:
        WorkbookBaseline.Rewrite(from, to);
        return 0;
    case ["rewrite-sdk", string from, string to]:
        WorkbookBaseline.RewriteWithSdk(from, to);
        return 0;
    case not ([] or ["csv" or "xlsx"]):
        Console.Error.WriteLine("Give csv, xlsx, or nothing for both.");
        return 2;
}

const int CsvRounds = 7, XlsxRounds = 3, Small = 100_000, Large = 1_000_000;
const string Self = "TariffKit.Tool.Benchmarks.dll", Tool = "TariffKit.Tool.dll";
DirectoryInfo folder = Directory.CreateTempSubdirectory("tariffkit-benchmark-");
string spec = Path.Combine(AppContext.BaseDirectory, "general-liability.tariff.json");
string csv = Path.Combine(folder.FullName, "book.csv");
try
{
    Console.WriteLine($"Whole processes, start-up included; medians of runs taken in turns. Processors: {Environment.ProcessorCount}.");
    if (args is not ["xlsx"])
    {
        MeasureCsv();
    }

    if (args is not ["csv"])
    {
        MeasureXlsx();
    }

    return 0;
}
finally
{
    folder.Delete(recursive: true);
}

void MeasureCsv()
{
    string output = Path.Combine(folder.FullName, "out.csv");
    Console.WriteLine(
        "\n| Book | Rows | Size | Rewrite | Rate | Ratio | Ratio of CPU time | Peak memory of rate |\n|---|---|---|---|---|---|---|---|");
    foreach ((bool isRussian, int rows) in new[] { (false, Small), (false, Large), (true, Large) })
    {
        SampleBook.Write(csv, rows, isRussian);
        Measurement[] taken = InTurns(
            CsvRounds, output, [Self, "rewrite", csv, output, SampleBook.Separator(isRussian)], [Tool, "rate", spec, csv, "-o", output]);
        Measurement rewrite = taken[0], rate = taken[1];
        Console.WriteLine(
            $"| {(isRussian ? "Russian" : "Plain")} | {rows:N0} | {new FileInfo(csv).Length / 1e6:N0} MB | {rewrite.Seconds:N2} s "
            + $"| {rate.Seconds:N2} s | {rate.Seconds / rewrite.Seconds:N2} "
            + $"| {rate.CpuSeconds / rewrite.CpuSeconds:N2} | {rate.PeakBytes / 1e6:N0} MB |");
    }
}

void MeasureXlsx()
{
    string book = Path.Combine(folder.FullName, "book.xlsx"), output = Path.Combine(folder.FullName, "out.xlsx");
    Console.WriteLine(
        "\nxlsx, in CPU time:\n\n| Rows | Size | Rate | Rewrite | Ratio | Rewrite with the SDK | Ratio | Peak memory of rate |");
    Console.WriteLine("|---|---|---|---|---|---|---|---|");
    foreach (int rows in new[] { Small, Large })
    {
        SampleBook.Write(csv, rows, isRussian: false);
        SampleWorkbook.Write(book, csv);
        Measurement[] taken = InTurns(
            XlsxRounds, output, [Tool, "rate", spec, book, "-o", output], [Self, "rewrite-xlsx", book, output],
            [
                Self, "rewrite-sdk", book, output,
            ]);
        double rate = taken[0].CpuSeconds, rewrite = taken[1].CpuSeconds, sdk = taken[2].CpuSeconds;
        Console.WriteLine(
            $"| {rows:N0} | {new FileInfo(book).Length / 1e6:N0} MB | {rate:N2} s | {rewrite:N2} s | {rate / rewrite:N2} "
            + $"| {sdk:N2} s | {rate / sdk:N2} | {taken[0].PeakBytes / 1e6:N0} MB |");
    }
}

// The median of each command.
static Measurement[] InTurns(int rounds, string output, params string[][] commands)
{
    List<Measurement>[] runs = Array.ConvertAll(commands, _ => new List<Measurement>());
    for (int round = 0; round < rounds; round++)
    {
        foreach ((string[] command, List<Measurement> taken) in commands.Zip(runs))
        {
            taken.Add(Measurement.Of(command[0], command[1..]));
            File.Delete(output);
        }
    }

    return Array.ConvertAll(runs, Measurement.Median);
}
