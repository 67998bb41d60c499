using System.Text.RegularExpressions;

namespace TariffKit.Tool.Tests;

public class WarningTests : Workspace
{
    private const string NoReasons = "The book gives no reasons", Missing = "is applied without a reason";

    private const string Line = """{"car":100,"born":"1980-01-01","schedule":0.9,"term":{"start":"2027-01-01","months":12}""";

    [Fact]
    public void A_book_without_reasons_is_told_so_once()
    {
        Outcome outcome = RateRows("car,schedule", "100,1", "100,0.9", "100,0.8");

        Assert.Equal(["", "", ""], outcome.Column("warning"));
        Assert.Single(Regex.Matches(outcome.Error, NoReasons));
        Assert.Contains("first in row 3. A column such as 'reasons.schedule'", outcome.Error);
        Assert.DoesNotContain("Warned of", outcome.Error);
    }

    [Fact]
    public void Nothing_is_said_where_no_reason_is_needed() => Assert.DoesNotContain(NoReasons, RateRows("car,schedule", "100,1").Error);

    [Fact]
    public void A_book_with_reasons_is_warned_by_row()
    {
        Outcome outcome = RateRows("car,schedule,reasons.schedule", "100,0.9,", "100,0.9,Garage", "100,0.8,");

        Assert.Equal([true, false, true], outcome.Column("warning").Select(text => text.Contains(Missing, StringComparison.Ordinal)));
        Assert.Contains("Warned of 2 rows", outcome.Error);
        Assert.DoesNotContain(NoReasons, outcome.Error);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData(""","reasons":{"schedule":"Garage"}""", 2)]
    [InlineData(""","reasons.schedule":"Garage" """, 2)]
    public void Json_lines_have_reasons_if_even_the_last_has(string last, int warned)
    {
        Outcome outcome = RateWith(Chauffeur, Write("book.jsonl", $"{Line}}}\n\nbroken\n[1]\n{Line}}}\n{Line}{last}}}"));

        Assert.Equal(warned, Regex.Count(outcome.Out, Missing));
        Assert.Equal(warned == 0 ? 1 : 0, Regex.Count(outcome.Error, NoReasons));
    }

    [Fact]
    public void Compare_says_it_once_for_both_editions()
    {
        var outcome = Outcome.Of("compare", Chauffeur, Chauffeur, Book("car,schedule", "100,0.9", "100,0.8"));

        Assert.Single(Regex.Matches(outcome.Error, NoReasons));
        Assert.DoesNotContain("With warnings", outcome.Out);
    }

    [Fact]
    public void A_column_named_like_a_factor_is_told_of_once()
    {
        Outcome outcome = RateRows("car,additionalFactors.Schedule 2", "100,", "100,2", "100,3");

        Assert.Equal(["1.00", "2.00", "3.00"], outcome.Column("premium"));
        Assert.Equal(["", "", ""], outcome.Column("warning"));
        Assert.Single(Regex.Matches(outcome.Error, "In row 3 and .* is named like the tariff's own 'Schedule'"));
    }

    [Fact]
    public void The_specs_own_warnings_stay_on_their_rows()
    {
        Outcome outcome = RateWith(Chauffeur, Book("car,schedule", "6000000,0.9", "100,0.9", "7000000,0.9"), "--lang", "ru");

        Assert.Equal([true, false, true], outcome.Column("warning").Select(text => text.Contains("Нужно согласование", StringComparison.Ordinal)));
        Assert.DoesNotContain("обоснования", outcome.Out);
        Assert.Contains("Предупреждения по 2 строкам", outcome.Error);
    }

    private string Book(string headers, params string[] rows) => Write(
        "book.csv", $"born,term.start,term.months,{headers}\n" + string.Concat(rows.Select(row => $"1980-01-01,2027-01-01,12,{row}\n")));

    private Outcome RateRows(string headers, params string[] rows) => RateWith(Chauffeur, Book(headers, rows));
}
