using System.IO.Compression;
using System.Text.RegularExpressions;

namespace TariffKit.Tool.Tests;

/// <summary>With --lang ru, the only Latin letters are in names that a user types: of files, formats, options and fields.</summary>
public class RussianBookTests : WorkbookSpace
{
    private const string Names =
        @"--(decimal-mark|date-order|result-prefix) \w+|(?<!\w)--?[a-z][a-z-]*|\w+(\.\w+)+|\b[0-9a-f]{32}\b|\b[A-Z]\d*\b|\b[0-9A-F]{2}\b"
        + @"|\b(CSV|JSON( Lines)?|Excel|HTML|XML|OpenDocument|xls[xbm]?|f?ods|csv|jsonl|utf-8|windows-125\d|cp866)\b"
        + @"|\b(Simple|wood|brick|sumInsured|territory)\b|2E\+11";

    [Theory]
    [InlineData("Пожар;Территория\n100;9\n100;много\n100;1,2", "Отказ в расчёте по 2 строкам")]
    [InlineData(
        "Отчёт\n\nПолис;Пожар, тыс. руб.;\nА-1;1 234;\nИтого;1 234;",
        "2 строки",
        "с умножением на 1 000",
        "12 340,00 руб. по 1 договору",
        "Итоги")]
    [InlineData("Полис;Пожар;Кража\n1;2;3\nА-1;100;100", "Номера столбцов")]
    [InlineData("Пожар;Начало;Окончание\n100;31.02.2027;завтра\n100 $;;\n-1;;\n1,2E+11;;\n1;2;3;4", "первые из них")]
    [InlineData("Пожар;Есть сигнализация;inputs.walls;inputs.deductiblePercent\n100;может быть;солома;2%", "Отказ")]
    [InlineData("Пожар;Валюта\n100;евро", "(руб.)")]
    [InlineData("Пожар;inputs.guards.0.age;inputs.guards.1.age\n100;;20", "по порядку")]
    [InlineData("Полис;Пожар\n\"а;100\nб\";100", "Кавычки объединяют")]
    [InlineData("Пожар;Територия\n100;1", "похож на factors.territory")]
    [InlineData("Пожар;Срок\n100;1", "одно из полей")]
    [InlineData("Пожар;factors.teritory\n100;1", "не является полем")]
    [InlineData("Пожар;Скидка за территорию\n100;0,9", "по заголовку и значениям")]
    [InlineData("Пожар;Пожар\n100;1", "столбцы A и B")]
    [InlineData("Пожар;inputs.guards.1.age\n100;1", "без пропусков")]
    [InlineData("Полис;Пожар, евро\n1;100", "не в валюте тарифа")]
    [InlineData("Пожар;premium.fire\n100;1", "уже есть")]
    [InlineData("Полис;Територия\n100;1", "нет строки заголовков")]
    [InlineData("Полис;Пожар\nа;1,125", "1,125 или 1 125")]
    [InlineData("Пожар;Начало;Окончание\n1;03/04/2027;03/04/2028", "3 апреля или 4 марта")]
    [InlineData("Пожар;Начало;Окончание\n1;03.04.27;03.04.28", "год из двух цифр")]
    [InlineData("Полис;Пожар\n\"а;100\nб\"в;100", "не закрыта")]
    [InlineData("Пожар\n", "нет договоров")]
    [InlineData("", "пуст")]
    [InlineData("<html><table>", "страница HTML")]
    [InlineData("<?xml version='1.0'?><Workbook>", "Excel 2003")]
    public void A_book_in_csv(string csv, params string[] parts) => AssertRussian(Rate(csv, "--lang", "ru"), parts);

    [Theory]
    [InlineData("--keep", "Филиал", "нет столбца «Филиал»")]
    [InlineData("--map", "Филиал=Территория", "нет столбца «Филиал»")]
    [InlineData("--map", "Пожар=factors.teritory", "не является полем")]
    [InlineData("--map", "Пожар", "ЗАГОЛОВОК=ПОЛЕ")]
    [InlineData("--sheet", "Лист", "неприменим")]
    [InlineData("--encoding", "кои", "название кодировки")]
    public void An_option(string option, string value, string part) => AssertRussian(Rate("Полис;Пожар\n1;100", option, value, "--lang", "ru"), part);

    [Theory]
    [InlineData("{\"Пожар\": 100, \"Полис\": 1}\n[1]\n{\"Пожар\": ", "по 2 строкам", "«Полис»")]
    [InlineData("{\"Пожар\": 100, \"Територия\": 1}", "ключ «Територия»")]
    [InlineData("{\"Пожар, тыс. руб.\": 100}", "в тысячах")]
    [InlineData("[{}]", "одно значение")]
    public void A_book_in_json(string lines, params string[] parts)
    {
        Outcome outcome = RateFile(Write("book.jsonl", lines), "--lang", "ru", "--titled-headers");
        AssertRussian(outcome with { Bytes = [] }, parts);
    }

    [Theory]
    [InlineData("504B0304FFFF", "повреждён")]
    [InlineData("D0CF11E0FFFF", "книгу xls")]
    [InlineData("EFBBBF610A62FF", "строка 2: байты FF")]
    [InlineData("EFBBBF6100", "нулевой символ")]
    [InlineData("CFEEE6E0F00A313030", "не в Юникоде")]
    public void A_files_bytes(string hex, string part) =>
        AssertRussian(RateFile(Write("book.dat", Convert.FromHexString(hex)), "--lang", "ru") with { Bytes = [] }, part);

