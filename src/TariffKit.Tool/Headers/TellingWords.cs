using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Headers;

/// <summary>The words of a name that tell one field from another, as stems. "Date" and "of the contract" tell nothing.</summary>
internal static class TellingWords
{
    /// <summary>Stands for any word or label that says "coefficient".</summary>
    public const string Coefficient = "×";

    /// <summary>From this length, a stem is also found with a slip in it, or as the start of a longer word.</summary>
    private const int Long = 7;

    private static readonly HashSet<string> Empty =
    [
        .. HeaderWords.Set(
            "дата договор полис страхование страховой страхования риск вид тип наличие отсутствие размер уровень количество число",
            "кол лицо год лет три для при или без над под про его только набор сведения информация отношении описание наименование",
            "применение степень характер иные прочие условия значение общая руб",
            "date day policy contract insurance insured cover covered risk kind type level size number name year three the and for",
            "with through during only some last first total other per special nature value").Select(HeaderWords.Stem),
    ];

    /// <summary>A header with one of these is of something else than a tariff prices by.</summary>
    private static readonly HashSet<string> OtherMatters =
    [
        .. HeaderWords.Set("премия взнос комиссия выплата оплата платеж номер № premium commission paid payment id")
            .Select(HeaderWords.Stem),
    ];

    private static readonly HashSet<string> Coefficients = HeaderWords.Set("коэффициент фактор coefficient factor loading");

    public static string[] OfSum { get; } = OfNames(["сумма лимит покрытие стоимость sum amount limit"]);

    public static string[] OfStart { get; } =
        OfNames(["начало вступление срок период действие start inception effective begin period term"]);

    public static string[] OfEnd { get; } =
        OfNames(["окончание конец истечение завершение прекращение end expiry expiration until finish"]);

    public static string[] OfLength { get; } =
        OfNames(["срок период продолжительность длительность мес term period duration length tenor"]);

    public static string[] OfRetro { get; } = OfNames(["ретро ретродата ретропериод ретроактивный retro retroactive"]);

    public static string[] OfNames(IEnumerable<string> names) => [.. names.SelectMany(name => Of(HeaderWords.Of(name))).Distinct()];

    public static string[] OfHeader(string header)
    {
        string[] words = HeaderWords.Of(header);
        if (UsualNames.FactorOf(words) is not null
            || words.Any(word => HeaderWords.IsLabel(word) || Coefficients.Contains(HeaderWords.Stem(word))))
        {
            return [.. Of(words), Coefficient];
        }

        return words.Any(word => OtherMatters.Contains(HeaderWords.Stem(word))) ? [] : [.. Of(words)];
    }

    /// <summary>How many of a header's words are among a field's.</summary>
    public static int CountShared(string[] header, string[] field) =>
        header.Count(word => Array.Exists(field, other => AreAlike(word, other)));

    private static IEnumerable<string> Of(string[] words) => words
        .Where(word => HeaderWords.IsLabel(word) || (word.Length > 2 && char.IsLetter(word[0])))
        .Select(word => word is "месяцев" or "месяцах" or "months" ? "мес" : HeaderWords.Stem(word))
        .Where(stem => !Empty.Contains(stem));

    private static bool AreAlike(string first, string second)
    {
        (string shorter, string longer) = first.Length <= second.Length ? (first, second) : (second, first);
        return first == second || (shorter.Length >= Long && longer.StartsWith(shorter, StringComparison.Ordinal))
            || (longer.Length >= Long && longer.Length - shorter.Length <= 1 && Prose.Distance(first, second) == 1);
    }
}
