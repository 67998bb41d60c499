using System.CommandLine;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

internal static class QuoteCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> spec = SharedOptions.Spec();
        var request = new Argument<string>("REQUEST") { Description = "A request in JSON, or - for standard input." };
        var json = new Option<bool>("--json") { Description = "Print the quote, or the errors, as JSON." };
        Option<TariffLanguage> language = SharedOptions.Language("the worksheet, the sheet and the errors");
        var command = new Command("quote", "Price one contract, and print its worksheet or write its calculation sheet.") { spec, request, json, language };
        var sheet = new SheetArguments();
        sheet.AddTo(command);
        command.SetAction(parsed => Run(
            parsed.GetRequiredValue(spec),
            parsed.GetRequiredValue(request),
            sheet.Read(parsed, parsed.GetValue(language)),
            parsed.GetValue(json),
            parsed.GetValue(language),
            terminal));
        return command;
    }

    private static int Run(string spec, string request, SheetOrder? sheet, bool asJson, TariffLanguage language, Terminal terminal)
    {
        Tariff tariff = SpecFile.Load(spec, terminal);
        if (!tariff.TryParseRequest(ReadRequest(request, terminal), out TariffContract? contract, out IReadOnlyList<TariffError> errors)
            || !contract.TryCalculate(out Quote? quote, out errors))
        {
            return Refuse(errors, asJson, language, terminal);
        }

        if (sheet is not null)
        {
            Write(sheet, quote, terminal, spec, request);
        }

        if (asJson || sheet is null)
        {
            terminal.Out.Write(asJson ? quote.ToJson(indented: true) + "\n" : quote.Explain(language));
        }

        return ExitCode.Success;
    }

    private static void Write(SheetOrder sheet, Quote quote, Terminal terminal, params string[] inputs)
    {
        using var file = new OutputFile(sheet.Path, terminal, inputs);
        file.Stream.Write(sheet.BytesOf(quote));
        file.Commit();
        terminal.Tell($"Wrote {sheet.Path}: the premium is {quote}.");

        // The sheet leaves out those that are for the underwriter, who must see them before anyone signs.
        foreach (QuoteWarning warning in quote.Warnings)
        {
            terminal.Tell("Warning: " + Messages.Of([warning], sheet.Options.Language));
        }
    }

    private static int Refuse(IReadOnlyList<TariffError> errors, bool asJson, TariffLanguage language, Terminal terminal)
    {
        if (asJson)
        {
            terminal.Out.WriteLine(RequestText.WriteRefusal(errors));
        }
        else
        {
            foreach (TariffError error in errors)
            {
                terminal.Tell(Messages.Of(error, language));
            }
        }

        return errors.Any(IsNoRequest) ? ExitCode.Unusable : ExitCode.Refused;
    }

    // Not JSON, not an object, or too long: the tariff never saw a contract.
    private static bool IsNoRequest(TariffError error) => error.Field.Length == 0 && error
        is { Code: TariffErrorCodes.MalformedJson or TariffErrorCodes.InvalidValue }
        or { Code: TariffErrorCodes.LimitExceeded, Allowed: not null };

    private static string ReadRequest(string path, Terminal terminal)
    {
        // UTF-16 takes twice the bytes of the same request in UTF-8.
        const int Limit = (2 * RequestText.MaxBytes) + 2;
        string name = path == "-" ? "Standard input" : path;
        using Stream stream = path == "-" ? terminal.Input : InputFile.Open(path);
        byte[] bytes = InputFile.ReadUpTo(stream, Limit) ?? throw new UnusableInputException(
            $"{name} is over the limit of 1 MiB for a request. For many contracts, use 'tariffkit rate'.");
        var memory = new MemoryStream(bytes);
        using var reader =
            new StreamReader(memory, TextEncoding.Detect(memory, name, "Save it as UTF-8."), detectEncodingFromByteOrderMarks: false);
        if (reader.CurrentEncoding.CodePage == TextEncoding.Cyrillic)
        {
            terminal.Tell($"{name} is not Unicode, and is read as windows-1251; if it is in another code page, save it as UTF-8.");
        }

        return reader.ReadToEnd();
    }
}
