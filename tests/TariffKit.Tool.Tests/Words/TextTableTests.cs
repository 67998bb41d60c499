using System.Reflection;
using System.Text.RegularExpressions;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Tests;

/// <summary>The two tables of texts, side by side.</summary>
public class TextTableTests
{
    private static readonly Dictionary<string, LocalizedText> All = typeof(Texts).GetProperties(BindingFlags.Public | BindingFlags.Static)
        .ToDictionary(property => property.Name, property => (LocalizedText)property.GetValue(null));

    [Fact]
    public void Each_text_has_the_Russian_of_its_own_name() => Assert.Equal(
        typeof(Russian).GetFields().ToDictionary(field => field.Name, field => (string)field.GetValue(null)),
        All.ToDictionary(text => text.Key, text => text.Value.Russian));

    [Fact]
    public void Both_languages_have_the_same_placeholders() =>
        Assert.Empty(All.Where(text => !Placeholders(text.Value.English).SetEquals(Placeholders(text.Value.Russian))).Select(text => text.Key));

    [Fact]
    public void Plurals_have_two_forms_in_English_and_three_in_Russian() =>
        Assert.Empty(All.Where(text => !IsWellFormed(text.Value.English, 2) || !IsWellFormed(text.Value.Russian, 3)).Select(text => text.Key));

    [Fact]
    public void Russian_has_one_word_for_one_thing() => Assert.Empty(All
        .Where(text => Regex.IsMatch(text.Value.Russian, "(?i)разрешен|отпечат|половина вверх|за границей|итогов(ая|ый|ого) (ставк|коэфф)"))
        .Select(text => text.Key));

    private static HashSet<string> Placeholders(string pattern) => [.. Regex.Matches(pattern, @"\{(\d)\}").Select(match => match.Groups[1].Value)];

    private static bool IsWellFormed(string pattern, int forms) =>
        !Regex.Replace(pattern, $@"\{{\d(:[^{{}}|]*(\|[^{{}}|]*){{{forms - 1}}})?\}}", "").AsSpan().ContainsAny('{', '}');
}
