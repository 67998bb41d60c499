using static TariffKit.TariffErrorCodes;

namespace TariffKit.Words;

/// <summary>Faults in one value, whatever it is a value of.</summary>
internal static class Errors
{
    public static TariffError NotAllowed(string path, string code, object shown, string value, string? allowed, LocalizedText allowedText) =>
        new(path, code, Texts.NotAllowed.With(shown, allowedText), value, allowed);

    public static TariffError WrongType(string path, string value, LocalizedText expected, string? allowed = null) =>
        new(path, InvalidValue, Texts.WrongType.With(Phrase.Excerpt(value), expected), Phrase.Excerpt(value), allowed);

    public static TariffError Duplicate(string path) => new(path, DuplicateField, Texts.GivenTwice);

    public static TariffError TooMuch(string path, int limit, LocalizedText unit) =>
        new(path, LimitExceeded, Texts.OverLimit.With(unit.With((decimal)limit)), allowed: "<= " + DecimalText.Write(limit));

    public static void ThrowIf(TariffError? error)
    {
        if (error is not null)
        {
            throw new TariffException(error);
        }
    }
}
