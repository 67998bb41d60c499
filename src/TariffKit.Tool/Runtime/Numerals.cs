using TariffKit.Words;

namespace TariffKit.Tool.Runtime;

/// <summary>Numbers as plain digits with a point.</summary>
internal static class Numerals
{
    public static string Write(decimal value) => DecimalText.Write(value);

    /// <summary>Without trailing zeros.</summary>
    public static decimal Trim(decimal value) => DecimalText.Trim(value);

    /// <summary>False also for a number that a decimal would have to round.</summary>
    public static bool TryRead(string text, out decimal value) => DecimalText.Read(text, out value) == NumberSyntax.Exact;
}
