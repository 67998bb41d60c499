namespace TariffKit.Tool.Tests;

/// <summary>
/// Headers as insurers write them. General liability charges 0.191% for third parties, and 0.4 of that for three months.
/// </summary>
public class NamingTests : Workspace
{
    private const string Liability = "general-liability";

    [Theory]
    [InlineData("Вред третьим лицам;Коэф. территории;Начало;Окончание")]
    [InlineData("Вред третьим лицам, руб.;Коэффициент за территорию;Дата начала;Дата окончания")]
    [InlineData("Страховая сумма: вред третьим лицам (руб.);К-т территории;Начало действия договора;Конец действия договора")]
    [InlineData("Секция 1;Территория деятельности / поставок;Срок страхования с;Срок страхования по")]
    [InlineData("СС по риску «Вред третьим лицам», ₽;Территория;ДатаНачала;Дата окончания (дд.мм.гггг)")]
    [InlineData("third_party;Territory factor;start_date;end_date")]
    [InlineData("Third party sum insured, RUB;Territory coefficient;Inception date;Expiry")]
    [InlineData("sum_insured_third_party;territory;Effective from;Valid until")]
    public void The_usual_names_are_read(string headers) =>
        Assert.Equal(["1146,00"], RateUnder(Liability, $"Полис;{headers}\nA-1;1000000;1,5;01.01.2027;31.03.2027").Column("premium", ";"));

    [Theory]
    [InlineData("Срок страхования, мес.", "3", "764,00")]
    [InlineData("Срок договора (месяц)", "3", "764,00")]
    [InlineData("Кол-во месяцев", "3", "764,00")]
    [InlineData("Duration (months)", "3", "764,00")]
    [InlineData("Начало;Срок действия в днях", "01.01.2027;90", "764,00")]
    [InlineData("Ретроактивный период (лет)", "2", "2101,00")]
    [InlineData("Начало;Окончание;Ретродата", "01.01.2027;31.12.2027;01.01.2025", "2101,00")]
    [InlineData("Начало;Окончание;Дата начала ретроактивного периода", "01.01.2027;31.12.2027;01.01.2025", "2101,00")]
    [InlineData("From;To;retro_date", "01.01.2027;31.12.2027;01.01.2025", "2101,00")]
    [InlineData("Коэф. территории;Обоснование: Территория", "2;Далеко", "3820,00")]
    public void So_are_those_of_the_terms_length_and_of_the_retroactive_period(string headers, string cells, string premium) =>
        Assert.Equal([premium], RateUnder(Liability, $"thirdParty;{headers}\n1000000;{cells}").Column("premium", ";"));

    // The one risk costs 0.94%.
    [Theory]
    [InlineData("Страховая сумма, руб.", "1000000")]
    [InlineData("Общая страховая сумма в рублях", "1000000")]
    [InlineData("Cтраховая сумма", "1000000")]
    [InlineData("Лимит ответственности", "1000000")]
    [InlineData("Sum insured (RUB)", "1000000")]
    [InlineData("Страховая сумма, тыс. руб.", "1000")]
    [InlineData("liability, млн ₽", "1,0")]
    public void A_tariffs_only_sum_needs_no_name_of_a_risk(string header, string sum) =>
        Assert.Equal(["9400,00"], RateUnder("security-liability", $"Полис;{header}\nA-1;{sum}").Column("premium", ";"));

    [Theory]
    [InlineData("Страховая сумма, USD")]
    [InlineData("Sum insured: liability, $")]
    [InlineData("Страховая сумма, долл. США")]
    public void A_header_in_another_currency_stops_the_run(string header) =>
        RateUnder("security-liability", $"Полис;{header}\nA-1;100").AssertUnusable("another currency", "RUB");

    // 25,000,000 × 0.8% × 2 × 1.5 × 0.9; 1,000,000 × 0.1278% × 1.35 × 0.9 × 1.2; 1,000,000 × 0.94% × 2 × 0.5; 1,000,000 × 0.55% × 2.
    [Theory]
    [InlineData(
        "hazardous-facility",
        "victims;Тип опасного объекта;Материально техническое оснащение;Наличие франшизы",
        "25000000;2;1,5;0,9",
        "540000,00")]
    [InlineData(
        "machinery-breakdown",
        "Поломка СТ;business;category;К5;K 6;К14 Тип и уровень покрытия",
        "1000000;нет;individual;1,35;0,9;raise",
        "1863,32")]
    [InlineData("security-liability", "liability;Категория охранных предприятий;Перечень исключений", "1000000;2;0,5", "9400,00")]
    [InlineData("employee-crime", "Имущество;Сведения о персонале", "1000000;2", "11000,00")]
    public void The_documents_own_names_are_read(string product, string headers, string cells, string premium) =>
        Assert.Equal([premium], RateUnder(product, $"{headers}\n{cells}").Column("premium", ";"));

    [Theory]
    [InlineData("Зона территориальная", "1,5", "factors.territory")]
    [InlineData("Скидка за франшизу", "0,9", "factors.deductible")]
    [InlineData("Коэф. региона", "1,5", "factors.industry")]
    [InlineData("К7", "1,5", "factors.industry")]
    [InlineData("Лимит по отзыву", "500000", "sumInsured.recall")]
    [InlineData("Период действия", "01.01.2027 - 31.03.2027", "term.start")]
    [InlineData("Плановое окончание", "31.03.2027", "term.end")]
    [InlineData("Продолжительность", "6 мес.", "term.months")]
    [InlineData("Staff headcounts", "1,2", "factors.headcount")]
    public void A_column_that_shares_a_word_with_a_missing_field_and_suits_it_stops_the_run(string header, string cell, string field)
    {
        string book = $"thirdParty;{header}\n{string.Concat(Enumerable.Repeat("1000000;\n", 60))}1000000;{cell}";

        RateUnder(Liability, book).AssertUnusable($"'{header}'", $"--map \"{header}={field}\"", $"--keep \"{header}\"");
        Assert.Equal("1910,00", RateUnder(Liability, book, "--keep", header).Column("premium", ";")[^1]);
    }

