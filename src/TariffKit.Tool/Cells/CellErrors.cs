using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Cells;

/// <summary>The wording of faults in how a cell or a row is written. Whether a value is allowed is the runtime's to say.</summary>
internal static class CellErrors
{
    public static TariffError NotANumber(BookField field, string text) => Faults.Expected(field.Path, text, Texts.Of(
        "a number of up to 28 digits, or an empty cell: {0}", "число не длиннее 28 цифр или пустая ячейка: {0}", field.Field.AllowedText));

    public static TariffError Percent(BookField field, string text, decimal value) => Faults.Expected(field.Path, text, Texts.Of(
        "a number without a percent sign or format, since this may mean {0} or {1}",
        "число без знака и формата процента, так как это может означать {0} или {1}",
        value,
        value / 100));

    public static TariffError Shortened(BookField field, string text) => Faults.Expected(field.Path, text, new LocalizedText(
        "all its digits, which Excel drops in this form; format the column as Number, and save it again",
        "число со всеми цифрами, которые Excel в этой записи отбрасывает; задайте столбцу числовой формат и сохраните снова"));

    public static TariffError OtherCurrency(string path, string text, string currency) => Faults.Expected(path, text, Texts.Of(
        "an amount in the tariff's currency, {0}", "сумма в валюте тарифа, {0}", currency));

    public static TariffError NotADate(BookField field, string text) => Faults.Expected(field.Path, text, field.Role == FieldRole.TermEnd
        ? new LocalizedText(
            "a real date such as 31.01.2027 or 2027-01-31, with no time of day but 23:59:59",
            "существующая дата вида 31.01.2027 или 2027-01-31, без времени или с временем 23:59:59")
        : new LocalizedText(
            "a real date such as 31.01.2027 or 2027-01-31, with no time of day",
            "существующая дата вида 31.01.2027 или 2027-01-31, без времени"));

    public static TariffError NotYesOrNo(BookField field, string text) =>
        Faults.Expected(field.Path, text, new LocalizedText("yes or no, true or false, 1 or 0", "да или нет, ИСТИНА или ЛОЖЬ, 1 или 0"));

    public static TariffError NotADirection(BookField field, decimal number, decimal[] offered) => Faults.Expected(
        field.Path,
        Numerals.Write(number),
        Texts.Of(
            "{0}, or the factor's number for this contract: {1}",
            "{0} или значение коэффициента для этого договора: {1}",
            string.Join(" / ", field.Field.Choices.Select(choice => choice.Id)),
            string.Join(" / ", offered.Select(Numerals.Write))));

    public static TariffError Uncalculated(BookField field, string text) => Faults.Expected(field.Path, text, new LocalizedText(
        "a value, and this formula was saved without one; open the book in Excel and save it",
        "значение, а формула сохранена без него; откройте файл в Excel и сохраните его"));

    public static TariffError Merged(BookField field) => Faults.Of(field.Path, TariffErrorCodes.InvalidValue, new LocalizedText(
        "The cell is merged into another; unmerge them, and give each its own value.",
        "Ячейка объединена с другой; отмените объединение и заполните каждую."));

    public static TariffError SkippedRecord(BookField field) => Faults.Of(
        $"{field.List!.Path}.{field.Record - 1}",
        TariffErrorCodes.Required,
        new LocalizedText(
            "This record is empty and the next is not; fill the records in order, from 0.",
            "Эта запись пуста, а следующая — нет; заполняйте записи по порядку, с 0."));

    public static TariffError Ragged(int cells, int headers) => Faults.Of("", TariffErrorCodes.InvalidValue, Texts.Of(
        "The row has {0} cells and the header has {1}, so values may be missing or in the wrong columns. "
        + "Give every cell, and quote any that holds the separator.",
        "В строке ячеек: {0}, а в заголовке: {1}; значения могли пропасть или сдвинуться. "
        + "Укажите все ячейки, а содержащие разделитель возьмите в кавычки.",
        cells,
        headers));

    public static TariffError MayBeTotal() => Faults.Of("", TariffErrorCodes.InvalidValue, new LocalizedText(
        "This may be a row of totals or a contract. For totals, leave only the sums and the label \"Total:\"; "
        + "for a contract, give its number in a column before its name, and a sum that is not a formula over other rows.",
        "Это может быть и строка итогов, и договор. В итогах оставьте только суммы и подпись «Итого:»; "
        + "у договора укажите номер в столбце перед названием и сумму без формулы по другим строкам."));
}
