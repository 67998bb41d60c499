using System.Text.RegularExpressions;

namespace TariffKit.Tool.Tests;

public class CompareTests : Workspace
{
    // Fire goes from 1% to 1.1%, theft from 2% to 1%, and the territory's range from [0.5..3] to [0.4..2].
    private const string Book = """
        policy,fire,sumInsured.theft,territory
        A[1],100000,,
        B,300000,,
        C,,100000,
        D,100000,10000,
        E,100000,,3
        F,100000,,0.4
        G,100000,,9
        """;

    private string NewEdition =>
        Edit(
            "new.json",
            ("\"ratePercent\": 1 ", "\"ratePercent\": 1.1 "),
            ("\"ratePercent\": 2", "\"ratePercent\": 1"),
            ("[0.5..3]", "[0.4..2]"));

    [Fact]
    public void Reports_totals_risks_histogram_movers_and_refusals()
    {
        var outcome = Outcome.Of("compare", Simple, NewEdition, Write("book.csv", Book));

        Assert.Equal(1, outcome.Code);
        Assert.All(
            [
                "|Priced by both|4|7,200.00|6,600.00|-600.00|-8.33|", "|Become refused|1|3,000.00||||", "|No longer "
                + "refused|1||440.00|||", "|Refused by both|1|||||",
                "|Fire|5,000.00|5,500.00|+500.00|+10.00|", "|Theft|2,200.00|1,100.00|-1,100.00|-50.00|",
                "|down by over 50%|0||", "|down by over 25% to 50%|1|#", "|no change|1|#", "|up by over 5% to 10%|2|#",
                "|3|B|3,000.00|3,300.00|+300.00|+10.00|\n|2|A[1]|1,000.00|1,100.00|+100.00|+10.00|",
                "|4|C|2,000.00|1,000.00|-1,000.00|-50.00|",
                "|6|E|factors.territory: 3 is refused; allowed 0.4 to 2.|",
            ],
            part => Assert.Contains(part, Squeeze(outcome.Out)));
        Assert.DoesNotContain('\u001B', outcome.Out);
    }

    [Fact]
    public void Top_keeps_the_largest()
    {
        string report = Squeeze(Outcome.Of("compare", Simple, NewEdition, Write("book.csv", Book), "--top", "1").Out);

        Assert.Contains("|3|B|", report);
        Assert.DoesNotContain("A[1]", report);
    }

    [Fact]
    public void Writes_each_row_on_request()
    {
        var outcome = Outcome.Of("compare", Simple, NewEdition, Write("book.csv", Book), "-o", "-");

        Assert.Equal(["1000.00", "3000.00", "2000.00", "1200.00", "3000.00", "", ""], outcome.Column("oldPremium"));
        Assert.Equal(["1100.00", "3300.00", "1000.00", "1200.00", "", "440.00", ""], outcome.Column("newPremium"));
        Assert.Equal(["10.00", "10.00", "-50.00", "0.00", "", "", ""], outcome.Column("changePercent"));
        Assert.Equal(["", "", "-1000.00", "-100.00", "", "", ""], outcome.Column("change.theft"));
        Assert.Contains("Priced by both", outcome.Error);
    }

    [Fact]
    public void Editions_are_compared_whatever_their_dates()
    {
        string old = Edit("old.json", ("\"currency\"", """ "edition": { "id": "a", "until": "2026-12-31" }, "currency" """));
        string next = Edit(
            "next.json",
            ("\"currency\"", """ "edition": { "id": "b", "from": "2027-01-01" }, "adjustments": [{ "add": 50 }], "currency" """));

        var outcome = Outcome.Of("compare", old, next, Write("book.csv", "fire,term.start,term.months\n100000,2026-05-01,12"));

        Assert.Equal(0, outcome.Code);
        Assert.Contains("|Priced by both|1|1,000.00|1,050.00|+50.00|+5.00|", Squeeze(outcome.Out));
        Assert.Contains("|Contract's adjustments and rounding|0.00|50.00|+50.00|", Squeeze(outcome.Out));
        Assert.Contains("whatever dates", outcome.Error);
    }

    [Theory]
    [InlineData("book.csv", "fire,factors.territory,factors.region\n100000,1,2\n100000,2,2")]
    [InlineData("book.jsonl", """
        {"fire": 100000, "factors": {"territory": 1, "region": 2}}
        {"fire": 100000, "factors.territory": 2, "region": 2}
        """)]
    public void The_old_edition_passes_over_a_new_field_and_the_new_refuses_a_dropped_one(string name, string book)
    {
        var outcome = Outcome.Of("compare", Simple, Edit("new.json", ("\"territory\"", "\"region\"")), Write(name, book));

        Assert.Contains("|Priced by both|1|1,000.00|2,000.00|", Squeeze(outcome.Out));
        Assert.Contains("|Become refused|1|2,000.00|", Squeeze(outcome.Out));
        Assert.Contains("new edition only", outcome.Error);
    }

    [Fact]
    public void A_book_is_read_as_rate_reads_it()
    {
        const string Russian = """
            Полис;ЛО;Начало;Окончание
            1;2;3;4
            A-1;100 000 руб.;01.01.2027;28.02.2027 23:59:59
            Итого по филиалу;100 000;;
            """;

        var outcome = Outcome.Of("compare", Simple, NewEdition, Write("book.csv", Russian), "--map", "ЛО=fire");

        Assert.Equal(0, outcome.Code);
        Assert.Contains("|Priced by both|1|300.00|330.00|", Squeeze(outcome.Out));
    }

    [Fact]
    public void A_name_that_only_one_edition_knows_gives_both_the_field()
    {
        string next = Edit("new.json", ("\"allowed\": \"[0.5..3]\"", "\"aliases\": [\"Зона\"], \"allowed\": \"[0.5..3]\""));

        Assert.Contains(
            "|Priced by both|1|2.00|2.00|", Squeeze(Outcome.Of("compare", Simple, next, Write("book.csv", "fire,Зона\n100,2")).Out));
    }

    [Fact]
    public void A_dropped_risk_may_stand_as_zero_or_a_dash()
    {
        string next = Edit("new.json", ("\"theft\": { \"title\": { \"en\"", "\"flood\": { \"title\": { \"en\""));

        string report =
            Squeeze(Outcome.Of("compare", Simple, next, Write("book.csv", "fire,sumInsured.theft\n100,0\n100,-\n100,100")).Out);

        Assert.Contains("|Priced by both|2|2.00|2.00|", report);
        Assert.Contains("|Become refused|1|3.00|", report);
    }

    [Fact]
    public void Two_currencies_are_not_compared() =>
        Outcome.Of("compare", Simple, Edit("new.json", ("RUB", "USD")), Write("book.csv", Book)).AssertUnusable("RUB", "USD");

    private static string Squeeze(string report) => Regex.Replace(report, @" *\| *", "|").ReplaceLineEndings("\n");
}
