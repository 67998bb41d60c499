using System.CommandLine;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var specs = new Argument<string[]>("SPEC")
        {
            Description = "One or more *.tariff.json files, or patterns such as specs/*.tariff.json.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("check", "Give the build's diagnostics for each spec, and run its examples.") { specs };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(specs), terminal));
        return command;
    }

    private static int Run(string[] patterns, Terminal terminal)
    {
        bool failed = false;
        foreach (string path in patterns.SelectMany(Expand).Distinct())
        {
            try
            {
                failed |= !Check(SpecFile.Read(path), terminal.Out);
            }
            catch (UnusableInputException e)
            {
                // One missing file must not hide the other specs' problems.
                terminal.Tell("tariffkit: " + e.Message);
                failed = true;
            }
        }

        return failed ? ExitCode.Unusable : ExitCode.Success;
    }

    private static bool Check(SpecFile file, TextWriter output)
    {
        Diagnostics.Write(file, output);
        int errors = file.Spec.Problems.Count(problem => problem.Rule.IsError), warnings = file.Spec.Problems.Count - errors;
        string verdict = errors > 0 ? Count.Of(errors, "error") : $"valid, {Count.Of(file.Spec.ExampleCount, "example")} passed";
        output.WriteLine($"{file.Path}: {verdict}{(warnings > 0 ? ", " + Count.Of(warnings, "warning") : "")}.");
        return errors == 0;
    }

    // Windows shells leave patterns to the program.
    private static IEnumerable<string> Expand(string pattern)
    {
        string folder = Path.GetDirectoryName(pattern) is { Length: > 0 } given ? given : ".", name = Path.GetFileName(pattern);
        string[] matches = name.AsSpan().ContainsAny('*', '?') && Directory.Exists(folder) ? Directory.GetFiles(folder, name) : [];
        return matches.Length > 0 ? matches.Order(StringComparer.Ordinal) : [pattern];
    }
}
