namespace TariffKit.Tool.Tests;

/// <summary>Rows that are not contracts, and contracts that only look so. Rows are given with "|" between them.</summary>
public class TotalsTests : WorkbookSpace
{
    private const string Two = "Полис;Клиент;fire;term.months|A-1;Альфа;100;12|A-2;Бета;200;12|";

    [Theory]
    [InlineData("Итого;;300;")]
    [InlineData("Итого по филиалу Север;;300;")]
    [InlineData(";ВСЕГО по портфелю:;300;")]
    [InlineData("Север Итог;;300;")]
    [InlineData(";Север Итог;300;")]
    [InlineData("Север;Итого;300;")]
    [InlineData("Общий итог;;300;24")]
    [InlineData("Итого за январь 2027;2 договора;300;")]
    [InlineData("3;Итого;300;")]
    [InlineData(";;300;Итого")]
    [InlineData("Промежуточный итог;;999;")]
    [InlineData("в т.ч. Север;;100;")]
    [InlineData("Всего Север;;300;")]
    [InlineData("Филиал Север, всего;;300;")]
    [InlineData("Итого по ООО «Альфа»;;100;")]
    [InlineData("Subtotal North;;300;")]
    [InlineData(";North Total;300;")]
    [InlineData("Total North branch;;300;")]
    [InlineData("GRAND TOTAL;;300;")]
    [InlineData("Total for March:;;300;")]
    [InlineData("Итого;300")]
    [InlineData(";;300;")]
    public void A_row_of_totals_is_copied_unpriced_and_said_to_be(string row)
    {
        Outcome outcome = RateRows(Two + row);

        Assert.Equal(0, outcome.Code);
        Assert.Equal(["1,00", "2,00", ""], outcome.Column("premium", ";"));
        Assert.Equal("Not priced: a row of totals.", outcome.Column("warning", ";")[2]);
        Assert.Contains("Totals, so copied and not priced: row 4.\n", outcome.Error);
        Assert.Contains("Priced 2 contracts for 3.00 RUB.", outcome.Error);
    }

    // The sum is that of the two rows above, so that arithmetic cannot help.
    [Theory]
    [InlineData(Two + "A-3;Итоговые решения;300;12")]
    [InlineData(Two + "A-3;Total Energies;300;")]
    [InlineData(Two + "A-3;ООО «Итог»;300;12")]
    [InlineData(Two + "A-3;Всего понемногу;300;12")]
    [InlineData(Two + "A-3;Total;300;12")]
    [InlineData(Two + "A-3;Итого;300;12")]
    [InlineData(Two + ";Гамма;300;12")]
    [InlineData("Клиент;fire|Альфа;100|Бета;200|Итоговые решения;300")]
    [InlineData("Клиент;fire|Альфа;100|Бета;200|ООО Итог;300")]
    [InlineData("Клиент;fire|Альфа;100|Бета;200|Итого-Сервис;300")]
    [InlineData("Клиент;fire|Альфа;100|Бета;200|Grand Total Ltd;300")]
    [InlineData("Client;fire;months|Alpha;100;12|Beta;200;12|Total Energies;300;12")]
    [InlineData("Client;fire|Alpha;100|Beta;250|Total Energies;300")]
    [InlineData("№;Client;fire|1;Alpha;100|2;Beta;200|3;Total Energies;300")]
    [InlineData("Client;fire;start;end|Alpha;100;;|Beta;200;;|North Total;300;01.01.2027;31.12.2027")]
    [InlineData("Полис;fire;Примечание|A-1;100;|A-2;200;|A-3;300;Всего по договору два объекта")]
    [InlineData("Клиент;fire;Примечание|Альфа;100;|Альфа;250;|Альфа;300;Всего по договору два объекта")]
    [InlineData("fire;id|100;|200;|300;")]
    public void A_client_with_such_a_word_in_its_name_is_a_contract(string book)
    {
        Outcome outcome = RateRows(book);

        Assert.Equal(0, outcome.Code);
        Assert.Equal("3,00", outcome.Column("premium", ";")[2]);
    }

    [Fact]
    public void Subtotals_and_their_total_leave_the_contracts_alone()
    {
        Outcome outcome = RateRows("Клиент;fire|А;100|Б;200|Север Итог;300|В;400|Юг Итог;400|Север Итог;300|ВСЕГО по портфелю:;700");

        Assert.Equal(0, outcome.Code);
        Assert.Contains("rows 4, 6, 7, 8.", outcome.Error);
        Assert.Contains("Priced 3 contracts for 7.00 RUB.", outcome.Error);
    }

    [Fact]
    public void Totals_may_stand_above_their_contracts() =>
        Assert.Equal(["", "1,00", "2,00"], RateRows("Полис;fire|Север Итог;300|A-1;100|A-2;200").Column("premium", ";"));

