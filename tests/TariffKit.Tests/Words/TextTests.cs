using System.Text.RegularExpressions;
using TariffKit.Words;

namespace TariffKit.Tests;

public class TextTests
{
    [Fact]
    public void Both_languages_show_the_same_parts_and_have_all_their_plural_forms() => Assert.All(typeof(Texts).GetProperties(), property =>
    {
        var text = (LocalizedText)property.GetValue(null);
        Assert.Equal(PartsOf(text.English), PartsOf(text.Russian));
        Assert.All(Regex.Matches(text.English, @"\{\d:[^}]*\}"), plural => Assert.Equal(2, plural.Value.Split('|').Length));
        Assert.All(Regex.Matches(text.Russian, @"\{\d:[^}]*\}"), plural => Assert.Equal(3, plural.Value.Split('|').Length));
    });

    [Theory]
    [InlineData(0, "0 records", "0 записей")]
    [InlineData(1, "1 record", "1 запись")]
    [InlineData(2, "2 records", "2 записи")]
    [InlineData(4, "4 records", "4 записи")]
    [InlineData(5, "5 records", "5 записей")]
    [InlineData(11, "11 records", "11 записей")]
    [InlineData(12, "12 records", "12 записей")]
    [InlineData(14, "14 records", "14 записей")]
    [InlineData(21, "21 records", "21 запись")]
    [InlineData(22, "22 records", "22 записи")]
    [InlineData(111, "111 records", "111 записей")]
    public void A_count_takes_its_form(int count, string english, string russian)
    {
        LocalizedText text = Texts.Records.With(count);
        Assert.Equal((english, russian), (text.English, text.Russian));
    }

    [Fact]
    public void Braces_in_a_part_stay_text() => Assert.Equal("'{0} {1:a|b}'", Texts.Quoted.With("{0} {1:a|b}").English);

    private static string[] PartsOf(string pattern) => [.. Regex.Matches(pattern, @"\{\d\}").Select(part => part.Value).Distinct().Order()];
}
