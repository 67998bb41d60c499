using System.Text.Json;
using TariffKit.CompilerServices;
using TariffKit.Json;
using TariffKit.Numbers;

namespace TariffKit.Tool.Runtime;

/// <summary>Requests and refusals as JSON text, by the runtime's own limits and wording.</summary>
internal static class RequestText
{
    public const int MaxBytes = Limits.RequestBytes;

    /// <summary>Returns the fault, if any.</summary>
    public static TariffError? Parse(string text, out JsonElement root) => JsonText.Parse(text, MaxBytes, out root);

    public static TariffError NotUnicode() => JsonText.NotUnicode();

    public static string WriteRefusal(IReadOnlyList<TariffError> errors) => JsonWriting.Write(
        true, writer => TariffJsonConverter.Refusals.Write(writer, new TariffException(errors), JsonSerializerOptions.Default));
}