    [Fact]
    public void Totals_may_have_the_dates_that_their_contracts_span() => Assert.Equal(
        ["1,00", "2,00", ""],
        RateRows("Филиал;Клиент;fire;start;months|Юг;А;100;01.01.2027;12|Юг;Б;200;01.01.2027;12|Юг;Итого;300;01.01.2027;12")
            .Column("premium", ";"));

    [Theory]
    [InlineData("Client;fire|Alpha;100|Beta;200|Total North;300")]
    [InlineData(Two + "Филиал Север;;300;")]
    [InlineData("Филиал;Клиент;fire|Юг;А;100|Юг;Б;200|Север;Итого;700")]
    public void A_row_that_may_be_either_is_refused(string book) =>
        Assert.StartsWith("This may be a row of totals", RateRows(book).Column("error", ";")[2]);

    [Fact]
    public void One_that_only_resembles_totals_is_priced_with_a_warning()
    {
        Outcome outcome = RateRows("Client;fire;months|Alpha;100;12|Beta;200;12|North;300;");

        Assert.Equal("3,00", outcome.Column("premium", ";")[2]);
        Assert.Contains("looks like a row of totals", outcome.Column("warning", ";")[2]);
    }

    [Theory]
    [InlineData("SUM(B2:B3)", "")]
    [InlineData("SUBTOTAL(9,$B$2:$B$3)", "")]
    [InlineData("ROUND(SUMIF(A2:A3,\"*\",B2:B3),2)", "")]
    [InlineData("B2+B3", "")]
    [InlineData("SUM(C4:D4)", "7.00")]
    [InlineData("SUM(Other!B2:B3)", "7.00")]
    [InlineData("B3", "7.00")]
    [InlineData("B2*7", "7.00")]
    public void A_formula_over_its_own_column_makes_a_row_of_totals(string formula, string premium)
    {
        Outcome outcome = RateFile(Workbook(
            [[Text("policy"), Text("fire")], [Text("A-1"), Number(100)], [Text("A-2"), Number(200)], [">", Formula(formula, 700)]]));

        Assert.Equal(0, outcome.Code);
        Assert.Equal(["1.00", "2.00", premium], outcome.Column("premium"));
    }

    [Fact]
    public void A_formula_that_numbers_the_rows_makes_no_totals() => Assert.Equal(
        ["1.00"], RateFile(Workbook([[Text("№"), Text("fire")], ["><f>SUBTOTAL(3,A$1:A1)</f>", Number(100)]])).Column("premium"));

    [Fact]
    public void A_formula_over_a_tables_column_makes_a_row_of_totals()
    {
        string book = Saved(
            [["policy", "fire"], ["A-1", 100], ["A-2", 200]], sheet => sheet.Range("A1:B3").CreateTable("Policies").ShowTotalsRow = true);
        EditPart(
            book,
            "xl/worksheets/sheet1.xml",
            "</x:sheetData>",
            "<x:row r='5'><x:c r='B5'><x:f>SUBTOTAL(109,Policies[fire])</x:f><x:v>7</x:v></x:c></x:row>$0");

        Assert.Contains("Priced 2 contracts for 3.00 RUB.", RateFile(book).Error);
    }

    [Theory]
    [InlineData("1;2;3;4")]
    [InlineData("А;Б;1;2")]
    [InlineData("(1);(2);(4);(5)")]
    [InlineData("гр. 1;гр. 2;гр. 3;гр. 3а")]
    [InlineData(";1;2;3")]
    public void The_columns_numbers_are_copied_unpriced_on_every_page(string numbers)
    {
        Outcome outcome = RateRows($"Полис;Клиент;fire;term.months|{numbers}|A-1;Альфа;100;12|{numbers}|A-2;Бета;200;12");

        Assert.Equal(0, outcome.Code);
        Assert.Equal(["", "1,00", "", "2,00"], outcome.Column("premium", ";"));
        Assert.Contains("The columns' numbers, so copied and not priced: rows 2, 4.", outcome.Error);
    }

    [Theory]
    [InlineData("№;fire;months|1;200;12", "2,00")]
    [InlineData("№;months;fire|1;2;300", "0,90")]
    [InlineData("№;fire|1;200", "2,00")]
    public void A_first_contract_of_small_numbers_is_priced(string book, string premium) =>
        Assert.Equal([premium], RateRows(book).Column("premium", ";"));

    [Fact]
    public void The_notes_do_not_change_a_second_run()
    {
        Outcome first = RateRows("Полис;fire;months|1;2;3|A-1;100;12|Итого;100;");

        Assert.Equal(first.Out, Rate(first.Out, "--replace-results").Out);
        Assert.Equal(["", "1,00", ""], Rate(first.Out, "--result-prefix", "new.").Column("new.premium", ";"));
    }

    private Outcome RateRows(string rows) => Rate(rows.Replace('|', '\n'));
}
