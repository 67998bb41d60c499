namespace TariffKit.Contracts;

/// <summary>Turns an untyped value into what a field stores. It never guesses at a culture.</summary>
internal static class ValueReader
{
    public static string Write(object? value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        DateTime date => Phrase.Date(date),
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        List<object?> => "[…]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public static TariffError? ReadNumber(Field field, string path, object value, out decimal number)
    {
        if (field.Type == TariffFieldType.Choice)
        {
            string id = Write(value).Trim();
            number = value is Enum member ? NumberOf(member, field) : field.ChoiceNumber(id);
            number = number == 0 && value is not Enum ? DirectionOf(id, field) : number;
            return number == 0 ? Checks.NotAChoice(path, id, field) : null;
        }

        if (field.Type == TariffFieldType.Boolean)
        {
            bool? flag = value as bool? ?? (value is string text && bool.TryParse(text, out bool parsed) ? parsed : null);
            number = flag == true ? 1 : 0;
            return flag is null ? Errors.WrongType(path, Write(value), Texts.TrueOrFalse) : null;
        }

        if (value is decimal given)
        {
            number = given;
            return null;
        }

        NumberSyntax syntax = DecimalText.Read(Write(value).Trim(), out number);
        LocalizedText expected = syntax == NumberSyntax.Inexact ? Texts.AShortNumber : Texts.ANumberWithPoint;
        return syntax == NumberSyntax.Exact ? null : Errors.WrongType(path, Write(value), expected.With(field.AllowedText()), field.Allowed());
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
            : Errors.WrongType(path, Write(value), Texts.AnIsoDate);
    }

    // A raise-or-lower factor also goes by its own number, where the tariff states that outright.
    private static int DirectionOf(string text, Field field) =>
        DecimalText.Read(text, out decimal number) == NumberSyntax.Exact ? Array.IndexOf(field.ChoiceValues, number) + 1 : 0;

    // A generated enum has its choice's number and, in PascalCase, its id. Asking for both keeps other enums out.
    private static int NumberOf(Enum member, Field field)
    {
        decimal number = Convert.ToDecimal(member, CultureInfo.InvariantCulture);
        bool isInRange = number >= 1 && number <= field.Choices.Length;
        return isInRange && Letters(field.Choices[(int)number - 1].Id) == Letters(member.ToString()) ? (int)number : 0;
    }

    private static string Letters(string id) => id.Replace("_", "").Replace("-", "").ToUpperInvariant();
}
