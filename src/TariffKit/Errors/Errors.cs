using static TariffKit.TariffErrorCodes;

namespace TariffKit;

/// <summary>The wording of faults in one value or field.</summary>
internal static class Errors
{
    public static TariffError OutOfRange(string path, decimal value, ValueSet allowed, LocalizedText allowedText) =>
        NotAllowed(path, TariffErrorCodes.OutOfRange, value, DecimalText.Write(value), allowed.ToString(), allowedText);

    public static TariffError TooManyDecimals(string path, decimal value, ValueSet allowed, LocalizedText allowedText) =>
        NotAllowed(path, TariffErrorCodes.TooManyDecimals, value, DecimalText.Write(value), allowed.ToString(), allowedText);

    public static TariffError NotAllowed(string path, string code, object shown, string value, string? allowed, LocalizedText allowedText) =>
        new(path, code, Phrase.Of("{0} is refused; allowed {1}.", "Значение {0} недопустимо; разрешено: {1}.", shown, allowedText), value, allowed);

    public static TariffError NotAChoice(string path, string value, TariffField field)
    {
        LocalizedText ids = Phrase.List(field.Choices.Select(choice => choice.Id));
        return new(
            path,
            TariffErrorCodes.OutOfRange,
            Phrase.Of(
                "'{0}' is refused; allowed {1}.{2}",
                "Значение «{0}» недопустимо; разрешено: {1}.{2}",
                Phrase.Excerpt(value),
                field.Origin is FactorDefinition ? field.AllowedText : ids,
                Suggestion(Spelling.Nearest(value, field.Choices.Select(choice => choice.Id)))),
            Phrase.Excerpt(value),
            ids.English);
    }

    public static TariffError WrongType(string path, string value, LocalizedText expected, string? allowed = null) => new(
        path,
        InvalidValue,
        Phrase.Of("'{0}' is refused; expected {1}.", "Значение «{0}» недопустимо; ожидается {1}.", Phrase.Excerpt(value), expected),
        Phrase.Excerpt(value),
        allowed);

    public static TariffError Unknown(string path, string? nearest, IEnumerable<string> known) => new(
        path.Length > Limits.NameLength ? Phrase.Excerpt(path) : path,
        UnknownField,
        nearest is null
            ? Phrase.Of("This tariff has no such field; it has {0}.", "В этом тарифе нет такого поля; есть: {0}.", Phrase.List(known))
            : Phrase.Of("This tariff has no such field.{0}", "В этом тарифе нет такого поля.{0}", Suggestion(nearest)));

    public static TariffError Lacks(string section) => new(section, UnknownField, section == "retro"
        ? new LocalizedText("This tariff has no retroactive period.", "В этом тарифе нет ретроактивного периода.")
        : new LocalizedText("This tariff allows no additional factors.", "Этот тариф не допускает дополнительных коэффициентов."));

    public static TariffError ReadFromTariff(string path) => new(
        path, UnknownField, new LocalizedText("The tariff sets this factor itself; it cannot be given.", "Этот коэффициент определяется тарифом; задать его нельзя."));

    public static TariffError Duplicate(string path) => new(
        path, DuplicateField, new LocalizedText("This field is given more than once; give it once.", "Поле задано несколько раз; задайте его один раз."));

    public static TariffError Missing(string path, TariffField field) => new(
        path,
        Required,
        Phrase.Of("'{0}' is required; allowed {1}.", "Нужно указать «{0}»; разрешено: {1}.", field.Title, field.AllowedText),
        allowed: field.Allowed);

    public static TariffError TooMuch(string path, int limit, string english, string russian) => new(
        path, LimitExceeded, Phrase.Of("Over the limit of {0} {1}.", "Превышен предел: {0} {2}.", (decimal)limit, english, russian), allowed: "<= " + DecimalText.Write(limit));

    public static TariffError BadName(string path, string name) => new(
        path,
        InvalidValue,
        Phrase.Of(
            "The name '{0}' is refused; allowed 1 to {1} characters on one line, other than the id of one of the tariff's own factors.",
            "Название «{0}» недопустимо; разрешено от 1 до {1} символов в одну строку, кроме идентификаторов коэффициентов самого тарифа.",
            Phrase.Excerpt(name),
            Limits.NameLength),
        Phrase.Excerpt(name));

    private static LocalizedText? Suggestion(string? nearest) =>
        nearest is null ? null : Phrase.Of(" Did you mean '{0}'?", " Возможно, имелось в виду «{0}».", nearest);
}
