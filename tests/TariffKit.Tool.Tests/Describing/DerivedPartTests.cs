namespace TariffKit.Tool.Tests;

/// <summary>Dates, values, late factors, charges and warnings on a tariff's page.</summary>
public class DerivedPartTests : Workspace
{
    [Theory]
    [InlineData("en", "| Date of birth | inputs.born | a date from 1900-01-01 to 2049-12-31 | yes |")]
    [InlineData("ru", "| Дата рождения | inputs.born | дата с 01.01.1900 по 31.12.2049 | да |")]
    [InlineData("en", "| Licensed on | inputs.drivers.N.licensed | a date from 1900-01-01 |")]
    [InlineData("ru", "| inputs.drivers.N.licensed | дата с 01.01.1900 |")]
    [InlineData("en", "| Age | age |  | whole years from 'Date of birth' to 'First day of cover' |")]
    [InlineData("ru", "| Возраст | age |  | полных лет от «Дата рождения» до «Дата начала страхования» |")]
    [InlineData("en", "| Payroll | payroll |  | 12 × Wage |")]
    [InlineData("ru", "| Годовой заработок | payroll |  | 12 × Оклад |")]
    [InlineData("en", "| drivers.practice | Drivers | whole years from 'Licensed on (Drivers)' to")]
    [InlineData("ru", "| drivers.practice | Водители | полных лет от «Дата выдачи прав (Водители)» до")]
    [InlineData("en", "| 100 to 199 | City |\n\nFor any other values: Country")]
    [InlineData("ru", "| от 100 до 199 | Город |\n\nДля прочих значений: Село")]
    [InlineData("en", "| income (sum set by the tariff) | 0.5% | taken from 'Payroll' |")]
    [InlineData("ru", "| income (сумма определяется тарифом) | 0,5% | по показателю «Годовой заработок» |")]
    [InlineData("en", "### T4. Youth; Age: under 25\n\n| Zone | Value |\n|---|---|\n| City | 2 |")]
    [InlineData("ru", "### T4. Молодость; Возраст: менее 25\n\n| Зона | Значение |\n|---|---|\n| Город | 2 |")]
    [InlineData("en", "; applied at its own step among the adjustments; needs a reason |")]
    [InlineData("ru", "; применяется на своём шаге среди корректировок; требует обоснования |")]
    [InlineData("en", "| Contract's premium | apply the factor 'Schedule' |")]
    [InlineData("ru", "| Страховая премия по договору | применить коэффициент «Оценка андеррайтера» |")]
    [InlineData("en", "| 1 to 12 | whole years + (the days left over / the 365 or 366 days of their year of cover) |")]
    [InlineData("ru", "| от 1 до 12 | полные годы + (оставшиеся дни / 365 или 366 дней их страхового года) |")]
    [InlineData("en", "Other terms over a year: whole years + (the days")]
    [InlineData("ru", "Прочие сроки свыше года: полные годы + (оставшиеся дни")]
    [InlineData("en", "| charges.stamp | 10 | to a whole number, half up | Business: yes |")]
    [InlineData("ru", "| charges.stamp | 10 | до целого числа по правилам математического округления | Юрлицо: да |")]
    [InlineData("en", "| Tax | charges.tax | 0.06 × (Premium + Stamp")]
    [InlineData("ru", "| Налог | charges.tax | 0,06 × (Страховая премия + Гербовый сбор) | до 0,01")]
    [InlineData("en", "| Total sum insured: over 5,000,000 | refer | Needs head office |")]
    [InlineData("ru", "| Общая страховая сумма: свыше 5\u00A0000\u00A0000 | refer | Нужно согласование |")]
    [InlineData("en", "| Date of birth: until 1929-12-31 | check-age |")]
    [InlineData("ru", "| Дата рождения: по 31.12.1929 | check-age |")]
    [InlineData("en", "| Practice (Drivers): over 70 | check-licence |")]
    [InlineData("ru", "| Стаж (Водители): свыше 70 | check-licence |")]
    public void Each_is_put_in_words(string language, string words) => AssertSays(Chauffeur, language, words);

    [Theory]
    [InlineData("en", "12 × (Wage − 1) / (2 + max(Wage; 3))", "12 * (wage - 1) / (2 + max(wage, 3))")]
    [InlineData("en", "(whole months from 'Date of birth' to 'Last day of cover') × Wage", "months(born, term.end) * wage")]
    [InlineData("ru", "(дней от «Дата рождения» до «Дата начала страхования») / 365,25", "days(born, term.start) / 365.25")]
    [InlineData("ru", "max(Оклад; 1,5)", "max(wage, 1.5)")]
    public void A_formula_keeps_its_meaning(string language, string words, string formula) =>
        AssertSays(EditSpec(Chauffeur, "a.json", ("years(born, term.start)", formula)), language, words);

    [Theory]
    [InlineData("en", "| apply the group 'credits' |")]
    [InlineData("ru", "| применить группу «credits» |")]
    public void A_group_may_be_applied_late(string language, string words)
    {
        string spec = EditSpec(
            Chauffeur,
            "a.json",
            ("\"allowed\": \"[0.5..1.5]\"", "\"group\": \"credits\", \"allowed\": \"[-0.2..0.2]\""),
            ("\"factors.schedule\" }],", "\"groups.credits\" }], \"groups\": { \"credits\": { \"min\": -0.1 } },"));

        AssertSays(spec, language, words);
    }

    private static void AssertSays(string spec, string language, string words)
    {
        var outcome = Outcome.Of("describe", spec, "--lang", language);

        Assert.True(outcome.Out.Contains(words, StringComparison.Ordinal), outcome.Error + outcome.Out);
    }
}
