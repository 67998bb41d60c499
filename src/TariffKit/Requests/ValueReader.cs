namespace TariffKit;

/// <summary>Turns an untyped value into what a field stores. It never guesses at a culture.</summary>
internal static class ValueReader
{
    public static string Write(object? value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        DateTime date => Phrase.Date(date),
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        RequestNumber number => number.Text,
        RequestObject => "{…}",
        List<object?> => "[…]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public static TariffError? ReadNumber(TariffField field, string path, object value, out decimal number)
    {
        if (field.Type == TariffFieldType.Choice)
        {
            string id = Write(value).Trim();
            number = value is Enum member ? NumberOf(member, field) : field.ChoiceNumber(id);
            number = number == 0 && value is not Enum ? DirectionOf(id, field) : number;
            return number == 0 ? Errors.NotAChoice(path, id, field) : null;
        }

        if (field.Type == TariffFieldType.Boolean)
        {
            bool? flag = value as bool? ?? (value is string text && bool.TryParse(text, out bool parsed) ? parsed : null);
            number = flag == true ? 1 : 0;
            return flag is null ? Errors.WrongType(path, Write(value), new LocalizedText("true or false", "true или false")) : null;
        }

        if (value is decimal given)
        {
            number = given;
            return null;
        }

        return DecimalText.Read(Write(value).Trim(), out number) switch
        {
            NumberSyntax.Exact => null,
            NumberSyntax.Inexact => Errors.WrongType(
                path, Write(value), Phrase.Of("a number of at most 28 digits and 28 decimals: {0}", "число не длиннее 28 цифр и 28 знаков после запятой: {0}", field.AllowedText), field.Allowed),
            _ => Errors.WrongType(
                path, Write(value), Phrase.Of("a number, with a point before any decimals: {0}", "число, с точкой перед дробной частью: {0}", field.AllowedText), field.Allowed),
        };
    }

    public static TariffError? ReadDate(string path, object value, out DateTime date)
    {
#if NET
        value = value is DateOnly day ? day.ToDateTime(default) : value;
#endif
        if (value is DateTime given)
        {
            date = given.Date;
            return null;
        }

        // Serializers write a DateTime at midnight in the second form.
        string[] formats = ["yyyy-MM-dd", "yyyy-MM-dd'T00:00:00'"];
        return DateTime.TryParseExact(Write(value).Trim(), formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out date)
            ? null
            : Errors.WrongType(path, Write(value), new LocalizedText("a date such as 2027-01-31", "дата вида 2027-01-31"));
    }

    // A raise-or-lower factor also goes by its own number, where the tariff states that outright.
    private static int DirectionOf(string text, TariffField field)
    {
        if (field.Origin is not FactorDefinition factor || DecimalText.Read(text, out decimal number) != NumberSyntax.Exact)
        {
            return 0;
        }

        if (number == factor.Raise?.Constant.OrNull)
        {
            return (int)FactorDirection.Raise;
        }

        return number == factor.Lower?.Constant.OrNull ? (int)FactorDirection.Lower : 0;
    }

    // A generated enum has its choice's number and, in PascalCase, its id. Asking for both keeps other enums out.
    private static int NumberOf(Enum member, TariffField field)
    {
        decimal number = Convert.ToDecimal(member, CultureInfo.InvariantCulture);
        return number >= 1 && number <= field.ChoiceList.Length && Letters(field.ChoiceList[(int)number - 1].Id) == Letters(member.ToString()) ? (int)number : 0;
    }

    private static string Letters(string id) => id.Replace("_", "").Replace("-", "").ToUpperInvariant();
}
