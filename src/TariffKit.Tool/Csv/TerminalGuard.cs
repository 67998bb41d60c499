using System.Buffers;

namespace TariffKit.Tool.Csv;

/// <summary>Keeps a cell from steering the terminal that standard output may end up on.</summary>
internal static class TerminalGuard
{
    /// <summary>The controls that terminals act on, but for tabs and line endings, and the marks that reorder text.</summary>
    private static readonly SearchValues<char> Steering = SearchValues.Create(
    [
        .. "\u0005\a\b\v\f\u000E\u000F\u0011\u0013\e",
        .. Enumerable.Range(0x7F, 0x21).Concat(Enumerable.Range(0x202A, 5)).Concat(Enumerable.Range(0x2066, 4)).Select(code => (char)code),
    ]);

    public static bool Steers(ReadOnlySpan<char> text) => text.ContainsAny(Steering);

    /// <summary>Spells each such character out, as \u001B, so that nothing is lost.</summary>
    public static string Protect(string text) =>
        Steers(text) ? string.Concat(text.Select(c => Steering.Contains(c) ? $"\\u{(int)c:X4}" : c.ToString())) : text;
}
