using System.Buffers;

namespace TariffKit.Tool.Values;

internal static class Dash
{
    private static readonly SearchValues<char> Dashes = SearchValues.Create("-‐‑‒–—―−");

    /// <summary>Whether a cell holds only dashes, which people write for "none".</summary>
    public static bool Is(string text) => text.AsSpan().Trim() is { Length: > 0 } rest && !rest.ContainsAnyExcept(Dashes);
}
