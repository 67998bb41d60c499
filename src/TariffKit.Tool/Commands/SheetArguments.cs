using System.CommandLine;
using System.Text;
using TariffKit.Documents;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

/// <summary>The calculation sheet that a command line asks for.</summary>
internal sealed record SheetOrder(string Path, SheetOptions Options, bool IsDocx)
{
    public byte[] BytesOf(Quote quote)
    {
        var sheet = CalculationSheet.For(quote, Options);
        return IsDocx ? sheet.ToDocx() : Encoding.UTF8.GetBytes(sheet.ToHtml());
    }
}

/// <summary>The options of <c>quote</c> that ask for a calculation sheet and fill it in.</summary>
internal sealed class SheetArguments
{
    private static readonly string[] DateForms = ["yyyy-MM-dd", "d.M.yyyy"];

    private readonly Option<string?> _output = SharedOptions.Output("Write the calculation sheet, to a file that ends in .html or .docx.");
    private readonly Option<string?> _number = Text("--number", "The contract's number.");
    private readonly Option<string?> _date = Text("--date", "The contract's date, as 2027-01-31 or 31.01.2027.", "DATE");
    private readonly Option<string?> _annex = Text("--annex", "The sheet's number among the contract's annexes.");
    private readonly Option<string?> _heading = Text("--heading", "A heading in place of the usual one.");
    private readonly Option<string?> _insurer = Text("--insurer", "The insurer's name.");
    private readonly Option<string?> _policyholder = Text("--policyholder", "The policyholder's name.");
    private readonly Option<string?> _insurerSignatory = Text("--insurer-signatory", "Who signs for the insurer.");
    private readonly Option<string?> _policyholderSignatory = Text("--policyholder-signatory", "Who signs for the policyholder.");
    private readonly Option<string?> _decimals = Text(
        "--rate-decimals", $"The decimals of the sheet's rates, 0 to {SheetOptions.MaxRateDecimals}. Default: enough to give the premium.", "N");

    private readonly Option<bool> _allWarnings = new("--all-warnings") { Description = "Put the underwriter's warnings on the sheet too." };

    private Option[] Details =>
        [_number, _date, _annex, _heading, _insurer, _policyholder, _insurerSignatory, _policyholderSignatory, _decimals, _allWarnings];

    public void AddTo(Command command) => Array.ForEach<Option>([_output, .. Details], command.Add);

    /// <summary>Null when no sheet is asked for.</summary>
    public SheetOrder? Read(ParseResult parsed, TariffLanguage language)
    {
        if (parsed.GetValue(_output) is not { } path)
        {
            return Details.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray
                ? throw new UnusableInputException($"{stray.Name} is for the calculation sheet; add -o sheet.html or -o sheet.docx.")
                : null;
        }

        bool isDocx = path.EndsWith(".docx", StringComparison.OrdinalIgnoreCase);
        if (!isDocx && !path.EndsWith(".html", StringComparison.OrdinalIgnoreCase))
        {
            throw new UnusableInputException($"The output '{path}' is refused; a sheet's name must end in .html or .docx. For a PDF, print either.");
        }

        var options = new SheetOptions
        {
            Language = language,
            ContractNumber = parsed.GetValue(_number),
            ContractDate = parsed.GetValue(_date) is { } date ? ReadDate(date) : null,
            AnnexNumber = parsed.GetValue(_annex),
            Heading = parsed.GetValue(_heading),
            Insurer = parsed.GetValue(_insurer),
            Policyholder = parsed.GetValue(_policyholder),
            InsurerSignatory = parsed.GetValue(_insurerSignatory),
            PolicyholderSignatory = parsed.GetValue(_policyholderSignatory),
            RateDecimals = parsed.GetValue(_decimals) is { } decimals ? ReadDecimals(decimals) : null,
            ShowAllWarnings = parsed.GetValue(_allWarnings),
        };
        return new SheetOrder(path, options, isDocx);
    }

    private static Option<string?> Text(string name, string description, string kind = "TEXT") => new(name) { Description = description, HelpName = kind };

    private static DateTime ReadDate(string text) =>
        DateTime.TryParseExact(text, DateForms, CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out DateTime date)
            ? date
            : throw new UnusableInputException($"--date '{text}' is refused; allowed a date such as 2027-01-31 or 31.01.2027.");

    private static int ReadDecimals(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int decimals) && decimals <= SheetOptions.MaxRateDecimals
            ? decimals
            : throw new UnusableInputException($"--rate-decimals '{text}' is refused; allowed 0 to {SheetOptions.MaxRateDecimals}.");
}