    [Theory]
    [InlineData("Дата договора", "15.12.2026")]
    [InlineData("Адрес", "Москва, Тверская 1")]
    [InlineData("Площадь территории", "2500")]
    [InlineData("Регион поставок", "Урал")]
    [InlineData("Сумма премии", "1910")]
    [InlineData("Премия за отзыв", "5610")]
    [InlineData("Номер поставки", "2")]
    [InlineData("Месяц", "3")]
    [InlineData("Начало", "01.01.2027")]
    [InlineData("From;To", "Moscow;Kazan")]
    [InlineData("Начало;Дата договора", "01.01.2027;15.12.2026")]
    [InlineData("factors.territory;Территория поставок", "1;Урал")]
    [InlineData("term.start;term.end;Начало;Дней", "01.01.2027;31.12.2027;05.05.2020;7")]
    public void Other_columns_neither_stop_the_run_nor_change_the_premium(string headers, string cells)
    {
        Outcome outcome = RateUnder(Liability, $"thirdParty;{headers}\n1000000;{cells}");

        Assert.Equal(["1910,00"], outcome.Column("premium", ";"));
    }

    [Fact]
    public void Usual_words_in_a_title_do_not_make_it_the_header() =>
        Assert.EndsWith("\n100;a;1,00;1,00;;;\n", Rate("Начало периода;01.01.2027;Конец периода;31.03.2027\nfire;id\n100;a").Out);

    [Fact]
    public void A_start_is_not_passed_over_beside_a_column_that_may_be_its_end() =>
        Assert.StartsWith(
            "term.end: ", RateUnder(Liability, "thirdParty;Начало;Финиш\n100;01.01.2027;31.03.2027").Column("error", ";")[0]);

    [Fact]
    public void Two_names_of_a_field_with_different_values_stop_the_run() =>
        RateUnder(Liability, "thirdParty;territory;Коэф. территории\n100;1,2;1,5").AssertUnusable("B and C are both factors.territory");

    [Fact]
    public void A_computed_factors_label_stops_the_run_unless_its_input_is_there()
    {
        RateUnder("machinery-breakdown", "breakdown;business;category;К11\n1000000;нет;individual;0,8")
            .AssertUnusable("factors.deductible");
        Assert.Equal(
            ["1022,40"],
            RateUnder("machinery-breakdown", "breakdown;business;category;К11;Франшиза (%)\n1000000;нет;individual;0,8;2")
                .Column("premium", ";"));
    }

    [Fact]
    public void A_records_field_goes_by_its_aliases()
    {
        string spec = Edit("a.json", ("\"type\": \"integer\"", "\"aliases\": [\"Возраст\"], \"type\": \"integer\""));

        Assert.Equal(["1.10"], Outcome.Of("rate", spec, Write("book.csv", "fire,guards.0.Возраст\n100,20"), "-o", "-").Column("premium"));
    }

    [Fact]
    public void Map_gives_any_column_a_field() => Assert.Equal(
        ["2000,00"],
        Rate("ЛО, тыс.;a=b\n100;2", "--map", "ло, тыс.=sumInsured.fire", "--map", "a=b=Территория").Column("premium", ";"));

    [Theory]
    [InlineData("ЛО", "allowed HEADER=FIELD")]
    [InlineData("ЛО=sumInsured.fyre", "Did you mean 'fire'?")]
    [InlineData("ЛО=theft", "sumInsured.theft or factors.theft")]
    [InlineData("ЛО=fire", "both sumInsured.fire")]
    [InlineData("Зона=territory", "no column 'Зона'")]
    public void A_map_that_cannot_hold_stops_the_run(string pair, string message) =>
        Rate("fire;ЛО\n100;2", "--map", pair).AssertUnusable(message);

    [Fact]
    public void Json_lines_have_the_same_names_and_checks()
    {
        string book = Write("book.jsonl", """{"ЛО": 100000, "start_date": "2027-01-01", "end_date": "2027-02-28"}""");
        Outcome outcome = RateFile(book, "--map", "ЛО=fire");

        Assert.Contains("\"premium\":300.00", outcome.Out);
        Assert.DoesNotContain("12 months", outcome.Error);
        RateFile(Write("book.jsonl", "{\"fire\": 1, \"Коэф. зоны\": null}\n{\"fire\": 1, \"Коэф. зоны\": 2}"))
            .AssertUnusable("line 2", "--map");
    }

    // 5 × 3 is held at 10, so 1,000,000 × 0.8% gives 80,000.
    [Fact]
    public void A_clamped_coefficient_shows_as_a_warning()
    {
        Outcome outcome = RateUnder("hazardous-facility", "victims,policyholder,other\n1000000,5,3\n1000000,5,2");

        Assert.Equal(["80000.00", "80000.00"], outcome.Column("premium"));
        Assert.Equal(["The resulting coefficient, 15, is clamped: held at the tariff's bound, 10.", ""], outcome.Column("warning"));
    }
}
