using TariffKit.Binding;
using TariffKit.Model;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.SpecTables;

/// <summary>A table's tests on one key.</summary>
internal sealed class TestForm(Field key, ChoiceLabels? labels, TariffLanguage language) : CellForm
{
    private readonly WrittenRanges _ranges = new(language, areDates: key.Type == TariffFieldType.Date);

    public override bool IsText => key.Type == TariffFieldType.Choice;

    public override bool TakesDates => key.Type == TariffFieldType.Date;

    public static SpecNode ReadChoice(ChoiceLabels labels, string text) => labels.Find(text) switch
    {
        string id => NewNode.Of(id),
        bool flag => NewNode.Of(flag),
        _ => throw new UnreadCellException(Texts.OneOfChoices.Fill(Prose.List(labels.All.Select(Prose.Excerpt)))),
    };

    public override SpecNode Read(TypedCell cell)
    {
        if (Texts.AnyWord.Is(cell.Text) || (Dash.Is(cell.Text) && labels?.Find(cell.Text) is null))
        {
            return NewNode.Of(Cell.Any);
        }

        if (Texts.GivenWord.Is(cell.Text))
        {
            return NewNode.Of("not", NewNode.Null);
        }

        return Texts.ExceptWord.Rest(cell.Text) is { } rest ? NewNode.Of("not", ReadList(new TypedCell(rest))) : ReadList(cell);
    }

    protected override string Write(SpecNode node, bool isTrimmed) => node["not"] switch
    {
        { Kind: JsonKind.Null } => Texts.GivenWord.In(language),
        { } list => $"{Texts.ExceptWord.In(language)} {Write(list, isTrimmed)}",
        _ when node.Is(Cell.Any) => Texts.AnyWord.In(language),
        _ => CellWords.Join(node.OneOrMany.Select(item => WriteOne(item, isTrimmed))),
    };

    private string WriteOne(SpecNode node, bool isTrimmed) => node.Kind switch
    {
        JsonKind.Null => Texts.NotGivenWord.In(language),
        JsonKind.Boolean => labels!.Of(node.Text == "true"),
        _ => labels?.Of(node.Text) ?? _ranges.Write(node, isTrimmed),
    };

    private SpecNode ReadList(TypedCell cell) => NewNode.OneOrMany(Array.ConvertAll(CellWords.Split(cell), ReadOne));

    private SpecNode ReadOne(TypedCell part) =>
        Texts.NotGivenWord.Is(part.Text) ? NewNode.Null
        : labels is not null ? ReadChoice(labels, part.Text)
        : _ranges.Read(part) ?? throw new UnreadCellException(TakesDates ? Texts.ADateOrRange : Texts.ANumberOrRange);
}

/// <summary>The bands of a scale, each of which is one range.</summary>
internal sealed class BandForm(TariffLanguage language) : CellForm
{
    private readonly WrittenRanges _ranges = new(language);

    public override SpecNode Read(TypedCell cell) => NewNode.Quoted(_ranges.Read(cell) ?? throw new UnreadCellException(Texts.ANumberOrRange));

    protected override string Write(SpecNode node, bool isTrimmed) => _ranges.Write(node, isTrimmed);
}
