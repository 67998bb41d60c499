using TariffKit.Tool.Runtime;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Cells;

/// <summary>The wording of faults in how a cell or a row is written. Whether a value is allowed is the runtime's to say.</summary>
internal static class CellErrors
{
    public static TariffError NotANumber(BookField field, string text) =>
        Faults.Expected(field.Path, text, Texts.ANumber.Fill(field.Field.AllowedText));

    public static TariffError Percent(BookField field, string text, decimal value) =>
        Faults.Expected(field.Path, text, Texts.NoPercent.Fill(value, value / 100));

    public static TariffError Shortened(BookField field, string text) => Faults.Expected(field.Path, text, Texts.AllDigits);

    public static TariffError OtherCurrency(string path, string text, string currency) =>
        Faults.Expected(path, text, Texts.InCurrency.Fill(Prose.Currency(currency)));

    public static TariffError NotADate(BookField field, string text) => Faults.Expected(field.Path, text, field switch
    {
        { IsDateInput: true } when WrittenDate.Read(text).HasShortYear => Texts.AFullYear,
        { Role: FieldRole.TermEnd } => Texts.AnEndDate,
        _ => Texts.ADate,
    });

    public static TariffError NotYesOrNo(BookField field, string text) =>
        Faults.Expected(field.Path, text, Texts.AYesOrNo);

    public static TariffError NotADirection(BookField field, decimal number, decimal[] offered) => Faults.Expected(
        field.Path,
        Prose.Ungrouped(number),
        Texts.ADirection.Fill(
            Prose.JoinAll(" / ", field.Field.Choices.Select(choice => choice.Id == Texts.Raise.English ? Texts.Raise : Texts.Lower)),
            Prose.JoinAll(" / ", offered.Select(Prose.Ungrouped))));

    public static TariffError Uncalculated(BookField field, string text) => Faults.Expected(field.Path, text, Texts.AFormulaValue);

    public static TariffError Merged(BookField field) => Faults.Of(field.Path, TariffErrorCodes.InvalidValue, Texts.Merged);

    public static TariffError SkippedRecord(BookField field) => Faults.Of(
        $"{field.List}.{field.Record - 1}",
        TariffErrorCodes.Required,
        Texts.SkippedRecord);

    public static TariffError Ragged(int cells, int headers) =>
        Faults.Of("", TariffErrorCodes.InvalidValue, Texts.Ragged.Fill(cells, headers));

    public static TariffError MayBeTotal() => Faults.Of("", TariffErrorCodes.InvalidValue, Texts.MayBeTotal);
}
