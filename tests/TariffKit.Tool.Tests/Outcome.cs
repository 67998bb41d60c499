using CsvHelper;
using CsvHelper.Configuration;
using TariffKit.Tool.Display;

namespace TariffKit.Tool.Tests;

/// <summary>What a run of the command gave.</summary>
internal sealed record Outcome(int Code, byte[] Bytes, string Error)
{
    public string Out => Encoding.UTF8.GetString(Bytes).TrimStart('\uFEFF');

    public static Outcome Of(params string[] args) => WithInput([], args);

    public static Outcome WithInput(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        int code = CommandLine.Run(args, new Terminal(new MemoryStream(input), output, error));
        return new Outcome(code, output.ToArray(), error.ToString());
    }

    /// <summary>Standard output as CSV with a header.</summary>
    public List<Dictionary<string, string>> Rows(string separator = ",")
    {
        Assert.True(Code <= 1, Error);
        using var csv = new CsvReader(new StringReader(Out), new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = separator });
        return
        [
            .. csv.GetRecords<dynamic>()
                .Select(row => ((IDictionary<string, object>)row).ToDictionary(cell => cell.Key, cell => (string)cell.Value)),
        ];
    }

    public string[] Column(string header, string separator = ",") => [.. Rows(separator).Select(row => row[header])];

    /// <summary>Exit code 2, no result, no stack trace, and a message with each of these parts.</summary>
    public void AssertUnusable(params string[] parts)
    {
        Assert.True(Code == 2, $"{Code}: {Error}");
        Assert.Empty(Bytes);
        Assert.DoesNotContain("   at ", Error);
        Assert.All(parts, part => Assert.Contains(part, Error));
    }
}
