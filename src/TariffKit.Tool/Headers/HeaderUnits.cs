using TariffKit.Tool.Values;

namespace TariffKit.Tool.Headers;

/// <summary>A header's words, apart from the units among them, as in "Страховая сумма, тыс. руб.".</summary>
/// <param name="Name">The other words.</param>
/// <param name="Currency">A currency's sign or word, if it has one.</param>
/// <param name="Scale">1,000 for thousands, and so on.</param>
internal sealed record HeaderUnits(string[] Name, string? Currency, decimal Scale)
{
    /// <summary>Words that only go with a unit, or show how a date is written.</summary>
    private static readonly HashSet<string> Trailing =
        HeaderWords.Set("в in сша us рф дд мм гг гггг dd mm yy yyyy включительно inclusive");

    public bool IsAmount => Currency is not null || Scale != 1;

    public static HeaderUnits Of(string[] words)
    {
        List<string> name = [];
        string? currency = null;
        decimal scale = 1;
        foreach (string word in words)
        {
            if (currency is null && !char.IsAsciiDigit(word[0]) && Currencies.IsSign(word))
            {
                currency = word;
            }
            else if (scale == 1 && ScaleOf(word) != 1)
            {
                scale = ScaleOf(word);
            }
            else
            {
                name.Add(word);
            }
        }

        while (name.Count > 0 && Trailing.Contains(name[^1]))
        {
            name.RemoveAt(name.Count - 1);
        }

        return new HeaderUnits([.. name], currency, scale);
    }

    private static decimal ScaleOf(string word) => word switch
    {
        "тыс" or "тысяч" or "тысячи" or "тысячах" or "thousand" or "thousands" or "000" => 1_000,
        "млн" or "миллионов" or "миллионах" or "million" or "millions" or "mln" => 1_000_000,
        "млрд" or "billion" or "billions" or "bn" => 1_000_000_000,
        _ => 1,
    };
}
