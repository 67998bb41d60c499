using Spectre.Console;
using Table = Spectre.Console.Table;

namespace TariffKit.Tool.Comparing;

/// <summary>Lays a report out for a terminal or a pipe.</summary>
internal static class ReportScreen
{
    private const int BarWidth = 30;

    public static void Write(Report report, IAnsiConsole screen)
    {
        Array.ForEach(report.Editions, screen.WriteLine);
        foreach (ReportTable table in report.Parts.SelectMany(part => part.Tables))
        {
            Write(table.IsHistogram ? WithBars(table, screen.Profile.Capabilities.Unicode ? '█' : '#') : table, screen);
        }
    }

    private static ReportTable WithBars(ReportTable table, char block)
    {
        decimal most = table.Rows.Max(row => row[^1].Number!.Value);
        ReportCell Bar(decimal count) => new(new string(block, (int)Math.Ceiling(count * BarWidth / most)));
        ReportCell[] WithBar(ReportCell[] row) => [.. row, Bar(row[^1].Number!.Value)];
        return table with { Headers = [.. table.Headers, ""], Rows = Array.ConvertAll(table.Rows, WithBar) };
    }

    private static void Write(ReportTable table, IAnsiConsole screen)
    {
        var grid = new Table { Border = screen.Profile.Capabilities.Unicode ? TableBorder.Rounded : TableBorder.Ascii2 };
        TableColumn[] columns = Array.ConvertAll(table.Headers, header => new TableColumn(new Text(header)));
        Array.ForEach(columns[table.Figures], column => column.RightAligned().NoWrap());
        grid.AddColumns(columns);
        Array.ForEach(table.Rows, row => grid.AddRow(row.Select(cell => new Text(cell.Text))));
        screen.WriteLine();
        screen.WriteLine(table.Title, new Style(decoration: Decoration.Bold));
        screen.Write(grid);
    }
}
