using TariffKit.Tool.Rating;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

/// <summary>Says what a report holds, and in what words.</summary>
internal sealed class ComparisonReport(Comparison comparison, TariffLanguage language)
{
    private static readonly LocalizedText[] ChangeHeaders = [Texts.ReportOld, Texts.ReportNew, Texts.ReportChange, new("%")];

    private readonly string _amounts =
        ("#,##0." + new string('0', Math.Max(QuickPricer.TotalDecimalsOf(comparison.Old), QuickPricer.TotalDecimalsOf(comparison.New)))).TrimEnd('.');

    public Report Build()
    {
        ReportTable[] tables =
        [
            Totals(),
            .. comparison.Charges is [] ? [] : new[] { Charges() },
            .. comparison.Compared == 0 ? [] : new[] { Risks(), Histogram() },
            Largest(Texts.LargestRises, comparison.Rises),
            Largest(Texts.LargestFalls, comparison.Falls),
            Largest(Texts.LargestRisesToPay, comparison.RisesToPay),
            Largest(Texts.LargestFallsToPay, comparison.FallsToPay),
            Listed(Texts.BecomeRefused, comparison.NewlyRefused, Texts.ReportNewError),
            Listed(Texts.NoLongerRefused, comparison.NewlyPriced, Texts.ReportOldError),
            Listed(Texts.RefusedByBoth, comparison.AlwaysRefused, Texts.ReportNewError),
            Listed(Texts.WithWarnings, comparison.Warned, Texts.ReportNewWarning),
        ];
        return new Report(
            [Edition(Texts.ReportOldEdition, comparison.Old), Edition(Texts.ReportNewEdition, comparison.New)],
            Array.FindAll(tables, table => table.Rows.Length > 0));
    }

    private static string Signed(string format) => $"+{format};-{format};{format}";

    // A class's name is an English word, so Russian has the title.
    private string Edition(LocalizedText line, Tariff tariff) => Say(line.Fill(
        new LocalizedText(tariff.Name, tariff.Title.Russian),
        tariff.Edition is null ? null : Texts.ReportEditionId.Fill(tariff.Edition.Id),
        tariff.Fingerprint));

    private string Say(LocalizedText text) => Prose.OneLine(text.In(language));

    private ReportCell Cell(LocalizedText text) => new(Say(text));

    private ReportCell Whole(long count) => ReportCell.Of(count, "#,##0", language);

    private ReportCell Amount(decimal amount) => ReportCell.Of(amount, _amounts, language);

    private ReportCell[] Contract(int row, string label) => [ReportCell.Of(row, "0", language), ReportCell.Of(Prose.Excerpt(label))];

    private ReportCell[] Cells(Change change) =>
    [
        Amount(change.Old),
        Amount(change.New),
        ReportCell.Of(change.Amount, Signed(_amounts), language),
        ReportCell.Of(change.Percent, Signed("0.00"), language),
    ];

    private ReportTable Table(LocalizedText title, LocalizedText[] headers, Range figures, IEnumerable<ReportCell[]> rows) =>
        new(Say(title), Array.ConvertAll(headers, Say), figures, [.. rows]);

    private ReportTable Totals() => Table(
        (comparison.Charges is [] ? Texts.ReportTotals : Texts.ReportBareTotals).Fill(comparison.Currency),
        [Texts.ReportContracts, Texts.ReportCount, .. ChangeHeaders],
        1..,
        [
            [Cell(Texts.PricedByBoth), Whole(comparison.Compared), .. Cells(comparison.Total)],
            [Cell(Texts.BecomeRefused), Whole(comparison.NewlyRefused.Count), Amount(comparison.Lost)],
            [Cell(Texts.NoLongerRefused), Whole(comparison.NewlyPriced.Count), ReportCell.Empty, Amount(comparison.Gained)],
            [Cell(Texts.RefusedByBoth), Whole(comparison.AlwaysRefused.Count)],
        ]);

    private ReportTable Charges() => Table(Texts.ReportToPay.Fill(comparison.Currency), [new(""), .. ChangeHeaders], 1..,
    [
        [Cell(Texts.ReportPremium), .. Cells(comparison.Total)],
        .. comparison.Charges.Select(RowOf),
        [Cell(Texts.ToPayByBoth), .. Cells(comparison.ToPay)],
        [Cell(Texts.ToPayLost), Amount(comparison.LostToPay)],
        [Cell(Texts.ToPayGained), ReportCell.Empty, Amount(comparison.GainedToPay)],
    ]);

    private ReportCell[] RowOf(PartTotal part) => [Cell(part.Title), .. Cells(part.Total)];

    private ReportTable Risks()
    {
        List<ReportCell[]> rows = [.. comparison.Risks.Select(RowOf)];
        var rest = new Change(
            comparison.Total.Old - comparison.Risks.Sum(risk => risk.Total.Old),
            comparison.Total.New - comparison.Risks.Sum(risk => risk.Total.New));
        if (rest != default)
        {
            rows.Add([Cell(Texts.ReportRest), .. Cells(rest)[..^1]]);
        }

        return Table(Texts.ReportByRisk, [Texts.Risk, .. ChangeHeaders], 1.., rows);
    }

    private ReportTable Histogram()
    {
        IEnumerable<ReportCell[]> rows = comparison.Histogram.Bands.Select(band => new[] { Cell(band.Band), Whole(band.Count) });
        return Table(Texts.ReportChanges, [Texts.ReportPremium, Texts.ReportCount], 1..2, rows) with { IsHistogram = true };
    }

    private ReportTable Largest(LocalizedText title, Movers movers) => Table(
        title,
        [Texts.Row, Texts.ReportContract, .. ChangeHeaders],
        2..,
        movers.Largest.Select(mover => (ReportCell[])[.. Contract(mover.Row, mover.Label), .. Cells(mover.Change)]));

    private ReportTable Listed(LocalizedText title, RowTally rows, LocalizedText message) => Table(
        rows.Count > rows.First.Count ? Texts.ReportFirstRows.Fill(title, rows.First.Count, (decimal)rows.Count) : title,
        [Texts.Row, Texts.ReportContract, message],
        ..0,
        rows.First.Select(row => (ReportCell[])[.. Contract(row.Number, row.Label), ReportCell.Of(row.Message)]));
}
