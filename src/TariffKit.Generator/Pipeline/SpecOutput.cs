using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TariffKit.Specs;

namespace TariffKit.Generator.Pipeline;

/// <summary>All that one spec gives, as plain values, so that an unchanged spec is never compiled again.</summary>
internal sealed record SpecOutput(string Path, SpecIdentity? Identity, Position NamePosition, string? Source, EquatableArray<Problem> Problems)
{
    public static SpecOutput Of(AdditionalText file, ProjectOptions options, CancellationToken cancellation)
    {
        try
        {
            return Compile(file.Path, file.GetText(cancellation), options);
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            // An exception that left the generator would drop every other spec's class, with only a warning.
            string cause = $"{e.GetType().Name}: {Phrase.OneLine(e.Message)}";
            return Failed(file.Path, Rule.Internal, $"TariffKit failed on this spec, which is a fault in TariffKit; please report it. {cause}");
        }
    }

    private static SpecOutput Compile(string path, SourceText? text, ProjectOptions options)
    {
        if (text is null)
        {
            const string Cause = "If it exists, it is most likely UTF-16 without a byte-order mark; save it as UTF-8.";
            return Failed(path, Rule.Encoding, "The compiler cannot read this file as text. " + Cause);
        }

        // On Windows the compiler falls back to the machine's code page, so the text would differ between machines.
        if (text.Encoding is not (null or UTF8Encoding or UnicodeEncoding or UTF32Encoding) && text.ToString().Any(c => c > 127))
        {
            return Failed(path, Rule.Encoding, SpecText.CodePageMessage);
        }

        CompiledSpec spec = SpecCompiler.Compile(text.ToString(), path);
        if (spec.Tariff is not { } tariff)
        {
            return new SpecOutput(path, null, Position.Start, null, new(spec.Problems));
        }

        TariffEdition? edition = tariff.Edition;
        var identity = new SpecIdentity(path, spec.Namespace ?? options.RootNamespace, tariff.Name, edition?.Family, edition?.From, edition?.Until);
        string code = ContractEmitter.Emit(spec.Definition!, tariff.Model, identity.Namespace, options.HasNullable);
        return new SpecOutput(path, identity, spec.NamePosition, code, new(spec.Problems));
    }

    private static SpecOutput Failed(string path, Rule rule, string message) =>
        new(path, null, Position.Start, null, new([new Problem(rule, message, Position.Start)]));
}
