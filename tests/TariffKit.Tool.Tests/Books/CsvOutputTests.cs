namespace TariffKit.Tool.Tests;

public class CsvOutputTests : WorkbookSpace
{
    private string Book => Workbook([[Text("note"), Text("fire")], [Text("1.5"), "><v>250.5</v>"]]);

    [Theory]
    [InlineData("1.5,250.5,2.51,2.51,,,")]
    [InlineData("1.5;250,5;2,51;2,51;;;", "--separator", "semicolon")]
    [InlineData("1.5;250.5;2.51;2.51;;;", "--separator", ";", "--decimal-mark", "point")]
    [InlineData("1.5,\"250,5\",\"2,51\",\"2,51\",,,", "--decimal-mark", "comma")]
    public void A_workbook_takes_the_chosen_separator_and_mark(string row, params string[] options) =>
        Assert.Equal(row, RateFile(Book, options).Out.Split("\r\n")[1]);

    [Fact]
    public void So_does_csv() =>
        Assert.EndsWith("\n\"a;b\";100;1,00;1,00;;;\n", Rate("note,fire\na;b,100", "--separator", "semicolon").Out);

    [Fact]
    public void A_separator_for_a_workbook_is_refused() =>
        Outcome.Of("rate", Simple, Book, "-o", PathOf("out.xlsx"), "--separator", "tab").AssertUnusable("--separator does not apply");

    [Theory]
    [InlineData("utf-8", "a")]
    [InlineData("windows-1252", "é")]
    public void Letters_that_the_book_cannot_show_make_it_marked_utf8(string encoding, string note)
    {
        string rows = string.Concat(Enumerable.Repeat($"{note};100;\n", 20_000));
        Encoding saved = CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.UTF8;

        Outcome outcome = RateFile(
            Write("book.csv", saved.GetBytes($"note;fire;territory\n{rows}b;100;9\n{rows}")), "--lang", "ru", "--encoding", encoding);

        Assert.Equal(Encoding.UTF8.GetPreamble(), outcome.Bytes[..3]);
        Assert.Equal(40_000, outcome.Column("note", ";").Count(text => text == note));
        Assert.Contains("Значение 9 недопустимо", outcome.Column("error", ";")[20_000]);
    }

    [Fact]
    public void Windows_1251_holds_russian_results() => Assert.Contains(
        "Значение 9 недопустимо",
        Windows1251.GetString(RateFile(Write("book.csv", Windows1251.GetBytes("Пожар;Территория\n100;9")), "--lang", "ru").Bytes));

    [Theory]
    [InlineData(",", "x;=4+4;", "x;'=4+4;")]
    [InlineData(",", "x; =4;@A1;-2+3", "x;' =4;'@A1;'-2+3")]
    [InlineData(";", "x,+4+4", "x,'+4+4")]
    [InlineData(";", "x\n=4", "x\n'=4")]
    [InlineData(";", "Иванов, +7 999", "Иванов, +7 999")]
    [InlineData(";", "-", "-")]
    public void Text_stays_text_under_the_other_separator_too(string separator, string text, string written)
    {
        Outcome first = Rate($"fire{separator}note\n100{separator}\"{text}\"");

        Assert.Equal([written], first.Column("note", separator));
        Assert.Equal([written], Rate(first.Out, "--replace-results").Column("note", separator));
    }

    [Fact]
    public void No_cell_steers_a_terminal()
    {
        Outcome outcome = Rate("fire,\e[2Jnote\n100,\e]0;x\a\n\e[1m,\u009Bb");

        Assert.DoesNotMatch("[\e\a\u009B]", outcome.Out + outcome.Error);
        Assert.Contains(@"\u001B]0;x\u0007", outcome.Out);
    }

    [Theory]
    [InlineData(Time + "><v>0.4375</v>", "10:30")]
    [InlineData(Hours + "><v>1.5</v>", "36:00")]
    [InlineData(Date + "><v>1</v>", "1900-01-01")]
    [InlineData(Date + "><v>46418.5</v>", "2027-01-31 12:00:00")]
    public void A_time_stays_a_time(string cell, string text) =>
        Assert.Equal([text], RateFile(Workbook([[Text("note"), Text("fire")], [cell, Number(100)]])).Column("note"));
}