    [Theory]
    [InlineData("<row r='2'>", "<row r='1'>", "Строка 1 записана не по порядку")]
    [InlineData("</sheetData>", "</sheet>", "повреждён")]
    [InlineData("><v>100</v>", " t='s'><v>7</v>", "утрачен текст")]
    [InlineData("Пожар", "Клиент", "лист «")]
    public void A_workbook(string old, string now, string part)
    {
        string book = Workbook([[Text("Пожар")], [Number(100)]]);
        EditPart(book, "xl/workbook.xml", "Book", "Договоры");
        EditPart(book, "xl/sheet.xml", old, now);
        AssertRussian(RateFile(book, "--lang", "ru"), part);
    }

    [Fact]
    public void Limits()
    {
        AssertRussian(Rate("Пожар;Полис\n1;1\n" + new string(';', 16_384), "--lang", "ru"), "16 384 ячейки");
        AssertRussian(Rate("Пожар;Полис\n1;\"" + new string('я', 1_100_000), "--lang", "ru"), "1 000 000 символов");
        string book = Workbook([[Text("Пожар")], [Number(100)]]);
        using (ZipArchive zip = ZipFile.Open(book, ZipArchiveMode.Update))
        {
            using Stream part = zip.CreateEntry("xl/padding.xml").Open();
            part.Write(new byte[101_000_000]);
        }

        AssertRussian(RateFile(book, "--lang", "ru"), "100 МБ", "101 МБ");
    }

    [Theory]
    [InlineData("нет.csv", "итог.csv", "не найден")]
    [InlineData("", "итог.csv", "папка")]
    [InlineData("book.csv", "book.csv", "исходный файл")]
    [InlineData("book.csv", "", "это не файл")]
    [InlineData("book.csv", "нет/итог.csv", "не существует")]
    [InlineData("book.csv", "итог.ods", "допустим файл")]
    public void Files(string book, string output, string part)
    {
        Write("book.csv", "Пожар\n100");
        AssertRussian(Outcome.Of("rate", Simple, PathOf(book), "-o", PathOf(output), "--lang", "ru"), part);
    }

    [Fact]
    public void Charges_and_warnings() => AssertRussian(
        RateWith(
            Chauffeur,
            Write("book.csv", "sumInsured.car;inputs.born;inputs.wage;inputs.postcode;term.start;term.months;factors.schedule\n"
                + "6000000;01.01.1980;1000;150;01.01.2027;12;0,9"),
            "--lang",
            "ru") with
        { Bytes = [] },
        "Рассчитана страховая премия");

    [Fact]
    public void A_looked_up_factor_names_its_directions() => Assert.Matches(
        @"1,77.*повышающий / понижающий.*\d,\d+ / 0,\d",
        RateWith(
            Edit("a.json", ("\"raise\": 1.5", "\"raise\": { \"by\": [\"alarm\"], \"rows\": [[true, 1.4], [false, 1.5]] }")),
            Write("book.csv", "fire;factors.theft\n100;1,77"),
            "--lang",
            "ru").Error);

    [Fact]
    public void The_report_of_compare()
    {
        string next = Edit(
            "new.json", ("\"ratePercent\": 1 }", "\"ratePercent\": 1.1 }"), ("\"ratePercent\": 2", "\"ratePercent\": 1"), ("[0.5..3]", "[0.4..2]"));
        string book = Write("book.csv", "Полис;Пожар;Кража;Территория\nА;123456789;;\nБ;;1000;\nВ;100;;3\nГ;100;;0,4\nД;100;;9\nЕ;100;;9");

        AssertRussian(
            Outcome.Of("compare", Simple, next, book, "--top", "1", "--by", "Территория", "--lang", "ru"),
            ["1 234 567,89", "+123 456,79", "-50,00", "показан 1 из 2", "(не заполнено)", "недопустимое значение"]);
        AssertRussian(Outcome.Of("compare", Simple, next, book, "--by", "Филиал", "--lang", "ru"), "нет столбца «Филиал»");
    }

    private void AssertRussian(Outcome outcome, params string[] parts)
    {
        // CSV starts with the results' own headers, which stay as they are.
        string output = outcome.Out.Contains("premium", StringComparison.Ordinal)
            ? Regex.Replace(outcome.Out, @"[;,]premium[;,].*warning", "")
            : outcome.Out;
        string all = (outcome.Error + output).Replace("tariffkit: ", "").Replace(Folder, "").Replace('\u00A0', ' ');

        Assert.True(outcome.Code <= 2, all);
        Assert.All(parts, part => Assert.Contains(part, all));
        MatchCollection words = Regex.Matches(Regex.Replace(all, Names, ""), "[A-Za-z]+");
        Assert.True(words.Count == 0, $"{string.Join(' ', words)}\n{all}");
        Assert.DoesNotMatch(@"\d\.\d\d?(?![\d.])|\w\.\.(\s|$)", Regex.Replace(all, @"\d\d\.\d\d\.\d+", ""));
    }
}
