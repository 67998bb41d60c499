namespace TariffKit.Tool.Words;

/// <summary>Stops a command over something that the user can mend. Each line names a cause and its cure.</summary>
internal sealed class UnusableInputException(params IReadOnlyList<LocalizedText> lines) : Exception(string.Join('\n', lines))
{
    /// <summary>For what stays English: a spec's diagnostics, and the syntax of the command line.</summary>
    public UnusableInputException(params IReadOnlyList<string> lines)
        : this([.. lines.Select(line => new LocalizedText(line))])
    {
    }

    public IReadOnlyList<LocalizedText> Lines { get; } = lines;
}
