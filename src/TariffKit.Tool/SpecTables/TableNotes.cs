using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.SpecTables;

/// <summary>What a reader of a sheet must know beside its rows. A sheet cannot change any of it.</summary>
internal static class TableNotes
{
    public static IEnumerable<LocalizedText?> OfOwner(FigureSite site, LocalizedText? condition) =>
    [
        FigureSites.TextOf(site.Owner, "source") is { } source ? Texts.NoteSource.Fill(source) : null,
        condition is null ? null : Texts.NoteWhen.Fill(condition),
        FigureSites.TextOf(site.Owner, "note"),
    ];

    /// <param name="figure">The table, or a multiple that holds it.</param>
    /// <param name="table">The table itself.</param>
    /// <param name="lastKey">The header of its last key.</param>
    public static IEnumerable<LocalizedText?> Of(SpecNode figure, SpecNode table, string lastKey)
    {
        if (table["interpolate"] is { } ends)
        {
            yield return Texts.Interpolation.Fill(lastKey, Past(ends["below"]!), Past(ends["above"]!));
        }

        if (table["tiers"] is { } tiers)
        {
            yield return Texts.Tiers.Fill(lastKey, table["per"]!.Text, tiers.Is("slices") ? Texts.Slices : Texts.Excess);
        }

        string[] steps = [.. StepsAround(figure, table)];
        yield return steps.Length == 0 ? null : Texts.NoteSteps.Fill(string.Join(", ", steps));
    }

    private static IEnumerable<string> StepsAround(SpecNode figure, SpecNode table) =>
    [
        .. figure == table ? [] : StepsAround(figure["times"]!, table),
        .. from member in figure.Members
           where member.Key.Text is "of" or "round" or "mode" or "over" or "take" || (member.Key.Text == "per" && figure != table)
           select $"{member.Key.Text}: {NewNode.TextOf(member.Value)}",
    ];

    private static LocalizedText Past(SpecNode end) => end.Text switch
    {
        "hold" => Texts.HoldsRow,
        "extend" => Texts.ExtendsLine,
        _ => Texts.Refused,
    };
}
