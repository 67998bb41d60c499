using TariffKit.Binding;
using TariffKit.Model;
using TariffKit.Specs;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Describing;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.SpecTables;

/// <summary>Finds the tables and scales of a sound spec. A table in a cell follows the one that holds it.</summary>
internal sealed class TableFinder
{
    private const int MaxTitle = 500;

    private readonly TariffModel _tariff;
    private readonly TariffLanguage _language;
    private readonly KeyIndex _keys;
    private readonly TestText _tests;
    private readonly Dictionary<Field, ChoiceLabels> _labels = [];
    private readonly List<SpecTable> _tables = [];

    private TableFinder(CompiledSpec spec, TariffLanguage language)
    {
        _tariff = spec.Tariff!.Model;
        _language = language;
        _keys = new KeyIndex(spec.Definition!);
        var page = new MarkdownPage(language);
        _tests = new TestText(page, new SharedTitles(page, _tariff));
    }

    public static List<SpecTable> In(CompiledSpec spec, TariffLanguage language)
    {
        var finder = new TableFinder(spec, language);
        FigureSite[] sites = [.. FigureSites.In(spec.Root!)];
        finder._tables.AddRange(PlainFigures.Of(sites, language));
        Array.ForEach(sites, finder.Add);
        return finder._tables;
    }

    private static SpecNode? TableIn(SpecNode figure) => figure["by"] is not null ? figure : figure["times"] is { } times ? TableIn(times) : null;

    private string Say(LocalizedText text) => NewWorkbook.Cut(text.In(_language), MaxTitle);

    private void Add(FigureSite site)
    {
        // A part that may have several tables names each by its role.
        bool isOnly = site.Path.Split('.')[^1] is "value" or "ratePercent" or "rate" or "amount" or "years";
        string name = Say(isOnly ? site.Title : Texts.PartOfPart.Fill(site.Title, site.Role));
        var heading = new Heading(site.Path, Say(Texts.PartOfPart.Fill(site.Title, site.Role)), name, null);
        if (site.IsScale)
        {
            AddScale(site, heading);
        }
        else if (TableIn(site.Node) is not null)
        {
            AddTable(site, site.Node, heading);
        }
    }

    private void AddScale(FigureSite site, Heading heading)
    {
        LocalizedText unit = site.Path.Split('.')[^1] switch { "days" => Texts.Days, "months" => Texts.Months, _ => Texts.Years };
        AddWithInner(site, new SpecTable
        {
            Id = heading.Id,
            Title = heading.Title,
            Name = heading.Name,
            Note = Join(TableNotes.OfOwner(site, ConditionOf(site))),
            Shape = TableShape.Scale,
            Node = site.Node,
            Columns = [new(Say(unit), new BandForm(_language)), new(Say(Texts.Coefficient), new FigureForm(site.Kind, _language))],
            Keys = 1,
            Rows = [.. site.Node.Members.Select(band => new SpecRow(TextSpan.Of(band.Key, band.Value), [band.Key, band.Value]))],
        });
    }

    private SpecTable AddTable(FigureSite site, SpecNode figure, Heading heading)
    {
        SpecNode node = TableIn(figure)!;
        TableColumn[] keys = [.. node["by"]!.OneOrMany.Select(name => KeyColumn(_keys[name.Text]))];
        var form = new FigureForm(site.Kind, _language, site.Kind == FigureKind.Choice ? LabelsOf(ClassOf(site)) : null);
        LocalizedText[] values = node["tiers"] is not null ? [Texts.Amount, Texts.RatePer.Fill(node["per"]!.Text)]
            : [figure != node ? Texts.Multiplier : site.IsScale ? Texts.Coefficient : site.Role];
        return AddWithInner(site, new SpecTable
        {
            Id = heading.Id,
            Title = heading.Title,
            Name = heading.Name,
            Note = Join([.. TableNotes.OfOwner(site, ConditionOf(site)), .. TableNotes.Of(figure, node, keys[^1].Header)]),
            Shape = TableShape.Table,
            Node = node,
            Columns = [.. keys, .. values.Select(header => new TableColumn(Say(header), form))],
            Keys = keys.Length,
            Rows = [.. node["rows"]!.Items.Select(row => new SpecRow(TextSpan.Of(row), row.Items))],
            Parent = heading.Parent,
        });
    }

    private SpecTable AddWithInner(FigureSite site, SpecTable table)
    {
        _tables.Add(table);
        void AddInner(SpecNode cell, string id, string name) => table.Inner[cell] =
            AddTable(site, cell, new Heading(table.Id + id, NewWorkbook.Cut($"{table.Title}; {name}", MaxTitle), name, table));

        foreach (SpecRow row in table.Rows)
        {
            foreach ((int column, SpecNode cell) in row.Cells.Index().Skip(table.Keys).Where(cell => TableIn(cell.Item) is not null))
            {
                SpecNode[] tests = [.. row.Cells.Take(table.Keys)];
                string id = $"[{string.Join(", ", tests.Select(NewNode.TextOf))}]{(column > table.Keys ? ".rate" : "")}";
                AddInner(cell, id, string.Join(", ", tests.Select(table.MeaningOf)));
            }
        }

        if (table.Otherwise is { } otherwise && TableIn(otherwise) is not null)
        {
            AddInner(otherwise, ".otherwise", Say(Texts.AnyOther));
        }

        return table;
    }

    private TableColumn KeyColumn(Key key)
    {
        ChoiceLabels? labels = key.Field.Type is TariffFieldType.Choice or TariffFieldType.Boolean ? LabelsOf(key.Field) : null;
        string header = NewWorkbook.Cut(_tests.Name(key), MaxTitle);
        return new TableColumn(header.Length > 0 ? header : key.Name, new TestForm(key.Field, labels, _language));
    }

    private ChoiceLabels LabelsOf(Field field) =>
        _labels.GetValueOrDefault(field) ?? (_labels[field] = new ChoiceLabels(field, _tariff, _language, CellWords.Adapt));

    private Field ClassOf(FigureSite site) => _keys[(site.Owner["over"] is { } list ? list.Text + "." : "") + site.Path.Split('.')[1]].Field;

    private LocalizedText? ConditionOf(FigureSite site)
    {
        Condition? when = site.Path.Split('.') switch
        {
            ["term", _] => _tariff.Terms[0].When,
            ["term", var index, _] => _tariff.Terms[int.Parse(index, CultureInfo.InvariantCulture)].When,
            ["factors", var id, _] => _tariff.FindFactor(id)!.When,
            ["risks", var id, _] => Array.Find(_tariff.Risks, risk => risk.Field.Id == id)!.When,
            ["charges", var id, _] => Array.Find(_tariff.Charges, charge => charge.Field.Id == id)!.When,
            _ => null,
        };
        return when is { IsAlways: false } stated ? new LocalizedText(_tests.When(stated))
            : site.Owner["when"] is { } written ? new LocalizedText(NewNode.TextOf(written))
            : null;
    }

    private string Join(IEnumerable<LocalizedText?> sentences) =>
        string.Join(' ', sentences.OfType<LocalizedText>().Select(text => text.In(_language)));

    private sealed record Heading(string Id, string Title, string Name, SpecTable? Parent);
}
