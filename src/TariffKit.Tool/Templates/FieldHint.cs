using TariffKit.Contracts;
using TariffKit.Model;
using TariffKit.Numbers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;
using FieldRole = TariffKit.Tool.Runtime.FieldRole;

namespace TariffKit.Tool.Templates;

/// <summary>What someone who fills a column needs to know, the most needed first, since a spreadsheet cuts a long hint short.</summary>
internal static class FieldHint
{
    public static string Of(BookField? field, TariffModel tariff, TariffLanguage language) =>
        string.Join(' ', (field is null ? [Texts.PolicyHint] : Sentences(field, tariff)).OfType<LocalizedText>().Select(text => text.In(language)));

    public static LocalizedText Allowed(BookField field) => Texts.HintAllowed.Fill(
        field.Role == FieldRole.Sum && field.Field.Allowed == Limits.SumInsured ? Texts.AnAmountAboveZero : field.Field.AllowedText);

    private static IEnumerable<LocalizedText?> Sentences(BookField field, TariffModel tariff)
    {
        TariffField own = field.Field;
        yield return own.Condition is { } condition ? (own.IsRequired ? Texts.HintRequiredWhen : Texts.HintOnlyWhen).Fill(condition) : null;
        yield return own is { IsRequired: true, Condition: null } ? field.List is null ? Texts.HintRequired : Texts.HintRequiredInRecord : null;
        yield return Allowed(field);
        yield return HasCorridor(field, tariff) ? Texts.HintCorridor : null;
        yield return own.IsRequired ? null : IfEmpty(field);
        yield return field.Record > 0 ? Texts.HintRecordsInOrder : null;
        yield return own.Note;
    }

    private static bool HasCorridor(BookField field, TariffModel tariff) => field.Role == FieldRole.Factor
        ? tariff.FactorOf(field.Field.Origin).Corridor is not null
        : Array.Exists(tariff.Inputs, input => input.Field == field.Field.Origin && input.Corridor is not null);

    private static LocalizedText? IfEmpty(BookField field) => field.Role switch
    {
        FieldRole.Sum => Texts.HintEmptySum,
        FieldRole.Factor => Texts.HintEmptyFactor,
        FieldRole.Reason => Texts.HintReason,
        _ when field.IsTerm => Texts.HintTerm,
        _ when field.IsRetro => Texts.HintRetro,
        _ when field.Field.Origin is { Default.IsGiven: true } input => Texts.HintDefault.Fill(input.Show(input.Default)),
        _ => null,
    };
}
