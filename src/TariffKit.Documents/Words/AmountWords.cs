using Humanizer;

namespace TariffKit.Documents.Words;

/// <summary>An amount as a contract spells it: whole units in words, and minor units in figures.</summary>
internal sealed class AmountWords(Wording wording)
{
    private readonly Texts _texts = wording.Texts;

    /// <summary>For an amount of zero or more. Null past 9 × 10^18, for which Humanizer has no words.</summary>
    public string? Of(decimal amount, string currency)
    {
        if (decimal.Truncate(amount) > long.MaxValue)
        {
            return null;
        }

        long whole = (long)amount;
        string decimals = amount.ToString(CultureInfo.InvariantCulture).Split('.').ElementAtOrDefault(1) ?? "";
        string significant = decimals.TrimEnd('0');
        string words = _texts.Currencies.TryGetValue(currency, out CurrencyName? name) && significant.Length <= name.Decimals
            ? Named(whole, significant.PadRight(name.Decimals, '0'), name)
            : Coded(whole, decimals, currency);
        return char.ToUpperInvariant(words[0]) + words.Substring(1);
    }

    private string Named(long whole, string minor, CurrencyName name)
    {
        string units = Spell(whole, name.IsFeminine) + " " + wording.Plural(whole, name.Unit);
        return minor.Length == 0
            ? units
            : Wording.Fill(_texts.WithMinorUnits, units, minor + " " + wording.Plural(long.Parse(minor, CultureInfo.InvariantCulture), name.MinorUnit));
    }

    // As on a cheque. It needs no name for the currency or its parts, and drops no decimal.
    private string Coded(long whole, string decimals, string currency)
    {
        string units = Spell(whole, isFeminine: false);
        return (decimals.Length == 0 ? units : Wording.Fill(_texts.WithFraction, units, decimals, "1" + new string('0', decimals.Length))) + " " + currency;
    }

    private string Spell(long number, bool isFeminine)
    {
        // Humanizer answers in English when it finds no speller for a language, and an app can replace its spellers.
        var culture = new NamedCulture(_texts.Tag.Split('-')[0]);
        if (21L.ToWords(GrammaticalGender.Feminine, culture) != _texts.TwentyOne)
        {
            throw new InvalidOperationException($"Humanizer does not spell numbers in '{culture.Name}', so the amount cannot be put in words.");
        }

        // In English "and" is kept for the minor units. Humanizer's own option for that reaches only the last three digits.
        return number.ToWords(isFeminine ? GrammaticalGender.Feminine : GrammaticalGender.Masculine, culture).Replace(" and ", " ");
    }

    // Humanizer picks a speller by the culture's name alone. A real culture cannot be made under InvariantGlobalization.
    private sealed class NamedCulture(string name) : CultureInfo("")
    {
        public override string Name => name;
    }
}
