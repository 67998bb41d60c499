using Microsoft.Extensions.Primitives;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Forms;

/// <summary>
/// What a posted field gives its path. Text that is not understood is passed on, for the tariff to refuse in its own words.
/// </summary>
internal sealed record FieldValue(string Path, object? Value, TariffError? Fault = null)
{
    public static FieldValue Refused(string path, string code, LocalizedText text, string? value = null) =>
        new(path, null, Faults.Of(path, code, text, value));

    /// <summary>The type is null for a path that is unknown, or that is not one field.</summary>
    public static FieldValue Read(string path, TariffFieldType? type, IReadOnlyList<TariffChoice> choices, PostedField posted)
    {
        if (posted.IsFile)
        {
            return Refused(path, TariffErrorCodes.InvalidValue, Texts.IsFile);
        }

        if (type == TariffFieldType.Boolean && ReadCheckbox(posted.Values) is bool isChecked)
        {
            return new FieldValue(path, isChecked);
        }

        if (posted.Values.Count > 1)
        {
            return Refused(path, TariffErrorCodes.DuplicateField, Texts.Repeated);
        }

        string text = posted.Values.ToString();
        if (posted.IsBlank)
        {
            return new FieldValue(path, null);
        }

        CultureInfo culture = posted.IsInvariant ? CultureInfo.InvariantCulture : CultureInfo.CurrentCulture;
        return type switch
        {
            TariffFieldType.Number or TariffFieldType.Integer or TariffFieldType.NamedNumbers => ReadNumber(path, text.Trim(), culture),
            TariffFieldType.Date => new FieldValue(path, DateNotation.Read(text.Trim(), culture) ?? (object)text),
            TariffFieldType.Choice => new FieldValue(path, ReadChoice(choices, text.Trim())),
            _ => new FieldValue(path, text),
        };
    }

    // A checked box is sent beside the hidden "false" that stands in for it when it is not checked.
    private static bool? ReadCheckbox(StringValues values) => values.ToString().Trim().ToUpperInvariant() switch
    {
        "TRUE" or "ON" or "TRUE,FALSE" or "ON,FALSE" or "FALSE,TRUE" or "FALSE,ON" => true,
        "FALSE" or "OFF" => false,
        _ => null,
    };

    private static FieldValue ReadNumber(string path, string text, CultureInfo culture) =>
        NumberNotation.FindAmbiguity(text, culture.NumberFormat) is { } ambiguity
            ? Refused(path, TariffErrorCodes.InvalidValue, ambiguity, text)
            : new FieldValue(path, NumberNotation.ToInvariant(text, culture.NumberFormat));

    private static string ReadChoice(IReadOnlyList<TariffChoice> choices, string text) =>
        choices.FirstOrDefault(choice => ContractClass.Names(text, choice.Id))?.Id ?? text;
}
