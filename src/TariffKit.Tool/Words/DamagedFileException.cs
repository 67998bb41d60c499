namespace TariffKit.Tool.Words;

/// <summary>A fault inside a file. Whoever opened the file adds its name and the cure.</summary>
internal sealed class DamagedFileException(LocalizedText cause) : FormatException(cause.English)
{
    public LocalizedText Cause { get; } = cause;
}
