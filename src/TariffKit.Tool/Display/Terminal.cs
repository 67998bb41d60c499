using System.Text;
using Spectre.Console;
using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Display;

/// <summary>The standard streams. Results go to <see cref="Out"/>, and everything said about them to <see cref="Error"/>.</summary>
internal sealed class Terminal(Stream input, Stream output, TextWriter error, bool outputIsScreen = false, bool errorIsScreen = false)
{
    private const int PipeWidth = 100_000;

    public Stream Input { get; } = input;

    public Stream Output { get; } = output;

    public TextWriter Out { get; } = new StreamWriter(output, new UTF8Encoding(false)) { AutoFlush = true, NewLine = "\n" };

    public TextWriter Error { get; } = error;

    public bool OutputIsScreen { get; } = outputIsScreen;

    public bool ErrorIsScreen { get; } = errorIsScreen;

    /// <summary>What --lang has chosen, once the command line is read.</summary>
    public TariffLanguage Language { get; set; }

    public static Terminal OfProcess() =>
        new(
            Console.OpenStandardInput(),
            Console.OpenStandardOutput(),
            Console.Error,
            !Console.IsOutputRedirected,
            !Console.IsErrorRedirected);

    /// <summary>One line for the user. Text from a file cannot steer the terminal through it.</summary>
    public void Tell(string line) => Error.WriteLine(Prose.OneLine(line));

    public void Tell(LocalizedText line) => Tell(line.In(Language));

    /// <summary>For tables and progress. A pipe gets no colours, and no line is wrapped for it.</summary>
    public IAnsiConsole Screen(bool onError)
    {
        bool isScreen = onError ? ErrorIsScreen : OutputIsScreen;
        IAnsiConsole screen = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(onError ? Error : isScreen ? Console.Out : Out),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,

            // Left on, these would switch colours back on in a build server's pipes.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!isScreen)
        {
            screen.Profile.Width = PipeWidth;
            screen.Profile.Capabilities.Unicode = false;
        }

        return screen;
    }
}
