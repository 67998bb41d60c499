using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using TariffKit.AspNetCore.Words;
using TariffKit.Documents;

namespace TariffKit.AspNetCore.Routes;

/// <summary>
/// Gives a contract's calculation sheet. This is the only file that names the types of TariffKit.Documents, which the app may lack.
/// MVC loads every class of this assembly, so none may derive from such a type or hold it in a field.
/// </summary>
internal static class SheetRoute
{
    private const string DocxType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    private static readonly JsonSerializerOptions Options =
        new(JsonSerializerDefaults.Web) { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };

    /// <summary>The packages are released together, and an older copy than this was built against would not load.</summary>
    public static bool IsPresent { get; } =
        Type.GetType("TariffKit.Documents.CalculationSheet, TariffKit.Documents")?.Assembly.GetName().Version
        >= typeof(SheetRoute).Assembly.GetName().Version;

    public static IResult Answer(Tariff tariff, string json, bool isDocx)
    {
        if (Read(json) is not { Request.ValueKind: JsonValueKind.Object, Language: "en" or "ru" } order)
        {
            return PageCall.Refuse("", TariffErrorCodes.MalformedJson, Texts.NotASheetOrder);
        }

        // The sheet is priced anew, and must show the premium that the user saw.
        return order.Fingerprint == tariff.Fingerprint
            ? Write(tariff.ParseRequest(order.Request.GetRawText()).Calculate(), order, isDocx)
            : PageCall.Refuse("", TariffErrorCodes.Conflict, Texts.TariffChanged);
    }

    private static Order? Read(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<Order>(json, Options);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    // Inlined, it would load those types before the check.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IResult Write(Quote quote, Order order, bool isDocx)
    {
        var sheet = CalculationSheet.For(quote, new SheetOptions
        {
            Language = order.Language == "ru" ? TariffLanguage.Russian : TariffLanguage.English,
            ContractNumber = order.Number,
            ContractDate = order.Date?.ToDateTime(default),
            Insurer = order.Insurer,
            Policyholder = order.Policyholder,
        });
        return isDocx ? Results.Bytes(sheet.ToDocx(), DocxType) : Results.Text(sheet.ToHtml(), "text/html; charset=utf-8");
    }

    private sealed record Order(
        JsonElement Request, string? Fingerprint, string? Language, string? Number, DateOnly? Date, string? Insurer, string? Policyholder);
}
