using System.CommandLine;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

/// <summary>The options with which rate and compare read a book and write their results.</summary>
internal sealed class BookOptions
{
    private readonly Option<string[]> _map = new("--map")
    {
        Description = "Read the column with this header as this field, such as \"ЛО=sumInsured.damage\". Repeat for more columns.",
        HelpName = "HEADER=FIELD",
    };

    private readonly Option<string[]> _keep = new("--keep")
    {
        Description = "Copy this column without pricing it, though it looks like a field. Repeat for more columns.",
        HelpName = "HEADER",
    };

    private readonly WordOption<char?> _decimalMark = new(
        "--decimal-mark", "Settles numbers such as 1,000 and 1.000, and is the mark of CSV output.", ("comma", ','), ("point", '.'));

    private readonly WordOption<DateOrder?> _dateOrder = new(
        "--date-order", "Settles dates such as 03/04/2027.", ("dmy", DateOrder.DayFirst), ("mdy", DateOrder.MonthFirst));

    private readonly WordOption<char?> _separator = new(
        "--separator",
        "The separator of CSV output; a Russian Excel needs semicolon. Default: the book's own, else comma.",
        ("comma", ','),
        ("semicolon", ';'),
        ("tab", '\t'),
        ("pipe", '|'));

    private readonly Option<string?> _encoding = new("--encoding")
    {
        Description = "The encoding of a text book, such as cp866. Default: found from the file.",
        HelpName = "NAME",
    };

    private readonly Option<string?> _sheet = new("--sheet")
    {
        Description = "The sheet to price, when several hold contracts.",
        HelpName = "NAME",
    };

    private readonly Option<string?> _prefix = new("--result-prefix")
    {
        Description = "Put this before the headers of the added columns.",
        HelpName = "TEXT",
    };

    private readonly Option<bool> _replace = new("--replace-results")
    {
        Description = "Write over the book's columns that have the headers of the added ones.",
    };

    private readonly Option<bool> _titled = new("--titled-headers")
    {
        Description = "Head the added columns with titles in the language of --lang, such as \"Premium, RUB [rated]\".",
    };

    public BookOptions(Command command)
    {
        foreach (Option option in new Option[] { _map, _keep, _decimalMark, _dateOrder, _separator, _encoding, _sheet, _prefix, _replace, _titled })
        {
            command.Options.Add(option);
        }
    }

    public BookSettings Read(ParseResult parsed, IEnumerable<ResultColumn> results, TariffLanguage language) => new()
    {
        Keep = parsed.GetValue(_keep) ?? [],
        Map = Array.ConvertAll(parsed.GetValue(_map) ?? [], ReadPair),
        DecimalMark = parsed.GetValue(_decimalMark),
        DateOrder = parsed.GetValue(_dateOrder),
        Separator = parsed.GetValue(_separator),
        Encoding = parsed.GetValue(_encoding),
        Sheet = parsed.GetValue(_sheet),
        Language = language,
        Results = [.. results.Select(result => result.Headed(parsed.GetValue(_prefix), parsed.GetValue(_titled) ? language : null))],
        ReplacesResults = parsed.GetValue(_replace),
    };

    // A header may have "=" in it, and a field's path has none.
    private static (string Header, string Field) ReadPair(string pair)
    {
        int at = pair.LastIndexOf('=');
        return at >= 0 && Wording.Tidy(pair[..at]) is [_, ..] header && Wording.Tidy(pair[(at + 1)..]) is [_, ..] field
            ? (header, field)
            : throw new UnusableInputException(Texts.MapIsMalformed.Fill(pair));
    }
}
