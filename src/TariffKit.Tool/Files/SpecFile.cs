using TariffKit.Specs;
using TariffKit.Specs.Problems;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Display;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Files;

/// <summary>A spec as it was read and compiled.</summary>
internal sealed record SpecFile(string Path, string Text, CompiledSpec Spec)
{
    public static SpecFile Read(string path)
    {
        using FileStream stream = InputFile.Open(path);
        string text = SpecText.Read(stream);
        return text.Length <= SpecLimits.Characters
            ? new SpecFile(path, text, SpecCompiler.Compile(text, path))
            : throw new UnusableInputException(Texts.SpecTooLarge.Fill(path, Mention.Characters(SpecLimits.Characters)));
    }

    /// <summary>Whether a build would take it, once its fingerprint was approved.</summary>
    public bool IsSoundButForLock => Spec.Problems.All(problem => !problem.Rule.IsError || problem.Rule == Rule.NotApproved);

    /// <summary>The tariff, if a build would take it: a failing example or a broken lock stops pricing too.</summary>
    public static Tariff Load(string path, Terminal terminal) => Open(path, terminal, file => !file.Spec.HasErrors).Tariff!;

    /// <summary>For reading or weighing a change before it is approved.</summary>
    public static CompiledSpec LoadUnapproved(string path, Terminal terminal) => Open(path, terminal, file => file.IsSoundButForLock);

    /// <summary>For listing a change. Its failing examples are only counted, since they would bury that list.</summary>
    public static CompiledSpec LoadUnproved(string path, Terminal terminal)
    {
        SpecFile file = Read(path);
        if (file.Spec.Tariff is null)
        {
            return Accept(file, terminal, isUsable: false);
        }

        if (file.Spec.HasErrors)
        {
            string rules = string.Join(", ", file.Spec.Problems.Where(problem => problem.Rule.IsError).Select(problem => problem.Rule.Id).Distinct());
            terminal.Tell(Texts.SpecWouldFail.Fill(path, rules));
        }

        return file.Spec;
    }

    private static CompiledSpec Open(string path, Terminal terminal, Func<SpecFile, bool> isUsable)
    {
        SpecFile file = Read(path);
        return Accept(file, terminal, isUsable(file));
    }

    private static CompiledSpec Accept(SpecFile file, Terminal terminal, bool isUsable)
    {
        Diagnostics.Write(file, terminal.Error);
        return isUsable ? file.Spec : throw new UnusableInputException(Texts.SpecHasErrors.Fill(file.Path));
    }
}
