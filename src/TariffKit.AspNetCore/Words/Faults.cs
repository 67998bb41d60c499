using System.Text.Json;
using System.Text.Json.Nodes;

namespace TariffKit.AspNetCore.Words;

/// <summary>Makes this package's own errors, in the same form as the tariff's.</summary>
internal static class Faults
{
    private static readonly TariffJsonContext Json = new([]);

    // JSON is the only public way to make a TariffError.
    public static TariffError Of(string field, string code, LocalizedText text, string? value = null)
    {
        var error = new JsonObject
        {
            ["field"] = field,
            ["code"] = code,
            ["text"] = new JsonObject { ["en"] = text.English, ["ru"] = text.Russian },
        };
        if (value is not null)
        {
            error["value"] = value;
        }

        return (TariffError)error.Deserialize(typeof(TariffError), Json)!;
    }

    public static string InRequestLanguage(this LocalizedText text) => text.In(CultureInfo.CurrentUICulture);
}
