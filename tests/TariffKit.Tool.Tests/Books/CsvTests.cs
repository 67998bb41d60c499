namespace TariffKit.Tool.Tests;

public class CsvTests : Workspace
{
    private const string Results = "premium;premium.fire;premium.theft;error;warning";

    [Theory]
    [InlineData("utf-8", false, ";", "\n")]
    [InlineData("utf-8", true, ";", "\r\n")]
    [InlineData("utf-16", true, "\t", "\r\n")]
    [InlineData("utf-16", false, ";", "\n")]
    [InlineData("utf-16BE", true, "|", "\n")]
    [InlineData("utf-16BE", false, "\t", "\r\n")]
    [InlineData("windows-1251", false, ";", "\r\n")]
    public void A_book_comes_back_in_the_form_it_came_in(string name, bool hasMark, string separator, string newLine)
    {
        Encoding encoding = name == "windows-1251" ? Windows1251 : Encoding.GetEncoding(name);
        byte[] Saved(string text) =>

            [
                .. hasMark
                    ? encoding.GetPreamble()
                    : [], .. encoding.GetBytes(text.Replace(";", separator, StringComparison.Ordinal).ReplaceLineEndings(newLine)),
            ];

        Outcome outcome =
            RateFile(Write("book.csv", Saved("Портфель, 2027\n\nПолис;Пожар;Территория\n007;100\u00A0000;1,25\n;;\n\nЁж;200;\n")));

        Assert.Equal(
            Saved(
                $"Портфель, 2027\n\nПолис;Пожар;Территория;{Results}\n007;100\u00A0000;1,25;1250,00;1250,00;;;\n;;\n\n"
                + "Ёж;200;;2,00;2,00;;;\n"),
            outcome.Bytes);
        Assert.Equal(0, outcome.Code);
    }

    [Fact]
    public void A_sep_line_is_obeyed_and_kept() =>
        Assert.Equal($"sep=;\nfire;{Results}\n250,5;2,51;2,51;;;\n", Rate("sep=;\nfire\n250,5").Out);

    [Theory]
    [InlineData("fire;id\n100;1", ";", "1,00")]
    [InlineData("fire;id\n100;1\n2.5;2", ";", "1.00")]
    [InlineData("fire,id\n100,1\n\"2,5\",2", ",", "1,00")]
    [InlineData("fire\tpaid\n100\t7,25", "\t", "1,00")]
    [InlineData("clause;fire\n4.2;100\n4.3;2,5", ";", "1,00")]
    [InlineData("fire\n100\n2,5", ";", "1,00")]
    public void Results_take_the_books_decimal_mark(string book, string separator, string premium) =>
        Assert.Equal(premium, Rate(book).Column("premium", separator)[0]);

    [Fact]
    public void A_title_that_names_a_field_is_not_the_header() =>
        Assert.Equal($"Fire;\nfire;territory;{Results}\n100;2;2,00;2,00;;;\n", Rate("Fire;\nfire;territory\n100;2").Out);

