using System.Text.RegularExpressions;
using TariffKit.Tool.Files;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Csv;

/// <summary>A CSV file, read as a stream.</summary>
internal sealed partial class CsvSheet(TextFile file, char separator, bool statesSeparator) : Sheet
{
    public override LocalizedText Name => new(File.Path);

    public TextFile File { get; } = file;

    public char Separator { get; } = separator;

    /// <summary>Whether the file starts with Excel's "sep=" line.</summary>
    public bool StatesSeparator { get; } = statesSeparator;

    /// <summary>Takes the stated separator, or else the one under which the header names the most fields and the most rows fit.</summary>
    public static CsvSheet Open(TextFile file, Func<string, HeaderWeight> weigh) =>
        SeparatorLine().Match(file.Head) is { Success: true } line
            ? new CsvSheet(file, line.Groups[1].Value[0], statesSeparator: true)
            : ",;\t|".Select(separator => new CsvSheet(file, separator, statesSeparator: false)).MaxBy(sheet => sheet.Score(weigh))!;

    public override IEnumerable<SheetRow> ReadRows(Action<double>? reportShare = null)
    {
        using StreamReader reader = File.OpenReader();
        if (StatesSeparator)
        {
            reader.ReadLine();
        }

        using var rows = new CsvRows(reader, Name, Separator, firstLine: StatesSeparator ? 2 : 1);
        while (rows.Read() is { } row)
        {
            if (row.Number % 1024 == 0)
            {
                reportShare?.Invoke(File.ShareRead(reader));
            }

            yield return row;
        }
    }

    [GeneratedRegex("""^"?sep=([^\r\n"])"?[,;\t ]*[\r\n]""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();

    private (int Fields, int Width, int FittingRows) Score(Func<string, HeaderWeight> weigh)
    {
        List<SheetRow> top = [];
        try
        {
            foreach (SheetRow row in ReadTop())
            {
                top.Add(row);
            }
        }
        catch (UnusableInputException)
        {
            // Under the wrong separator, sound quotes look broken. Under the right one, the next pass reports them.
        }

        return Header.Find(top, weigh) is { } header
            ? (header.Rank.Fields, header.Width, top.Count(header.Fits))
            : (0, top.Select(row => row.Cells.Length).FirstOrDefault(), 0);
    }
}
