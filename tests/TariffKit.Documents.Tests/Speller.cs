namespace TariffKit.Documents.Tests;

/// <summary>Roubles in words, written apart from Humanizer and from the sheet. A Russian noun's form is chosen by the word before it.</summary>
internal static class Speller
{
    private static readonly string[] Ones = (" один два три четыре пять шесть семь восемь девять десять одиннадцать двенадцать тринадцать "
        + "четырнадцать пятнадцать шестнадцать семнадцать восемнадцать девятнадцать").Split(' ');

    private static readonly string[] Tens = "  двадцать тридцать сорок пятьдесят шестьдесят семьдесят восемьдесят девяносто".Split(' ');
    private static readonly string[] Hundreds = " сто двести триста четыреста пятьсот шестьсот семьсот восемьсот девятьсот".Split(' ');
    private static readonly string[] Scales = ["", "", "миллион", "миллиард", "триллион", "квадриллион", "квинтиллион"];

    private static readonly string[] EnglishOnes =
        "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".Split(' ');

    private static readonly string[] EnglishTens = "  twenty thirty forty fifty sixty seventy eighty ninety".Split(' ');
    private static readonly string[] EnglishScales = ["", "thousand", "million", "billion", "trillion", "quadrillion", "quintillion"];

    public static string Russian(long roubles, int kopecks)
    {
        List<string> words = roubles == 0 ? ["ноль"] : [];
        foreach ((int scale, int count) in Thousands(roubles))
        {
            words.AddRange(Small(count).Select(word => (scale, word) switch { (1, "один") => "одна", (1, "два") => "две", _ => word }));
            if (scale > 0)
            {
                words.Add(scale == 1 ? After(words, "тысяча", "тысячи", "тысяч") : Scales[scale] + After(words, "", "а", "ов"));
            }
        }

        return Capital($"{string.Join(' ', words)} {After(words, "рубль", "рубля", "рублей")} {kopecks:00} {After(Small(kopecks), "копейка", "копейки", "копеек")}");
    }

    public static string English(long roubles, int kopecks)
    {
        List<string> words = roubles == 0 ? ["zero"] : [];
        foreach ((int scale, int count) in Thousands(roubles))
        {
            int rest = count % 100;
            words.Add(count >= 100 ? EnglishOnes[count / 100] + " hundred" : "");
            words.Add(rest == 0 ? "" : rest < 20 ? EnglishOnes[rest] : EnglishTens[rest / 10] + (rest % 10 > 0 ? "-" + EnglishOnes[rest % 10] : ""));
            words.Add(EnglishScales[scale]);
        }

        string whole = string.Join(' ', words.Where(word => word.Length > 0));
        return Capital($"{whole} rouble{(roubles == 1 ? "" : "s")} and {kopecks:00} kopeck{(kopecks == 1 ? "" : "s")}");
    }

    private static IEnumerable<(int Scale, int Count)> Thousands(long number) => number.ToString("000000000000000000000", CultureInfo.InvariantCulture)
        .Chunk(3).Select((digits, at) => (Scale: 6 - at, Count: int.Parse(digits, CultureInfo.InvariantCulture))).Where(group => group.Count > 0);

    private static List<string> Small(int count) =>
        [.. new[] { Hundreds[count / 100], Tens[count % 100 / 10], Ones[count % 100 < 20 ? count % 100 : count % 10] }.Where(word => word.Length > 0)];

    private static string After(List<string> words, string one, string few, string many) => words.LastOrDefault() switch
    {
        "один" or "одна" => one,
        "два" or "две" or "три" or "четыре" => few,
        _ => many,
    };

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
