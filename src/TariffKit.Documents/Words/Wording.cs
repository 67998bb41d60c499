using System.Text.RegularExpressions;

namespace TariffKit.Documents.Words;

/// <summary>Texts, numbers and dates in the sheet's language, never in the machine's culture.</summary>
internal sealed class Wording(TariffLanguage language)
{
    public const string Ellipsis = "…";

    private static readonly Regex Thousands = new(@"(?<=^-?[0-9]+)(?=([0-9]{3})+(?![0-9]))");

    public Texts Texts { get; } = language == TariffLanguage.Russian ? Russian.Texts : English.Texts;

    public static string Fill(string pattern, params object?[] parts) => string.Format(CultureInfo.InvariantCulture, pattern, parts);

    /// <summary>The decimals that a number is written with, trailing zeros included.</summary>
    public static int DecimalsOf(decimal number) => (decimal.GetBits(number)[3] >> 16) & 0xFF;

    public string Of(LocalizedText text) => text.In(language);

    public string Of(DateTime date) => date.ToString(Texts.DatePattern, CultureInfo.InvariantCulture);

    /// <summary>Every digit of the number, with zeros up to a count of decimals.</summary>
    public string Of(decimal number, int leastDecimals = 0) => Digits(number.ToString(CultureInfo.InvariantCulture), leastDecimals, int.MaxValue);

    /// <summary>Invariant digits, which may end in an ellipsis. More decimals than the most are cut off, and an ellipsis says so.</summary>
    public string Digits(string invariant, int leastDecimals, int mostDecimals)
    {
        string[] parts = invariant.Split('.');
        string decimals = parts.Length > 1 ? parts[1] : "";
        if (!invariant.Contains("E"))
        {
            decimals = decimals.Length > mostDecimals ? decimals.Substring(0, mostDecimals) + Ellipsis : decimals;
            decimals = invariant.Contains(Ellipsis) ? decimals : decimals.PadRight(leastDecimals, '0');
        }

        return Thousands.Replace(parts[0], Texts.GroupMark).Replace('-', '−') + (decimals.Length > 0 ? Texts.DecimalMark + decimals : "");
    }

    public string Plural(long count, string forms) => forms.Split('|')[Texts.PluralForm(count)];

    public string SignOf(string currency) => (Texts.Currencies.TryGetValue(currency, out CurrencyName? name) ? name.Sign : null) ?? currency;
}