    [Fact]
    public void Own_text_survives_and_is_never_a_formula()
    {
        string[] texts = ["007", " padded ", "a,\"b\"\r\nc", "x\ry", "-5", "+1.5", "=1+1", "+7 999 123-45-67", "-cmd", "@SUM(A1)", "\t=2"];

        Outcome outcome =
            Rate("note,fire\n" + string.Concat(texts.Select(text => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\",100\n")));

        Assert.Equal([.. texts[..6], .. texts[6..].Select(text => "'" + text)], outcome.Column("note"));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_long_book_keeps_its_order_and_its_quotes(string newLine)
    {
        int[] rows = [.. Enumerable.Range(1, 30_000)];

        Outcome outcome = Rate(string.Join(newLine, rows.Select(row => $"\"{row:D6}\",{row}00").Prepend("policy,fire")));

        Assert.Equal(
            rows.Select(row => $"\"{row:D6}\",{row}00,{row}.00,{row}.00,,,"),
            outcome.Out.TrimEnd().Split(newLine == "\r" ? "\n" : newLine).Skip(1));
    }

    [Fact]
    public void Quotes_inside_a_cell_are_its_text() =>
        Assert.Equal(
            ["ООО \"Ромашка\"", "\"Лютик\" АО", "5\" pipe", "last"],
            Rate("note,fire\nООО \"Ромашка\",100\n\"Лютик\" АО,100\n5\" pipe,100\nlast,100").Column("note"));

    [Theory]
    [InlineData("b,100\n", 2)]
    [InlineData("\"b\",100\n", 2)]
    [InlineData("b,100\n", 400_000)]
    public void A_quote_that_swallows_rows_stops_the_run(string later, int count) =>
        Rate("note,fire\n\"a,100\n" + string.Concat(Enumerable.Repeat(later, count))).AssertUnusable("row 2", "quote");

    [Fact]
    public void A_row_whose_cells_may_have_shifted_is_refused_and_loses_nothing()
    {
        string[] lines = Rate("fire,territory,note\n100,1,2,x\n100\n100,2\n100,2,y,,\n").Out.Split('\n');

        Assert.Matches("^100,1,2,,,,\"The row has 4 cells and the header has 3.*\",,x$", lines[1]);
        Assert.StartsWith("100,,,,,,\"The row has 1 cell and", lines[2]);
        Assert.Equal(["100,2,,2.00,2.00,,,", "100,2,y,2.00,2.00,,,", ""], lines[3..]);
    }

    [Theory]
    [InlineData("", "lines 3 to 5")]
    [InlineData("sep=;\n", "lines 4 to 6")]
    public void Two_stray_quotes_that_join_rows_get_a_warning(string start, string lines)
    {
        Outcome outcome = Rate(start + "id;client;fire\n0;a;100\n1;\"Ромашка;100\n2;Лютик;200\n3;Труба 5\";400\n4;\"Two\nlines\";800");

        Assert.Equal(0, outcome.Code);
        Assert.Contains($"Warned of 1 row:\n  row 3: Quotes join {lines}", outcome.Error);
    }

    [Fact]
    public void Spaces_may_stand_around_quotes()
    {
        Outcome outcome = Rate("id,name,fire\n1, \"Alpha, Inc\", 100\n2, \"Beta\" , \"200\"\n3, \"Gamma\" Ltd,300");

        Assert.Equal(["1.00", "2.00", "3.00"], outcome.Column("premium"));
        Assert.Equal(["Alpha, Inc", "Beta", " \"Gamma\" Ltd"], outcome.Column("name"));
    }

    [Fact]
    public void A_space_may_be_the_stated_separator() => Assert.EndsWith("\na 100 1.00 1.00   \n", Rate("sep= \nown fire\na 100").Out);

    [Fact]
    public void A_row_of_totals_is_not_a_contract() =>
        Assert.Equal(["1.00", "2.00", ""], Rate("policy,fire\nA,100\nB,200\nИтого:,300").Column("premium"));

    [Fact]
    public void Warnings_get_a_column_and_a_count()
    {
        Outcome outcome = Rate("fire,additionalFactors.x\n0.01,\n100,200\n100,");

        Assert.Equal(0, outcome.Code);
        Assert.Collection(
            outcome.Column("warning"),
            text => Assert.Contains("rounds to zero", text),
            text => Assert.Contains("exceeds its sum", text),
            Assert.Empty);
        Assert.Contains("Warned of 2 rows", outcome.Error);
    }

    // Rate asks for a quote only where it knows that a warning can arise, so a new kind must be added to RowPricer.
    [Fact]
    public void An_editions_dates_refuse_or_warn()
    {
        string spec = Edit("a.json", ("\"currency\"", """ "edition": { "id": "b", "from": "2027-01-01" }, "currency" """));

        var outcome = Outcome.Of(
            "rate", spec, Write("book.csv", "fire,start,months\n100,,\n100,2027-01-01,12\n100,2026-12-31,12\n100,,"), "-o", "-");

        Assert.Equal(["1.00", "1.00", "", "1.00"], outcome.Column("premium"));
        Assert.Equal(
            [true, false, false, true],
            outcome.Column("warning").Select(text => text.Contains("no start date", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_bad_byte_far_into_utf8_is_named_and_not_taken_for_another_encoding() =>
        RateFile(
            Write(
                "book.csv",
                [.. Encoding.UTF8.GetBytes("note,fire\n" + string.Concat(Enumerable.Repeat("Ёж,100\n", 20_000))), 0xFF, .. ",100\n"u8]))
            .AssertUnusable("line 20002", "FF", "--encoding");

    [Fact]
    public void Windows_1251_is_found_far_into_a_file()
    {
        Outcome outcome = RateFile(
            Write(
                "book.csv",
                Windows1251.GetBytes("fire,walls\n" + string.Concat(Enumerable.Repeat("100,brick\n", 20_000)) + "100,Лёгкое дерево\n")));

        Assert.EndsWith("100,Лёгкое дерево,2.00,2.00,,,\n", Windows1251.GetString(outcome.Bytes));
        Assert.Contains("read as windows-1251", outcome.Error);
    }

    [Fact]
    public void Another_code_page_can_be_named()
    {
        Encoding dos = CodePagesEncodingProvider.Instance.GetEncoding(866);
        string book = Write("book.csv", dos.GetBytes("Пожар;Полис\n100;Ж"));

        Assert.Equal($"Пожар;Полис;{Results}\n100;Ж;1,00;1,00;;;\n", dos.GetString(RateFile(book, "--encoding", "cp866").Bytes));
        RateFile(book, "--encoding", "klingon").AssertUnusable("'klingon' is refused");
    }
}
