using TariffKit.Contracts;
using TariffKit.Model;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Describing;

/// <summary>A tariff as Markdown. It is written from the model, so it shows what is priced.</summary>
internal static class TariffPage
{
    public static string Of(Tariff tariff, string? approved, TariffLanguage language) => Write(tariff, approved, language).ToString();

    public static MarkdownPage Write(Tariff tariff, string? approved, TariffLanguage language)
    {
        var page = new MarkdownPage(language);
        var tests = new TestText(page, new SharedTitles(page, tariff.Model));
        var figures = new FigureText(page, tests);
        var fields = new FieldSections(tariff.Model, page, tests, figures);
        var rules = new RuleSections(tariff.Model, page, tests, figures);
        WriteHead(tariff, approved, page);
        Action[] sections =
        [
            fields.Inputs, fields.Values, fields.Risks, fields.Factors, rules.Groups, fields.Periods, rules.Terms, rules.Retro, rules.Clamp,
            rules.Refusals, rules.Adjustments, rules.Charges, rules.Warnings,
        ];
        foreach (Action section in sections)
        {
            section();
            figures.WriteTables();
        }

        return page;
    }

    private static void WriteHead(Tariff tariff, string? approved, MarkdownPage page)
    {
        TariffModel model = tariff.Model;
        TariffEdition? edition = tariff.Edition;
        string rounded = model.RoundsContractOnly ? page.Say(Texts.RoundedOnce) : page.Say(Texts.RoundedByRisk);
        string[][] facts =
        [
            [page.Say(Texts.Source), page.Show(tariff.Source)],
            [page.Say(Texts.Note), page.Show(tariff.Note)],
            [page.Say(Texts.Edition), edition is null ? "" : page.Say(Texts.EditionOf, edition.Id, edition.Family)],
            [page.Say(Texts.InForce), edition?.HasDates == true ? page.Show(edition.DescribeDates()) : ""],
            [page.Say(Texts.Currency), page.Show(Prose.Currency(tariff.Currency))],
            [page.Say(Texts.Rounding), $"{page.Show(model.Rounding.Describe())}, {rounded}"],
            [page.Say(Texts.Fingerprint), tariff.Fingerprint],
            [page.Say(Texts.Approved), approved is null ? "" : page.Say(approved == tariff.Fingerprint ? Texts.Yes : Texts.ChangedSince, approved)],
        ];
        page.Heading(1, page.Show(tariff.Title));
        page.Table([page.Say(Texts.Tariff), tariff.Name], facts.Where(fact => fact[1].Length > 0));
        page.Paragraph(page.Say(Texts.HowToRead));
    }
}
