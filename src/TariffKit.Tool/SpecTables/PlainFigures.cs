using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.SpecTables;

/// <summary>Gathers the figures that stand in no table into a few sheets, so that a whole tariff can be revised in one workbook.</summary>
internal static class PlainFigures
{
    private const int MaxLabel = 500;

    public static IEnumerable<SpecTable> Of(IEnumerable<FigureSite> sites, TariffLanguage language) =>
        from site in sites
        where site.Node.Kind != JsonKind.Object && site.Kind != FigureKind.Choice
        group site by SheetOf(site) into sheet
        let title = sheet.Key.Title.In(language)
        select new SpecTable
        {
            Id = sheet.Key.Id,
            Title = title,
            Name = title,
            Note = Texts.NotePlain.In(language),
            Shape = TableShape.Figures,
            Columns =
            [
                .. new[] { Texts.Title, Texts.FigureHeader, Texts.PathHeader }
                    .Select(header => new TableColumn(header.In(language), new LabelForm())),
                new(Texts.Value.In(language), new FigureForm(sheet.First().Kind, language)),
            ],
            Keys = 3,
            Rows = [.. sheet.Select(site => RowOf(site, language))],
        };

    private static (string Id, LocalizedText Title) SheetOf(FigureSite site) => site.Kind switch
    {
        FigureKind.Ranges => ("ranges", Texts.RangesSheet),
        FigureKind.Coefficient => ("coefficients", Texts.CoefficientsSheet),
        _ when site.Path.Split('.') is ["risks", _, _] => ("rates", Texts.RatesSheet),
        _ => ("amounts", Texts.AmountsSheet),
    };

    private static SpecRow RowOf(FigureSite site, TariffLanguage language)
    {
        SpecNode Label(LocalizedText text) => NewNode.Of(NewWorkbook.Cut(text.In(language), MaxLabel) is [_, ..] label ? label : site.Path);
        return new SpecRow(TextSpan.Of(site.Node), [Label(site.Title), Label(site.Role), NewNode.Of(site.Path), site.Node]);
    }
}
