using System.Buffers;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Values;

/// <summary>The signs and words by which people mark an amount's currency.</summary>
internal static class Currencies
{
    private const string Dollars = "USD CAD AUD NZD SGD HKD MXN ARS CLP COP TWD";

    private static readonly SearchValues<char> NumberStart = SearchValues.Create("0123456789-−+");

    /// <summary>Currencies, and the signs that any of them may go by.</summary>
    private static readonly (string Codes, string Signs)[] Known =
    [
        ("RUB", "₽ rur 643 810"),
        ("RUB BYN", "р руб рубль рубля рубли рублей рублях rouble roubles ruble rubles"),
        (Dollars, "$ долл доллар доллара доллары долларов долларах dollar dollars"),
        ("USD", "us$ 840"),
        ("EUR", "€ евро euro euros 978"),
        ("GBP", "£ фунт фунтов фунтах 826"),
        ("CNY JPY", "¥ ￥"),
        ("CNY", "元 rmb юань юаня юани юаней юанях yuan 156"),
        ("KZT", "₸ тг тенге tenge 398"),
        ("BYN", "br byr 933"),
        ("UAH", "₴ грн гривен 980"),
        ("CHF", "франк франков 756"),
        ("INR", "₹"), ("TRY", "₺"), ("KRW", "₩"), ("ILS", "₪"), ("GEL", "₾"), ("AZN", "₼"), ("AMD", "֏"), ("PLN", "zł"), ("CZK", "kč"),
        ("SEK NOK DKK", "kr"),
        ("AED UZS KGS TJS BRL ZAR HUF", ""),

        // "Conventional units" stand for some foreign currency.
        ("XXX", "уе"),
    ];

    private static readonly ILookup<string, string> CodesBySign = (
        from known in Known
        from code in known.Codes.Split(' ')
        from sign in known.Signs.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(code)
        select (Sign: sign, Code: code)).ToLookup(pair => pair.Sign, pair => pair.Code, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether this is the sign, word or code of some currency.</summary>
    public static bool IsSign(string text) => KeyOf(text) switch
    {
        [var only] when char.GetUnicodeCategory(only) == UnicodeCategory.CurrencySymbol => true,
        var key => CodesBySign.Contains(key),
    };

    /// <summary>Whether this sign may stand for the currency of this ISO code.</summary>
    public static bool IsOf(string sign, string code) =>
        KeyOf(sign).Equals(code, StringComparison.OrdinalIgnoreCase) || CodesBySign[KeyOf(sign)].Contains(code);

    /// <summary>Whether a text such as "доллар США" names currencies, and none that may be this one.</summary>
    public static bool NamesAnother(string text, string code)
    {
        string[] signs = [.. text.Split([' ', '(', ')', ','], StringSplitOptions.RemoveEmptyEntries).Where(IsSignOrCode)];
        return Array.Exists(signs, sign => !IsOf(sign, code));
    }

    /// <summary>The currency before or after an amount, and the amount without it. Null when there is no such sign.</summary>
    public static string? Split(string text, out string amount)
    {
        amount = Wording.Tidy(text);
        int first = amount.AsSpan().IndexOfAny(NumberStart);
        int end = amount.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        if (first < 0 || end <= first || (first > 0 && end < amount.Length))
        {
            return null;
        }

        string sign = (amount[..first] + amount[end..]).Trim();
        if (!sign.Split(' ').Select((word, index) => index == 0 ? IsSignOrCode(word) : word == "США").All(isKnown => isKnown))
        {
            return null;
        }

        amount = amount[first..end];
        return sign.Split(' ')[0];
    }

    private static bool IsSignOrCode(string text) => IsSign(text) || (text.Length == 3 && text.All(char.IsAsciiLetterUpper));

    private static string KeyOf(string sign) => sign.Replace(".", "", StringComparison.Ordinal).Trim();
}
