using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

/// <summary>Makes a report's cells, tables and charts in one language, with amounts to these decimals.</summary>
internal sealed class ReportStyle(TariffLanguage language, int decimals)
{
    /// <summary>More would not fit a page.</summary>
    private const int MaxBars = 30;

    private readonly string _amounts = ("#,##0." + new string('0', decimals)).TrimEnd('.');

    public string Say(LocalizedText text) => Wording.Printable(text.In(language));

    public ReportCell Cell(LocalizedText text) => new(Say(text));

    public ReportCell Whole(long count) => Number(count, "#,##0");

    public ReportCell Amount(decimal amount) => Number(amount, _amounts);

    public ReportCell Difference(Change change) => Number(change.Amount, Signed(_amounts));

    public ReportCell Percent(Change change) => change.Percent is decimal percent ? Number(percent, Signed("0.00")) : ReportCell.Empty;

    public ReportCell[] Cells(Change change) => [Amount(change.Old), Amount(change.New), Difference(change), Percent(change)];

    public ReportCell[] Contract(int row, string label) => [Number(row, "0"), new(Prose.Excerpt(label))];

    public ReportTable Table(LocalizedText title, LocalizedText[] headers, Range figures, IEnumerable<ReportCell[]> rows) =>
        new(Say(title), Array.ConvertAll(headers, Say), figures, [.. rows]);

    /// <summary>Null for one bar, which compares nothing.</summary>
    public ReportChart? Chart(LocalizedText caption, IEnumerable<(LocalizedText Label, ReportCell Value, int Direction)> bars)
    {
        ReportBar[] all = [.. bars.Select(bar => new ReportBar(Say(bar.Label), bar.Value, bar.Direction))];
        LocalizedText shown = all.Length > MaxBars ? Texts.ChartOfFirst.Fill(caption, MaxBars, (decimal)all.Length) : caption;
        return all.Length > 1 ? new ReportChart(Say(shown), [.. all.Take(MaxBars)]) : null;
    }

    private static string Signed(string format) => $"+{format};-{format};{format}";

    private ReportCell Number(decimal number, string format)
    {
        string text = number.ToString(format, CultureInfo.InvariantCulture);
        return new ReportCell(language == TariffLanguage.Russian ? text.Replace(',', '\u00A0').Replace('.', ',') : text, number, format);
    }
}
