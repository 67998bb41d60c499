namespace TariffKit.Model;

/// <summary>The words that a spec gives one of its parts. None of them affects a premium.</summary>
/// <param name="Fallback">The title when the spec gives none.</param>
internal sealed record Label(LocalizedText Fallback)
{
    public LocalizedText? OwnTitle { get; init; }
    public LocalizedText? Source { get; init; }
    public LocalizedText? Note { get; init; }
    public string[] Aliases { get; init; } = [];

    public LocalizedText Title => OwnTitle ?? Fallback;
}
