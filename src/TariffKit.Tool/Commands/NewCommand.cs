using System.CommandLine;
using System.Text;
using TariffKit.Specs;
using TariffKit.Specs.Naming;
using TariffKit.Specs.Reading;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Commands;

internal static class NewCommand
{
    private const string Schema = "tariff.schema.json";

    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "Such as motor-hull, or tariffs/motor-hull for another folder." };
        var command = new Command("new", "Write a small valid spec, NAME.tariff.json, and its schema.") { name };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(name), terminal));
        return command;
    }

    private static int Run(string name, Terminal terminal)
    {
        string path = name.EndsWith(HeadReader.Extension, StringComparison.OrdinalIgnoreCase) ? name : name + HeadReader.Extension;
        string fileName = Path.GetFileName(path), id = fileName[..^HeadReader.Extension.Length].Replace(' ', '-');
        if (!CodeNames.IsId(id))
        {
            throw new UnusableInputException($"The name '{id}' is refused; allowed a letter, and then letters, digits, '_' and '-'.");
        }

        string spec = Resource("starter.jsonc").Replace("{name}", CodeNames.Pascal(id), StringComparison.Ordinal);
        if (SpecCompiler.Compile(spec, fileName).Problems is [var problem, ..])
        {
            throw new UnusableInputException($"The name '{id}' is refused. {problem.Message}");
        }

        if (Path.Exists(path))
        {
            throw new UnusableInputException($"{path} exists already; pick another name, or delete it first.");
        }

        string schema = Path.Combine(Path.GetDirectoryName(path) ?? "", Schema);
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        Write(path, spec, terminal);
        if (!File.Exists(schema))
        {
            Write(schema, Resource(Schema), terminal);
        }
        else if (File.ReadAllText(schema).ReplaceLineEndings() != Resource(Schema).ReplaceLineEndings())
        {
            terminal.Tell($"{schema} differs from this version's schema, and was left as it is.");
        }

        string quoted = path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;
        terminal.Out.WriteLine($"Edit the spec, and then run: tariffkit check {quoted}");
        return ExitCode.Success;
    }

    private static void Write(string path, string text, Terminal terminal)
    {
        using var file = new OutputFile(path, terminal);
        file.Stream.Write(Encoding.UTF8.GetBytes(text));
        file.Commit();
        terminal.Out.WriteLine($"Wrote {path}");
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
