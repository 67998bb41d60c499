namespace TariffKit.Tool.Tests;

public class HeaderTests : Workspace
{
    [Theory]
    [InlineData("sumInsured.fire,factors.territory")]
    [InlineData(" SUMINSURED.FIRE , Factors.Territory\u00A0")]
    [InlineData("Sum insured: fire,factors_territory")]
    [InlineData("fire,territory")]
    [InlineData("пожар,ТЕРРИТОРИЯ")]
    public void A_field_goes_by_its_path_id_or_title(string header) =>
        Assert.Equal(["2000.00"], Rate($"{header}\n100000,2").Column("premium"));

    [Fact]
    public void Every_kind_of_field_has_a_column_and_no_row_leaks_into_the_next()
    {
        Outcome outcome = Rate("""
            fire,inputs.guards.0.age,guards.1.age,additionalFactors.Flood plain,reasons.Flood plain,territory,reasons.territory,term.start,term.days,retro.since,retro.years
            100000,40,20,1.5,By the river,2,Far,2027-01-01,45,2025-06-01,
            100000,,,,,,,,,,1
            100000,,,,,,Far,,,,
            100000,,20,,,,,,,,
            100000,,,,,,,,,,
            """);

        // 1,000 × 1.1 for a guard of 20 × 1.5 × 2 × 0.3 for two months × 1.2 for two years back.
        Assert.Equal(["1188.00", "1100.00", "1000.00", "", "1000.00"], outcome.Column("premium"));
        Assert.StartsWith("reasons.territory: ", outcome.Column("warning")[2]);
        Assert.StartsWith("inputs.guards.0: This record is empty", outcome.Column("error")[3]);
    }

    [Fact]
    public void Other_columns_are_named_once_and_kept()
    {
        Outcome outcome = Rate("Полис,fire,,client\n007,100,a,b\n008,200,c,d");

        Assert.Equal(0, outcome.Code);
        Assert.Equal(
            [
                "Read as fields: 'fire' as sumInsured.fire.",
                "Not fields, so not priced: 'Полис', C (no header), 'client'.",
                "Assumed for the whole book: no term column: 12 months; no retro column: no retroactive period; "
                + "no column for inputs.alarm: no; no column for inputs.walls: brick; no column for inputs.deductiblePercent: 0; "
                + "no column for sumInsured.theft: not insured; no column for factors.territory, factors.theft: not applied.",
                "Priced 2 contracts for 3.00 RUB.",
                "",
            ],
            outcome.Error.Split('\n'));
        Assert.Equal(
            "Полис,fire,,client,premium,premium.fire,premium.theft,error,warning\n007,100,a,b,1.00,1.00,,,\n008,200,c,d,2.00,2.00,,,\n",
            outcome.Out);
    }

    [Theory]
    [InlineData("factors.teritory", "Did you mean 'territory'?")]
    [InlineData("Teritory", "factors.territory")]
    [InlineData("Територия", "factors.territory")]
    [InlineData("factor_territory", "factors.territory")]
    [InlineData("inputs.territory", "factors.territory")]
    [InlineData("Territory code", "factors.territory")]
    [InlineData("Factors territory %", "factors.territory")]
    [InlineData("Start of talks", "term.start")]
    [InlineData("Sum insured", "sumInsured.theft")]
    [InlineData("term", "term.months")]
    [InlineData("inputs.guards", "inputs.guards.0.age")]
    [InlineData("age", "inputs.guards.0.age")]
    [InlineData("protection", "the tariff sets itself")]
    [InlineData("theft", "sumInsured.theft or factors.theft")]
    public void A_header_that_may_mean_a_field_stops_the_run_unless_it_is_kept(string header, string hint)
    {
        string book = $"fire,{header}\n100000,2";

        Rate(book).AssertUnusable($"'{header}'", hint, $"--keep \"{header}\"");
        Assert.Equal(["1000.00"], Rate(book, "--keep", header).Column("premium"));
    }

    [Fact]
    public void Keep_turns_a_field_into_an_own_column() =>
        Assert.Equal(["1000.00"], Rate("fire,Territory\n100000,Moscow", "--keep", "territory").Column("premium"));

    [Fact]
    public void Rows_above_the_header_and_a_keep_that_matches_nothing_are_told_of() =>
        Assert.Matches(
            "^Above the header, so not priced: 2 rows.\n--keep: the book has no column 'zone'.",
            Rate("Title\n\nsumInsured.fire\n100", "--keep", "zone").Error);

    [Fact]
    public void Everyday_headers_stop_none_of_the_five_tariffs()
    {
        const string Headers = "id,policy,Policy No,name,client,broker,agent,note,comment,date,№,Полис,Номер договора,Клиент,ИНН";

        Assert.All(Case.Products, product => Assert.Equal(1, RateUnder(product, Headers + ",term.months\n,1,,,,,,,,,,,,,,12").Code));
    }

    [Theory]
    [InlineData("fire,Пожар\n1,2", "columns A and B are both sumInsured.fire")]
    [InlineData("fire,guards.1.age\n1,2", "none for inputs.guards.0")]
    [InlineData("a,fyre\n1,2", "looks like sumInsured.fire")]
    [InlineData("1,2\n3,4", "no header")]
    [InlineData("fire\n\n", "no contracts")]
    [InlineData("", "is empty")]
    public void An_unusable_header_is_explained(string book, string message) => Rate(book).AssertUnusable(message);

    [Fact]
    public void The_books_own_results_are_never_written_over_unasked()
    {
        const string Book = "Premium,fire,error,premium.fire\n55,100000,old,55";

        Rate(Book).AssertUnusable("'Premium' is in the book already", "--replace-results", "--result-prefix");
        Assert.Equal(
            "Premium,fire,error,premium.fire,premium.theft,warning\n1000.00,100000,,1000.00,,\n", Rate(Book, "--replace-results").Out);
        Assert.Equal(
            "Premium,fire,error,premium.fire,new.premium,new.premium.fire,new.premium.theft,new.error,new.warning\n"
            + "55,100000,old,55,1000.00,1000.00,,,\n",
            Rate(Book, "--result-prefix", "new.").Out);
    }
}
