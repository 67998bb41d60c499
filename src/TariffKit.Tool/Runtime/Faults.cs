using TariffKit.Words;

namespace TariffKit.Tool.Runtime;

/// <summary>Makes the runtime's errors, for faults that only a book can have.</summary>
internal static class Faults
{
    public static TariffError Of(string path, string code, LocalizedText text) => new(path, code, text);

    /// <summary>"'x' is refused; expected …".</summary>
    public static TariffError Expected(string path, string value, LocalizedText expected) => Errors.WrongType(path, value, expected);

    /// <summary>For a value that each language writes in its own way.</summary>
    public static TariffError Expected(string path, LocalizedText value, LocalizedText expected)
    {
        TariffError error = Expected(path, value.English, expected);
        return new(path, error.Code, new LocalizedText(error.Message, Expected(path, value.Russian, expected).Text.Russian), error.Value);
    }
}
