namespace TariffKit.Tool.Describing;

/// <summary>Ranges, tests and conditions in words. Unlike the runtime's messages, these never cut a long list short.</summary>
internal sealed class TestText(MarkdownPage page)
{
    private string Or => page.Say(", or ", " или ");

    public string Ranges(ValueSet values) => string.Join(Or, values.Intervals.Select(interval => page.Show(interval.Describe())));

    /// <summary>Empty for no condition.</summary>
    public string When(Condition? condition) => condition is null ? "" : string.Join(
        page.Say("; OR ", "; ИЛИ "),
        condition.Tests.Zip(condition.Alternatives, (tests, written) => string.Join(
            page.Say(" AND ", " И "),
            tests.Zip(written.Split('|'), (test, text) => $"{Name(test.Key)}: {Test(test.Key, test.Values, text.Split(':')[1])}"))));

    /// <summary>A sum's title is its risk's, and a record's field needs its list, so the title alone would mislead.</summary>
    public string Name(Key key) => key switch
    {
        { Kind: KeyKind.Input, Field.Origin: RiskDefinition } => page.Say("Sum insured of '{0}'", "Страховая сумма «{0}»", key.Field.Title),
        { Kind: KeyKind.Factor or KeyKind.AppliedFactor } => page.Say("Factor '{0}'", "Коэффициент «{0}»", key.Field.Title),
        { Kind: KeyKind.RecordField or KeyKind.RecordMin or KeyKind.RecordMax } => $"{page.Show(key.Field.Title)} ({page.Show(key.List!.Title)})",
        _ => page.Show(key.Field.Title),
    };

    /// <summary>The written form tells whether the spec lists what holds or what does not.</summary>
    public string Test(Key key, ValueSet values, string written)
    {
        if (values == ValueSet.Anything)
        {
            return page.Say("any", "любое");
        }

        return written.Trim() switch
        {
            "not(null)" => page.Say("given", "задано"),
            ['n', 'o', 't', '(', ..] => page.Say("anything but ({0})", "всё, кроме ({0})", Values(key.Field, values.Complement())),
            _ => Values(key.Field, values),
        };
    }

    private string Values(TariffField field, ValueSet values)
    {
        IEnumerable<string> given = field.Type switch
        {
            TariffFieldType.Boolean => new[] { new Number(1), new Number(0) }.Where(flag => values.Contains(flag)).Select(flag => page.Show(field.Show(flag))),
            TariffFieldType.Choice => field.ChoicesIn(values).Select(choice => page.Show(choice.Title)),
            _ => values.Intervals.Length > 0 ? [Ranges(values)] : [],
        };
        return string.Join(Or, values.HasNull ? given.Append(page.Say("not given", "не задано")) : given);
    }
}
