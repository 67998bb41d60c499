namespace TariffKit.Tool.Tests;

public class TitledHeaderTests : WorkbookSpace
{
    private const string Book = "Полис;Страховая премия, руб.;Пожар\nА;777;1000\n";

    [Theory]
    [InlineData("en", "Premium, RUB [rated]", "Premium of 'Fire', RUB [rated]", "Error [rated]")]
    [InlineData("ru", "Страховая премия, руб. [расчёт]", "Страховая премия по риску «Пожар», руб. [расчёт]", "Причина отказа [расчёт]")]
    public void Results_are_titled_in_the_chosen_language(string language, string premium, string risk, string error)
    {
        Dictionary<string, string> row = Rate(Book, "--titled-headers", "--lang", language).Rows(";")[0];

        Assert.Equal(["10,00", "10,00", "", "777"], [row[premium], row[risk], row[error], row["Страховая премия, руб."]]);
    }

    [Fact]
    public void The_language_alone_changes_no_header() =>
        Assert.Contains(";premium;premium.fire;premium.theft;error;warning\n", Rate(Book, "--lang", "ru").Out);

    [Theory]
    [InlineData("--titled-headers --lang ru", "--titled-headers --lang ru")]
    [InlineData("--titled-headers --lang ru", "--titled-headers")]
    [InlineData("--titled-headers --lang ru", "--lang en")]
    [InlineData("--lang en", "--titled-headers --lang ru")]
    [InlineData("--titled-headers --result-prefix x.", "--result-prefix x.")]
    public void Results_are_renewed_in_place_however_they_were_headed(string first, string second)
    {
        string rated = Rate(Book, first.Split(' ')).Out;
        string changed = rated.Replace(";1000;", ";2000;");

        Rate(changed, second.Split(' ')).AssertUnusable("--replace-results");
        Assert.Equal(changed.Replace("10,00", "20,00"), Rate(changed, [.. second.Split(' '), "--replace-results"]).Out);
    }

    [Fact]
    public void A_workbook_is_rated_again()
    {
        string first = RateToXlsx(Write("book.csv", Book), "--titled-headers", "--lang", "ru");
        string second = RateToXlsx(first, "--titled-headers", "--lang", "ru", "--replace-results");

        Dictionary<string, string> row = RateFile(second, "--replace-results").Rows()[0];
        Assert.Equal((8, "10.00"), (row.Count, row["Страховая премия, руб. [расчёт]"]));
    }

    [Fact]
    public void Risks_that_share_a_title_get_their_ids_and_an_old_title_is_named()
    {
        string spec = Edit("a.json", ("\"en\": \"Theft\"", "\"en\": \"fire\""));
        string rated = Write("b.csv", Rate("sumInsured.fire\n100", "--titled-headers").Out);
        Outcome outcome = RateWith(spec, rated, "--titled-headers", "--replace-results");

        Assert.Equal(["1.00"], outcome.Column("Premium of 'Fire (fire)', RUB [rated]"));
        Assert.Equal([""], outcome.Column("Premium of 'fire (theft)', RUB [rated]"));
        Assert.Contains("may not go with the new premiums: 'Premium of 'Fire', RUB [rated]', 'Premium of 'Theft'", outcome.Error);
    }

    [Fact]
    public void Compare_titles_its_columns_too()
    {
        string[] run = ["compare", Simple, Edit("new.json", ("\"ratePercent\": 1 }", "\"ratePercent\": 1.1 }"))];
        string[] options = ["-o", "-", "--titled-headers", "--lang", "ru", "--replace-results"];
        var first = Outcome.Of([.. run, Write("book.csv", Book), .. options]);

        Assert.Equal(["10,00"], first.Column("Изменение премии, % [расчёт]", ";"));
        Assert.Equal(first.Out, Outcome.Of([.. run, Write("again.csv", first.Bytes), .. options]).Out);
    }
}
