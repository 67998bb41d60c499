namespace TariffKit.Documents.Layout;

/// <summary>Gives each column of figures the room not to break one, then room to wrap less, and the rest to the text. In millimetres.</summary>
internal static class ColumnWidths
{
    public const double Page = 175;

    private const double Padding = 3.2;
    private const double LeastText = 24;
    private const double EasyText = 36;
    private const double EasyFigures = 27;

    // In Times New Roman at 9 points: a digit, and a letter of a bold header.
    private const double Digit = 1.6;
    private const double Letter = 1.85;

    public static double[] Of(IReadOnlyList<Column> columns, IReadOnlyList<Paragraph[][]> rows)
    {
        double[] needs = [.. columns.Select((column, at) => column.IsFigures ? WidthOf(TextsOf(at).SelectMany(text => text.Split(' '))) : LeastText)];
        double[] wishes = [.. columns.Select((column, at) => column.IsFigures ? Math.Min(EasyFigures, WidthOf(TextsOf(at))) : EasyText)];
        double[] eased = Grow(needs, [.. wishes.Select((wish, at) => Math.Max(0, wish - needs[at]))], mostTimes: 1);
        double[] widths = Grow(eased, [.. columns.Select(column => (double)column.Share)], mostTimes: Page);
        return [.. widths.Select(width => 100 * width / widths.Sum())];

        IEnumerable<string> TextsOf(int column) => rows.SelectMany(row => row[column]).Select(paragraph => paragraph.Text);
    }

    // Adds the same multiple of each column's step, as far as the page has room.
    private static double[] Grow(double[] widths, double[] steps, double mostTimes)
    {
        double times = steps.Sum() == 0 ? 0 : Math.Min(mostTimes, Math.Max(0, Page - widths.Sum()) / steps.Sum());
        return [.. widths.Select((width, at) => width + (times * steps[at]))];
    }

    private static double WidthOf(IEnumerable<string> lines) => Padding + lines.Max(line => line.Sum(WidthOf));

    private static double WidthOf(char c) => c switch
    {
        '.' or ',' or ' ' or '\u00A0' => Digit / 2,
        '…' or '№' or '%' => Digit * 2,
        _ => char.IsDigit(c) ? Digit : Letter,
    };
}
