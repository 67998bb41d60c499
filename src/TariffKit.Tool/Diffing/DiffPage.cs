using TariffKit.Tool.Describing;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Diffing;

/// <summary>What differs between two editions, as Markdown. It is written from their models, so layout and order cannot show.</summary>
internal static class DiffPage
{
    private const string Nothing = "—";

    public static string Of(Tariff before, Tariff after, TariffLanguage language)
    {
        var page = new MarkdownPage(language);
        var tests = new TestText(page, new SharedTitles(page, before.Model, after.Model));
        OrderedDictionary<string, Fact> was = FactsOf(before, page, tests), now = FactsOf(after, page, tests);

        // Each part's lines stand together: what has changed or gone, and then what is new.
        List<(Fact? Was, Fact? Now)> changes =
        [
            .. was.Values.Select(fact => (Was: fact, Now: now.GetValueOrDefault(fact.Place.Id))).Where(pair => pair.Was.Meaning != pair.Now?.Meaning),
            .. now.Values.Where(fact => !was.ContainsKey(fact.Place.Id)).Select(fact => ((Fact?)null, fact)),
        ];
        IEnumerable<string[]> lines = changes.Select(change => Line(change.Was, change.Now)).GroupBy(line => line[0]).SelectMany(part => part);

        bool isSame = before.Fingerprint == after.Fingerprint;
        page.Heading(1, page.Say(Texts.ChangesIn, after.Title));
        page.Table([page.Say(Texts.Part), page.Say(Texts.Row), page.Say(Texts.Was), page.Say(Texts.Now)], lines);
        if (changes.Count == 0)
        {
            page.Paragraph(page.Say(isSame ? Texts.NoChanges : Texts.OnlyWriting));
        }

        page.Paragraph(page.Say(isSame ? Texts.SameFingerprint : Texts.Fingerprints, before.Fingerprint, after.Fingerprint));
        page.Paragraph(page.Say(Texts.NotCompared));
        return page.ToString();
    }

    private static string[] Line(Fact? was, Fact? now)
    {
        Place place = (now ?? was)!.Place;
        string before = was?.Words() ?? Nothing, after = now?.Words() ?? Nothing;

        // Where titles hide the change, the ids that were compared show it.
        return before == after
            ? [place.Part, place.Row(), $"{before} ({was?.Meaning.Trim()})", $"{after} ({now?.Meaning.Trim()})"]
            : [place.Part, place.Row(), before, after];
    }

    private static OrderedDictionary<string, Fact> FactsOf(Tariff tariff, MarkdownPage page, TestText tests)
    {
        var facts = new FactList(page, tests);
        var rules = new RuleFacts(tariff.Model, page, tests, facts);
        rules.AddHead();
        new FieldFacts(tariff.Model, page, tests, facts).AddAll();
        rules.AddRest();
        return facts.All;
    }
}
