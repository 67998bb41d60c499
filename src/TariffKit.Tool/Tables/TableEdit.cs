using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.SpecTables;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Tables;

/// <summary>Turns what differs between a table and its sheet into edits of the spec's text. Rows keep the spec's order.</summary>
internal sealed class TableEdit(SpecTable table, MarkedSheet sheet, SpecRewrite rewrite, ImportReport report)
{
    private readonly CellEdit _cells = new(table, rewrite, sheet.Mark.Language);

    private RowLayout Layout => field ??= new RowLayout(rewrite.Text, table.Rows, table.Shape == TableShape.Scale);

    public void Make(List<SheetLine> lines, SheetValue? otherwise)
    {
        (string Tests, string Values)[] old = [.. table.Rows.Select(row => table.MeaningOf(row.Cells))];
        if (table.Shape == TableShape.Figures)
        {
            ChangeFigures(old, lines);
            return;
        }

        // A grid is read line by line, and the spec may list it column by column.
        bool isByColumns = sheet.Mark.IsGrid && table.Rows is [var first, var second, ..]
            && table.MeaningOf(first.Cells[1], 1) == table.MeaningOf(second.Cells[1], 1);
        rewrite.Locate(TextSpan.Of(table.Node!), sheet.Place);
        ChangeRows(old, isByColumns ? [.. lines.OrderBy(line => line.Place.Column)] : lines, groupColumn: isByColumns ? 1 : 0);
        ChangeOtherwise(otherwise);
    }

    private void ChangeRows((string Tests, string Values)[] old, List<SheetLine> lines, int groupColumn)
    {
        int[] matches = RowMatch.Of(old, lines.ConvertAll(line => line.Meaning));
        string[] groups = [.. table.Rows.Select(row => table.MeaningOf(row.Cells[groupColumn], groupColumn))];
        string GroupOf(SheetLine line) => table.MeaningOf(line.Cells[groupColumn].Node, groupColumn);

        foreach ((SheetLine line, int was) in lines.Zip(matches).Where(pair => pair.Second >= 0))
        {
            rewrite.Locate(table.Rows[was].Span, line.Place);
            groups[was] = GroupOf(line);
            foreach ((int column, SheetValue value) in line.Cells.Index())
            {
                _cells.Change(table.Rows[was].Cells[column], value, column);
            }
        }

        (Piece[], string) NewRow(int index, int neighbour) =>
            (Layout.Write([.. lines[index].Cells.Select(_cells.Write)], table.Rows[neighbour], lines[index].Place), GroupOf(lines[index]));

        SpecNode list = table.Shape == TableShape.Scale ? table.Node! : table.Node!["rows"]!;
        ListEdit.Follow(rewrite, list, [.. table.Rows.Select(row => row.Span).Zip(groups)], matches, NewRow);
    }

    private void ChangeOtherwise(SheetValue? now)
    {
        if (table.Otherwise is { } old && now is { } value)
        {
            _cells.Change(old, value, table.Keys);
        }
        else if (table.Otherwise is not null || now is not null)
        {
            IReadOnlyList<(SpecNode Key, SpecNode Value)> members = table.Node!.Members;
            List<int> matches = [.. Enumerable.Range(0, members.Count).Where(index => members[index].Value != table.Otherwise)];
            matches.InsertRange(matches.FindIndex(index => members[index].Key.Text == "rows") + 1, now is null ? [] : [-1]);
            ListEdit.Follow(
                rewrite,
                table.Node,
                [.. members.Select(member => (TextSpan.Of(member.Key, member.Value), member.Key.Text))],
                [.. matches],
                (_, _) => ([Piece.New("\"otherwise\": ", now!.Value.Place), .. _cells.Write(now.Value, table.Keys)], ""));
        }
    }

    private void ChangeFigures((string Tests, string Values)[] old, List<SheetLine> lines)
    {
        Dictionary<string, SpecRow> rest = old.Zip(table.Rows).ToDictionary(row => row.First.Tests, row => row.Second);
        foreach (SheetLine line in lines)
        {
            if (rest.Remove(line.Meaning.Tests, out SpecRow? row))
            {
                _cells.Change(row.Cells[^1], line.Cells[^1], table.Keys);
            }
            else
            {
                report.Fault(line.Place, Texts.UnknownFigure);
            }
        }

        foreach (SpecRow row in report.HasFaults ? [] : rest.Values.ToArray())
        {
            report.Fault(sheet.Place, Texts.MissingFigure.Fill(row.Cells[0].Text, row.Cells[2].Text));
        }
    }
}
