namespace TariffKit.Documents.Tests;

public class WordsTests
{
    [Theory]
    [InlineData("3458.03", "RUB", "Три тысячи четыреста пятьдесят восемь рублей 03 копейки", "Three thousand four hundred fifty-eight roubles and 03 kopecks")]
    [InlineData("76.01", "RUB", "Семьдесят шесть рублей 01 копейка", "Seventy-six roubles and 01 kopeck")]
    [InlineData("0", "RUB", "Ноль рублей 00 копеек", "Zero roubles and 00 kopecks")]
    [InlineData("21.22", "USD", "Двадцать один доллар США 22 цента", "Twenty-one US dollars and 22 cents")]
    [InlineData("1.11", "EUR", "Один евро 11 центов", "One euro and 11 cents")]
    [InlineData("2002.05", "CNY", "Две тысячи два китайских юаня 05 фэней", "Two thousand two Chinese yuan and 05 fen")]
    [InlineData("101.01", "KZT", "Сто один тенге 01 тиын", "One hundred one tenge and 01 tiyn")]
    [InlineData("4.40", "BYN", "Четыре белорусских рубля 40 копеек", "Four Belarusian roubles and 40 kopecks")]
    [InlineData("1.02", "GBP", "Один фунт стерлингов 02 пенса", "One pound sterling and 02 pence")]
    [InlineData("12.31", "CHF", "Двенадцать швейцарских франков 31 сантим", "Twelve Swiss francs and 31 centimes")]
    [InlineData("22", "JPY", "Двадцать две японские иены", "Twenty-two Japanese yen")]
    [InlineData("5.021", "KWD", "Пять кувейтских динаров 021 филс", "Five Kuwaiti dinars and 021 fils")]
    [InlineData("21.50", "UAH", "Двадцать один и 50/100 UAH", "Twenty-one and 50/100 UAH")]
    [InlineData("7.005", "BHD", "Семь и 005/1000 BHD", "Seven and 005/1000 BHD")]
    [InlineData("300", "KRW", "Триста KRW", "Three hundred KRW")]
    public void A_currency_has_its_own_words_or_its_code(string amount, string currency, string russian, string english) =>
        Assert.Equal((russian, english), WordsOf(Costing(amount, currency)));

    [Theory]
    [InlineData("41", "RUB", "1", "Сорок один рубль 00 копеек")]
    [InlineData("41.5", "RUB", "0.1", "Сорок один рубль 50 копеек")]
    [InlineData("41.12", "RUB", "0.0001", "Сорок один рубль 12 копеек")]
    [InlineData("41.1234", "RUB", "0.0001", "Сорок один и 1234/10000 RUB")]
    [InlineData("41.5", "JPY", "0.01", "Сорок один и 50/100 JPY")]
    public void A_tariff_may_round_to_another_unit_than_its_currency_and_no_decimal_is_lost(string amount, string currency, string unit, string words) =>
        Assert.Equal(words, WordsOf(Costing(amount, currency, $$""", "rounding": { "unit": {{unit}} }""")).Russian);

    [Fact]
    public void Words_agree_with_an_independent_speller()
    {
        var random = new Random(1);
        long[] amounts =
        [
            .. Enumerable.Range(0, 1100).Select(number => (long)number),
            .. Enumerable.Range(1, 125).Select(number => number * 1_001_000L),
            .. Enumerable.Range(0, 900).Select(at => random.NextInt64((long)Math.Pow(10, 1 + (at % 18)))),
            long.MaxValue,
        ];

        Assert.All(amounts, (roubles, at) => Assert.Equal(
            (Speller.Russian(roubles, at % 100), Speller.English(roubles, at % 100)), WordsOf(Costing($"{roubles}.{at % 100:00}", "RUB"))));
    }

    [Fact]
    public void An_amount_too_large_for_words_gets_a_line_to_write_them_on()
    {
        Quote quote = Costing("9223372036854775808", "RUB");

        Assert.Matches("^_+$", WordsOf(quote).Russian);
        Assert.Contains("Premium: 9,223,372,036,854,775,808.00 RUB", Printed.Of(quote).Lines);
    }

    [Theory]
    [InlineData("ru-RU")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    [InlineData("th-TH")]
    public void Nothing_follows_the_machines_culture(string culture)
    {
        static string[] Both(TariffLanguage language)
        {
            var sheet = CalculationSheet.For(Stored("format-1.1/shop"), new() { Language = language, ContractDate = new DateTime(2027, 1, 15) });
            return [sheet.ToHtml(), Printed.DocumentOf(sheet).ToString()];
        }

        string[] usual = [.. Both(TariffLanguage.English), .. Both(TariffLanguage.Russian)];
        using var scope = new CultureScope(culture);

        Assert.Equal(usual, (string[])[.. Both(TariffLanguage.English), .. Both(TariffLanguage.Russian)]);
    }

    private static Quote Costing(string amount, string currency, string more = "") => Under(
        """ "inputs": { "price": { "type": "number", "required": true } }, "risks": { "any": { "amount": { "of": "price" } } } """ + more,
        $$"""{ "inputs": { "price": {{amount}} } }""",
        currency);

    private static (string Russian, string English) WordsOf(Quote quote) =>
        (After("Сумма прописью: ", Printed.Of(quote, InRussian)), After("In words: ", Printed.Of(quote)));

    private static string After(string label, Printed sheet) => sheet.Lines.Single(line => line.StartsWith(label, StringComparison.Ordinal))[label.Length..];
}
