namespace TariffKit.Tool.Describing;

/// <summary>What the sections of a tariff's page share: each item ends with its source and its note.</summary>
internal abstract class Section(MarkdownPage page)
{
    protected MarkdownPage Page { get; } = page;

    protected string When => Page.Say("Applies when", "Условие");

    protected void Heading(string english, string russian) => Page.Heading(2, Page.Say(english, russian));

    protected void Items<T>(string[] headers, IEnumerable<T> items, Func<T, string[]> cells)
        where T : Described => Page.Table(
        [.. headers, Page.Say("Source", "Источник"), Page.Say("Note", "Примечание")],
        items.Select(item => (string[])[.. cells(item), Page.Show(item.Source), Page.Show(item.Note)]));

    /// <summary>A line for each part that has anything to say.</summary>
    protected void Remarks(Described item)
    {
        Remark("Title", "Название", Page.Show(item.Title));
        Remark("Source", "Источник", Page.Show(item.Source));
        Remark("Note", "Примечание", Page.Show(item.Note));
    }

    protected void Remark(string english, string russian, string text)
    {
        if (text.Length > 0)
        {
            Page.Paragraph($"{Page.Say(english, russian)}: {text}");
        }
    }
}
