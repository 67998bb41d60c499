namespace TariffKit.Tool.Words;

/// <summary>Stops a command over something that the user can mend. Each line names a cause and its cure.</summary>
internal sealed class UnusableInputException(params IReadOnlyList<string> lines) : Exception(string.Join('\n', lines))
{
    public IReadOnlyList<string> Lines { get; } = lines;
}
