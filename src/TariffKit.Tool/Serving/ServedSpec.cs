using System.Security.Cryptography;
using System.Text;
using TariffKit.Specs;
using TariffKit.Specs.Problems;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Files;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Serving;

/// <summary>One version of a spec's file.</summary>
/// <param name="Path">As the user named it.</param>
/// <param name="Text">Null when the file cannot be read.</param>
/// <param name="Spec">What came of that text.</param>
/// <param name="Report">Its diagnostics as <c>check</c> prints them, or why it cannot be read.</param>
internal sealed record ServedSpec(string Path, string? Text, CompiledSpec? Spec, string Report)
{
    /// <summary>Follows from the content, so that an open page also notices what changed between two runs.</summary>
    public string Version { get; } = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(Path + Text + Report)), 0, 8);

    public Tariff? Tariff => Spec?.Tariff;

    /// <summary>Whether it prices, though a build would refuse it.</summary>
    public bool IsDraft => Spec is { Tariff: not null, HasErrors: true };

    public bool IsUnapproved => IsDraft && Spec!.Problems.Any(problem => problem.Rule == Rule.NotApproved);

    public bool FailsExamples => IsDraft && Spec!.Problems.Any(problem => problem.Rule.IsError && problem.Rule != Rule.NotApproved);

    /// <summary>Gives <paramref name="last"/> itself while the file is the same.</summary>
    public static ServedSpec Read(string path, ServedSpec? last)
    {
        string text;
        try
        {
            using FileStream stream = InputFile.Open(path);
            text = SpecText.Read(stream);
        }
        catch (Exception e) when (last is not null && e is UnusableInputException or IOException)
        {
            // An editor that saves by renaming leaves no file for a moment.
            return last.Text is null ? last : new ServedSpec(path, null, null, e.Message + "\n");
        }

        if (text == last?.Text)
        {
            return last;
        }

        var file = new SpecFile(path, text, SpecCompiler.Compile(text, path));
        using var report = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        Diagnostics.Write(file, report);
        return new ServedSpec(path, text, file.Spec, report.ToString());
    }
}
