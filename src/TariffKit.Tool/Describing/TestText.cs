using TariffKit.Contracts;
using TariffKit.Model;
using TariffKit.Numbers;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Describing;

/// <summary>Ranges, tests and conditions in words. Unlike the runtime's messages, these never cut a long list short.</summary>
internal sealed class TestText(MarkdownPage page, SharedTitles titles)
{
    public SharedTitles Titles { get; } = titles;

    private string Or => page.Say(Texts.Or);

    public string Ranges(ValueSet values) => string.Join(Or, values.Intervals.Select(interval => page.Show(interval.Describe())));

    /// <summary>Empty for no condition.</summary>
    public string When(Condition condition) => string.Join(
        page.Say(Texts.OrElse),
        condition.Alternatives.Select(tests => string.Join(page.Say(Texts.And), tests.Select(test => $"{Name(test.Key)}: {Of(test)}"))));

    /// <summary>A sum's title is its risk's, and a record's field needs its list, so the title alone would mislead.</summary>
    public string Name(Key key) => key switch
    {
        { Field.Role: FieldRole.Sum } => page.Say(Texts.SumOf, Titles.Of(key.Field)),
        { Kind: KeyKind.Factor or KeyKind.AppliedFactor } => page.Say(Texts.FactorNamed, Titles.Of(key.Field)),
        { Kind: KeyKind.AppliedGroup } => page.Say(Texts.GroupNamed, key.Field.Title),
        { Kind: KeyKind.Amount } => page.Say(Texts.PremiumSoFar),
        { List: not null, Kind: not KeyKind.RecordCount } => $"{Titles.Of(key.Field)} ({Titles.Of(key.List)})",
        _ => Titles.Of(key.Field),
    };

    public string Of(Row row) => string.Join("; ", row.Tests.Where(test => !test.IsAny).Select(test => $"{Name(test.Key)}: {Of(test)}"));

    public string Dates(ValueSet days) => string.Join(Or, days.Intervals.Select(range => page.Show(ValueSet.Of(range).DescribeDates())));

    public string Of(Test test) => test switch
    {
        { IsAny: true } => page.Say(Texts.Any),
        { IsNegated: false } => Values(test.Key.Field, test.Values),
        _ when test.Values.Complement().Intervals.Length == 0 => page.Say(Texts.Given),
        _ => page.Say(Texts.AnythingBut, Values(test.Key.Field, test.Values.Complement())),
    };

    private string Values(Field field, ValueSet values)
    {
        IEnumerable<string> given = field.Type switch
        {
            TariffFieldType.Boolean => new[] { new Number(1), new Number(0) }.Where(flag => values.Contains(flag)).Select(flag => page.Show(field.Show(flag))),
            TariffFieldType.Choice => field.ChoicesIn(values).Select(choice => Titles.Of(field, choice)),
            _ when values.Intervals.Length == 0 => [],
            TariffFieldType.Date => [Dates(values)],
            _ => [Ranges(values)],
        };
        return string.Join(Or, values.HasNull ? given.Append(page.Say(Texts.NotGiven)) : given);
    }
}
