using TariffKit.Specs.Problems;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;
using TariffKit.Tool.Workbooks;

namespace TariffKit.Tool.SpecTables;

/// <summary>What the values of a table are.</summary>
internal enum FigureKind
{
    Number,

    /// <summary>A number that may be typed as 95%.</summary>
    Coefficient,

    /// <summary>A coefficient, or a share of the year.</summary>
    Term,
    Ranges,
    Choice,
}

/// <summary>A table's values. A formula or a multiple is written as the spec writes it.</summary>
internal sealed class FigureForm(FigureKind kind, TariffLanguage language, ChoiceLabels? labels = null) : CellForm
{
    public const string Refuse = "refuse";

    private readonly WrittenRanges _ranges = new(language, takesPercent: kind is FigureKind.Coefficient or FigureKind.Term);

    public override bool IsText => kind == FigureKind.Choice;

    private static LocalizedText[] Shares => [Texts.ByDaysWord, Texts.ByYearWord];

    public override SpecNode Read(TypedCell cell)
    {
        if (Texts.RefusedWord.Rest(cell.Text) is { } message)
        {
            return message.Length == 0 ? NewNode.Of(Refuse) : NewNode.Of(Refuse, NewNode.Of(message));
        }

        return kind switch
        {
            FigureKind.Choice => TestForm.ReadChoice(labels!, cell.Text),
            FigureKind.Ranges => NewNode.OneOrMany(Array.ConvertAll(CellWords.Split(cell), ReadRange)),
            FigureKind.Term when Array.Find(Shares, share => share.Is(cell.Text)) is { } share => NewNode.Of(share.English),
            _ when cell.Text is ['{', ..] => ReadObject(cell.Text),
            _ => NewNode.Of(_ranges.ReadNumber(cell) ?? throw new UnreadCellException(Texts.AFigure.Fill(Texts.RefusedWord.In(language)))),
        };
    }

    protected override string Write(SpecNode node, bool isTrimmed)
    {
        if (node[Refuse] is { } message)
        {
            string text = new SpecValue(message, Refuse, new ProblemList()).Text()!.In(language);
            return $"{Texts.RefusedWord.In(language)} {NewWorkbook.Clean(text)}".TrimEnd();
        }

        return node switch
        {
            _ when node.Is(Refuse) => Texts.RefusedWord.In(language),
            { Kind: JsonKind.Object } => Wording.Tidy(NewNode.TextOf(node)),
            _ when kind == FigureKind.Choice => labels!.Of(node.Text),
            { Kind: JsonKind.String } when kind == FigureKind.Term => Array.Find(Shares, share => node.Is(share.English))!.In(language),
            _ => CellWords.Join(node.OneOrMany.Select(item => _ranges.Write(item, isTrimmed))),
        };
    }

    private static SpecNode ReadObject(string text) =>
        NewNode.Parse(text) is { } node && node[Refuse] is null ? node : throw new UnreadCellException(Texts.ASpecFigure);

    private SpecNode ReadRange(TypedCell part) => _ranges.Read(part) ?? throw new UnreadCellException(Texts.ANumberOrRange);
}
