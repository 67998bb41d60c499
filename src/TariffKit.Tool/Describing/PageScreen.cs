using Spectre.Console;

namespace TariffKit.Tool.Describing;

/// <summary>Lays a page out for a terminal, with its tables aligned and wrapped to the width.</summary>
internal static class PageScreen
{
    public static void Write(MarkdownPage page, IAnsiConsole screen)
    {
        foreach (PageBlock block in page.Blocks)
        {
            switch (block)
            {
                case PageBlock.Heading(int level, string text):
                    screen.WriteLine(text, new Style(decoration: level < 3 ? Decoration.Bold | Decoration.Underline : Decoration.Bold));
                    break;
                case PageBlock.Paragraph(string text):
                    screen.WriteLine(text);
                    break;
                case PageBlock.Grid grid:
                    Write(grid, screen);
                    break;
            }

            screen.WriteLine();
        }
    }

    private static void Write(PageBlock.Grid grid, IAnsiConsole screen)
    {
        // A field's path or a number is no use in pieces, so a table that would break one becomes a list of its rows.
        if (WidthOf(Measure(grid.Headers, grid.Rows, LongestWord)) <= screen.Profile.Width || grid.Headers.Length <= 2)
        {
            screen.Write(TableOf(grid.Headers, grid.Rows, screen));
            return;
        }

        foreach (string[] row in grid.Rows)
        {
            string[][] cells = [.. grid.Headers.Zip(row, (header, cell) => new[] { header, cell }).Where(pair => pair[1].Length > 0)];
            screen.Write(TableOf(cells[0], cells[1..], screen));
        }
    }

    private static int LongestWord(string text) => text.Split(' ').Max(word => word.GetCellWidth());

    private static int[] Measure(string[] headers, string[][] rows, Func<string, int> length) =>
        [.. headers.Select((header, column) => rows.Select(row => row[column]).Append(header).Max(length))];

    /// <summary>With the borders and the space inside them.</summary>
    private static int WidthOf(int[] columns) => 1 + columns.Sum(width => width + 3);

    private static Table TableOf(string[] headers, string[][] rows, IAnsiConsole screen)
    {
        int[] least = Measure(headers, rows, LongestWord), widths = Measure(headers, rows, text => text.GetCellWidth());
        bool wraps = WidthOf(widths) > screen.Profile.Width;

        // The library would narrow the widest columns whatever their words.
        while (WidthOf(widths) > screen.Profile.Width && widths.Index().Where(column => column.Item > least[column.Index]).ToArray() is [_, ..] loose)
        {
            widths[loose.MaxBy(column => column.Item).Index]--;
        }

        var table = new Table { Border = screen.Profile.Capabilities.Unicode ? TableBorder.Rounded : TableBorder.Ascii2, ShowRowSeparators = wraps };
        table.AddColumns([.. headers.Zip(widths, (header, width) => new TableColumn(new Text(header)) { Width = width })]);
        Array.ForEach(rows, row => table.AddRow(row.Select(cell => new Text(cell))));
        return table;
    }
}
