using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>What keeps a small file from taking all memory or hours. docs/books.md states each.</summary>
internal static class XlsxLimits
{
    public const int Megabyte = 1_000_000;

    public const long UnpackedBytes = 4_000L * Megabyte;

    /// <summary>Real workbooks unpack to about ten times their size. Up to <see cref="AnyRatioBytes"/>, any ratio is taken.</summary>
    public const int Ratio = 200;

    public const int AnyRatioBytes = 100 * Megabyte;

    public const int Parts = 20_000;

    /// <summary>For a part that is held whole, such as the styles.</summary>
    public const int HeldPartBytes = 32 * Megabyte;

    /// <summary>For one tag and the text after it, which the XML reader holds whole.</summary>
    public const int TagBytes = 4 * Megabyte;

    public const int SharedTexts = 4_000_000;

    public const int SharedCharacters = 80_000_000;

    public const int Merges = 2_000_000;

    public static UnusableInputException Past(string path, LocalizedText what, LocalizedText limit) =>
        new(Texts.XlsxPastLimit.Fill(path, limit, what));
}
