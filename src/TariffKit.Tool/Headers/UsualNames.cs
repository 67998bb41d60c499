namespace TariffKit.Tool.Headers;

/// <summary>What insurers' books call the things that every tariff has, in Russian and in English.</summary>
internal static class UsualNames
{
    /// <summary>Words that may stand around the name of a term's part, and change nothing.</summary>
    private static readonly HashSet<string> AroundTerm = HeaderWords.Set(
        "дата день страхования страхового страховой действия действует договора договор полиса срок срока период периода покрытия",
        "ответственности в количество кол во число продолжительность длительность",
        "date day of the policy cover coverage contract insurance term period valid validity risk in number duration length");

    private static readonly HashSet<string> Starts =
    [
        .. HeaderWords.Set("начало начала нач с start starts inception effective from begin beginning commencement"),
        "вступления силу", "вступление силу", "effective from",
    ];

    private static readonly HashSet<string> Ends =
    [
        .. HeaderWords.Set("окончание окончания оконч конец конца истечение истечения завершение завершения по до"),
        .. HeaderWords.Set("end ends ending expiry expiration expires to until till through"),
        "effective to",
    ];

    private static readonly HashSet<string> Months = HeaderWords.Set("мес месяцев месяцы месяцах months mo mos mths");
    private static readonly HashSet<string> Days = HeaderWords.Set("дн дней дни днях сут суток сутки сутках days");
    private static readonly HashSet<string> Years = HeaderWords.Set("лет год года годы годах years yrs");

    private static readonly string[][] Sums =
    [
        .. new[]
        {
            "страховая сумма", "сумма страховая", "страх сумма", "стр сумма", "сумма страхования", "лимит ответственности", "сс",
            "sum insured", "insured sum", "insured amount", "amount insured", "sum assured", "coverage amount", "limit of liability",
            "limit of indemnity", "liability limit", "si", "tsi",
        }.Select(name => Array.ConvertAll(name.Split(' '), HeaderWords.Stem)),
    ];

    private static readonly HashSet<string> AroundSum =
        HeaderWords.Set("общая размер по договору полису риску риск total policy for risk");
    private static readonly HashSet<string> Coefficients = HeaderWords.Set("коэф коэфф коэффициент коэфициент кф coef coeff coefficient");
    private static readonly HashSet<string> AroundCoefficient = HeaderWords.Set("поправочный за по на for of");
    private static readonly HashSet<string> CurrencyColumn = HeaderWords.Set("валюта валюты currency ccy");
    private static readonly HashSet<string> AroundCurrency = HeaderWords.Set("код сс суммы code sum insured");

    /// <summary>The path of the term's or the retroactive period's part that these words name. Null for none.</summary>
    public static string? PeriodPath(string[] words)
    {
        string? retro = Array.Find(
            words, word => word.StartsWith("ретро", StringComparison.Ordinal) || word.StartsWith("retro", StringComparison.Ordinal));
        string rest = string.Join(' ', words.Where(word => word != retro && !AroundTerm.Contains(word)));
        if (retro is not null)
        {
            bool saysDate = words.Contains("дата") || words.Contains("date") || retro is "ретродата" or "retrodate";
            return rest switch
            {
                _ when Starts.Contains(rest) || rest == "since" || (rest.Length == 0 && saysDate) => "retro.since",
                _ when Years.Contains(rest) => "retro.years",
                _ => null,
            };
        }

        return rest switch
        {
            _ when Starts.Contains(rest) => "term.start",
            _ when Ends.Contains(rest) => "term.end",
            _ when Months.Contains(rest) => "term.months",
            "месяц" or "month" when words.Intersect(["срок", "term", "duration"]).Any() => "term.months",
            _ when Days.Contains(rest) => "term.days",
            _ => null,
        };
    }

    /// <summary>
    /// The words that name a risk in the header of its sum: none in "Sum insured". Null when the header is not of a sum.
    /// </summary>
    public static string[]? RiskOf(string[] words)
    {
        string[] stems = Array.ConvertAll(words, HeaderWords.Stem);
        foreach (string[] sum in Sums)
        {
            if (stems.AsSpan().IndexOf(sum) is int at and >= 0)
            {
                return
                [
                    .. words[..at].Where(word => !AroundSum.Contains(word)), .. words[(at + sum.Length)..].SkipWhile(AroundSum.Contains),
                ];
            }
        }

        return null;
    }

    /// <summary>
    /// The words that name a factor in a header such as "Коэф. территории". Null when the header does not say "coefficient".
    /// </summary>
    public static string[]? FactorOf(string[] words)
    {
        string[]? rest = words switch
        {
            ["к", "т", .. var name] => name,
            ["к" or "k", _, ..] => words[1..],
            [_, .., "factor"] => words[..^1],
            _ => words.Any(Coefficients.Contains) ? [.. words.Where(word => !Coefficients.Contains(word))] : null,
        };
        return rest is null ? null : [.. rest.SkipWhile(AroundCoefficient.Contains)];
    }

    /// <summary>Whether a column says what currency each row's sums are in.</summary>
    public static bool IsCurrency(string[] words) =>
        words.Where(word => !AroundTerm.Contains(word) && !AroundCurrency.Contains(word)).ToArray() is [var only]
            && CurrencyColumn.Contains(only);
}
