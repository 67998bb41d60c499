namespace TariffKit.Tool.Describing;

/// <summary>A tariff as Markdown. It is written from the compiled definition, so it shows what is priced.</summary>
internal static class TariffPage
{
    public static string Of(Tariff tariff, TariffLanguage language)
    {
        var page = new MarkdownPage(language);
        var tests = new TestText(page);
        var figures = new FigureText(page, tests);
        TariffDefinition definition = tariff.Plan.Definition;
        var fields = new FieldSections(tariff.Plan, page, tests, figures);
        var rules = new RuleSections(definition, page, tests, figures);
        WriteHead(tariff, page);
        foreach (Action section in new[] { fields.Inputs, fields.Risks, fields.Factors, rules.Groups, rules.Terms, rules.Retro, rules.Clamp, rules.Refusals, rules.Adjustments })
        {
            section();
            figures.WriteTables();
        }

        return page.ToString();
    }

    private static void WriteHead(Tariff tariff, MarkdownPage page)
    {
        TariffDefinition definition = tariff.Plan.Definition;
        TariffEdition? edition = tariff.Edition;
        string rounded = definition.RoundsContractOnly ? page.Say("once, on the contract's total", "один раз, по договору в целом") : page.Say("for each risk", "по каждому риску");
        string[][] facts =
        [
            [page.Say("Source", "Источник"), page.Show(tariff.Source)],
            [page.Say("Note", "Примечание"), page.Show(tariff.Note)],
            [page.Say("Edition", "Редакция"), edition is null ? "" : page.Say("{0} of {1}", "{0}, семейство {1}", edition.Id, edition.Family)],
            [page.Say("In force", "Действует"), edition?.HasDates == true ? page.Show(edition.DescribeDates()) : ""],
            [page.Say("Currency", "Валюта"), tariff.Currency],
            [page.Say("Rounding", "Округление"), $"{page.Show(definition.Rounding.Describe())}, {rounded}"],
            [page.Say("Fingerprint", "Отпечаток"), tariff.Fingerprint],
        ];
        page.Heading(1, page.Show(tariff.Title));
        page.Table([page.Say("Tariff", "Тариф"), tariff.Name], facts.Where(fact => fact[1].Length > 0));
        page.Paragraph(page.Say(
            "A range includes its edges, except after 'over' and 'under'. A value that no row of a table holds is refused, unless the table says otherwise.",
            "Границы входят в диапазон, кроме указанных после слов «свыше» и «менее». Значение, которого нет в таблице, ведёт к отказу, если при таблице не сказано иное."));
    }
}
