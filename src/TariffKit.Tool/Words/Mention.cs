using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Words;

/// <summary>How messages name things, in each language.</summary>
internal static class Mention
{
    /// <summary>Users' texts, each in quotes, with commas between them.</summary>
    public static LocalizedText Quoted(IEnumerable<string> texts) => Prose.JoinAll(", ", texts.Select(text => Texts.UsersText.Fill(text)));

    public static LocalizedText Characters(decimal count) => Texts.NCharacters.Fill(count);

    public static LocalizedText Megabytes(long bytes) => Texts.NMegabytes.Fill((decimal)(bytes / 1_000_000));

    /// <summary>A title, cut short, and with its id where another of these has the same one.</summary>
    public static LocalizedText Title(string id, IEnumerable<(string Id, LocalizedText Title)> all)
    {
        LocalizedText title = all.First(item => item.Id == id).Title;
        string In(TariffLanguage language)
        {
            string own = Prose.Excerpt(title.In(language));
            bool isShared = all.Count(item => Wording.Key(Prose.Excerpt(item.Title.In(language))) == Wording.Key(own)) > 1;
            return isShared ? $"{own} ({id})" : own;
        }

        return new LocalizedText(In(TariffLanguage.English), In(TariffLanguage.Russian));
    }

    public static LocalizedText Title(TariffItem item, IEnumerable<TariffItem> all) => Title(item.Id, all.Select(one => (one.Id, one.Title)));
}
