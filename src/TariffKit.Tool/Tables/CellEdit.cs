using TariffKit.Binding;
using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.SpecTables;

namespace TariffKit.Tool.Tables;

/// <summary>Puts a sheet's values into the cells of one table of the spec, spelt as that table spells them.</summary>
internal sealed class CellEdit(SpecTable table, SpecRewrite rewrite, TariffLanguage language)
{
    private readonly Dictionary<int, Spelling> _columns = [];

    public void Change(SpecNode old, SheetValue now, int column)
    {
        rewrite.Locate(TextSpan.Of(old), now.Place);
        if (table.MeaningOf(old, column) == table.MeaningOf(now.Node, column))
        {
            return;
        }

        // The sheet shows a refusal in one language, and the other must not be lost.
        if (old[FigureForm.Refuse]?[language == TariffLanguage.Russian ? "ru" : "en"] is { } was && now.Node[FigureForm.Refuse] is { } message)
        {
            rewrite.Replace(TextSpan.Of(was), Piece.New(NewNode.TextOf(message), now.Place));
        }
        else if (StaysList(old, now.Node))
        {
            ChangeItems(old, now, column);
        }
        else
        {
            rewrite.Replace(TextSpan.Of(old), Write(now, column));
        }
    }

    public Piece[] Write(SheetValue value, int column)
    {
        // A table that has moved to another row takes its own edits along.
        if (table.Inner.ContainsKey(value.Node))
        {
            return [Piece.New("{", value.Place), new Piece(TextSpan.Of(value.Node).Inside), Piece.New("}", value.Place)];
        }

        Spelling spelling = _columns.GetValueOrDefault(column) ?? (_columns[column] = SpellingOf(column));
        SpecNode node = spelling.Refusals.GetValueOrDefault(table.MeaningOf(value.Node, column)) ?? value.Node;
        return [Piece.New(node.Kind == JsonKind.Number ? Pad(node.Text, spelling.Decimals) : NewNode.TextOf(node), value.Place)];
    }

    private static int DecimalsOf(string number) =>
        number.IndexOf('.', StringComparison.Ordinal) is int point and >= 0 ? number.Length - point - 1 : 0;

    private static string Pad(string number, int decimals)
    {
        string padded = number + (DecimalsOf(number) == 0 ? "." : "") + new string('0', Math.Max(decimals - DecimalsOf(number), 0));
        return decimals > 0 && Numerals.TryRead(padded, out _) ? padded : number;
    }

    // One range alone needs no brackets, but the comments between them must stay. Bare numbers could be left as a pair, which is refused.
    private bool StaysList(SpecNode old, SpecNode now)
    {
        bool isItem = now.Kind != JsonKind.Object && !now.Is(Cell.Any) && !now.Is(FigureForm.Refuse);
        return old.Kind == JsonKind.Array && old.Items.All(item => item.Kind != JsonKind.Number)
            && (now.Kind == JsonKind.Array || (isItem && TextSpan.Of(old).In(rewrite.Text).Contains('/')));
    }

    // Beside 1.10 and 0.95, a new 1.2 is written 1.20.
    private Spelling SpellingOf(int column)
    {
        SpecNode[] cells =
            [.. table.Rows.Select(row => row.Cells[column]).Concat(column == table.Keys && table.Otherwise is { } other ? [other] : [])];
        string[] numbers = [.. cells.Where(cell => cell.Kind == JsonKind.Number).Select(cell => cell.Text)];
        bool isPadded = numbers.DistinctBy(DecimalsOf).Count() == 1 && Array.Exists(numbers, number => number.EndsWith('0'));
        return new Spelling(
            isPadded ? DecimalsOf(numbers[0]) : 0,
            cells.Where(cell => cell[FigureForm.Refuse] is not null)
                .DistinctBy(cell => table.MeaningOf(cell, column))
                .ToDictionary(cell => table.MeaningOf(cell, column)));
    }

    // The ranges of one cell may have a line and a comment each.
    private void ChangeItems(SpecNode old, SheetValue now, int column)
    {
        // A range that starts where it did is most likely the same one.
        (string, string)[] MeaningsOf(SpecNode list) =>
            [.. list.OneOrMany.Select(item => table.MeaningOf(item, column)).Select(meaning => (meaning, meaning.Split("..")[0]))];
        (string, string)[] before = MeaningsOf(old), after = MeaningsOf(now.Node);
        int[] matches = RowMatch.Of(before, after);
        Piece[] New(int index) => [Piece.New(NewNode.TextOf(NewNode.Quoted(now.Node.OneOrMany[index])), now.Place)];

        foreach ((int index, int was) in matches.Index().Where(match => match.Item >= 0 && before[match.Item] != after[match.Index]))
        {
            rewrite.Replace(TextSpan.Of(old.Items[was]), New(index));
        }

        ListEdit.Follow(rewrite, old, [.. old.Items.Select(item => (TextSpan.Of(item), ""))], matches, (index, _) => (New(index), ""));
    }

    /// <param name="Decimals">Those that every number of the column is padded to; 0 when they are not.</param>
    /// <param name="Refusals">By what a sheet shows of them, the refusals as the spec has them, perhaps in two languages.</param>
    private sealed record Spelling(int Decimals, Dictionary<string, SpecNode> Refusals);
}
