using TariffKit.Contracts;
using TariffKit.Model;

namespace TariffKit.Tool.Describing;

/// <summary>Gives a part's title, and its id too where another part that could stand in its place has the same title.</summary>
internal sealed class SharedTitles
{
    private readonly MarkdownPage _page;
    private readonly ILookup<(string Kind, string Title), string> _ids;

    /// <param name="page">Knows the language.</param>
    /// <param name="editions">One, or the two that are compared.</param>
    public SharedTitles(MarkdownPage page, params TariffModel[] editions)
    {
        _page = page;
        _ids = editions.SelectMany(PartsOf).ToLookup(part => (part.Kind, page.Show(part.Title)), part => part.Id);
    }

    public string Of(Field field) => Of(KindOf(field), field.Id, field.Title);

    public string Of(Field field, TariffChoice choice) => Of("choice of " + field.Path, choice.Id, choice.Title);

    public string Of(Bounds group) => Of("group", group.Group!, group.Label.Title);

    // Inputs and values are named alike in conditions and formulas, while a sum, a factor and a record's field each say what they are.
    private static string KindOf(Field field) => field.Role switch
    {
        FieldRole.Sum or FieldRole.Factor or FieldRole.Charge => $"{field.Role}",
        _ => field.Path.Split('.') is ["inputs", string list, _] ? "field of " + list : "key",
    };

    private static IEnumerable<(string Kind, string Id, LocalizedText Title)> PartsOf(TariffModel tariff)
    {
        Field[] fields =
        [
            .. tariff.Fields.SelectMany(field => field.Items.Prepend(field)),
            .. tariff.Values.Where(value => value.Key.Kind != KeyKind.ValueExtreme).Select(value => value.Key.Field),
            .. tariff.Charges.Select(charge => charge.Field),
        ];
        return
        [
            .. fields.Select(field => (KindOf(field), field.Id, field.Title)),
            .. fields.SelectMany(field => field.Choices, (field, choice) => ("choice of " + field.Path, choice.Id, choice.Title)),
            .. tariff.Groups.Select(group => ("group", group.Bounds.Group!, group.Bounds.Label.Title)),
        ];
    }

    private string Of(string kind, string id, LocalizedText title) =>
        _page.Show(title) is var text && _ids[(kind, text)].Any(other => other != id) ? $"{text} ({id})" : text;
}
