using TariffKit.Tool.Rating;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Comparing;

/// <summary>Says what a report holds, and in what words.</summary>
internal sealed class ComparisonReport(Comparison comparison, TariffLanguage language)
{
    private static readonly LocalizedText[] ChangeHeaders = [Texts.ReportOld, Texts.ReportNew, Texts.ReportChange, new("%")];
    private static readonly LocalizedText[] RefusalHeaders = [Texts.BecomeRefused, Texts.NoLongerRefused, Texts.RefusedByBoth];

    private readonly ReportStyle _style =
        new(language, Math.Max(QuickPricer.TotalDecimalsOf(comparison.Old), QuickPricer.TotalDecimalsOf(comparison.New)));

    public Report Build(string book, IEnumerable<LocalizedText> notes)
    {
        bool hasChanges = comparison.Compared > 0;
        ReportPart[] parts =
        [
            Part(
                Texts.ReportSummary,
                Totals(),
                comparison.Charges is [] ? null : Charges(),
                hasChanges ? Risks() : null,
                hasChanges ? Bands() : null),
            Part(Texts.ReportGroups, comparison.Groups is { } groups ? [ChangesBy(groups), RefusalsBy(groups)] : []),
            Part(
                Texts.ReportMovers,
                Largest(Texts.LargestRises, comparison.Rises),
                Largest(Texts.LargestFalls, comparison.Falls),
                Largest(Texts.LargestRisesToPay, comparison.RisesToPay),
                Largest(Texts.LargestFallsToPay, comparison.FallsToPay)),
            Part(Texts.ReportCauses, RefusalsByCause()),
            Part(
                Texts.ReportRows,
                Listed(Texts.BecomeRefused, comparison.NewlyRefused, Texts.ReportNewError),
                Listed(Texts.NoLongerRefused, comparison.NewlyPriced, Texts.ReportOldError),
                Listed(Texts.RefusedByBoth, comparison.AlwaysRefused, Texts.ReportNewError),
                Listed(Texts.WithWarnings, comparison.Warned, Texts.ReportNewWarning)),
        ];
        return new Report(
            language,
            _style.Say(Texts.ReportHeading),
            _style.Say(Texts.ReportBook.Fill(book)),
            [Edition(Texts.ReportOldEdition, comparison.Old), Edition(Texts.ReportNewEdition, comparison.New)],
            Array.FindAll(parts, part => part.Tables.Length > 0),
            new ReportNotes(_style.Say(Texts.ReportNotes), [.. notes.Select(_style.Say)]));
    }

    private static LocalizedText NameOf(GroupTotal group) => group.Name.Length == 0 ? Texts.ReportNoGroup : new(group.Name);

    private static LocalizedText FieldOf(RefusalCause cause) => cause.Field switch
    {
        null => Texts.ReportOtherCauses,
        "" => Texts.ReportWholeRow,
        _ => new(Prose.Excerpt(cause.Field)),
    };

    private ReportPart Part(LocalizedText name, params ReportTable?[] tables) =>
        new(_style.Say(name), [.. tables.OfType<ReportTable>().Where(table => table.Rows.Length > 0)]);

    // A class's name is an English word, so Russian has the title.
    private string Edition(LocalizedText line, Tariff tariff) => _style.Say(line.Fill(
        new LocalizedText(tariff.Name, tariff.Title.Russian),
        tariff.Edition is null ? null : Texts.ReportEditionId.Fill(tariff.Edition.Id),
        tariff.Fingerprint));

    private ReportCell[] Row(LocalizedText name, params IEnumerable<ReportCell> cells) => [_style.Cell(name), .. cells];

    private ReportTable Totals() => _style.Table(
        (comparison.Charges is [] ? Texts.ReportTotals : Texts.ReportBareTotals).Fill(comparison.Currency),
        [Texts.ReportContracts, Texts.ReportCount, .. ChangeHeaders],
        1..,
        [
            Row(Texts.PricedByBoth, [_style.Whole(comparison.Compared), .. _style.Cells(comparison.Total)]),
            Row(Texts.BecomeRefused, _style.Whole(comparison.NewlyRefused.Count), _style.Amount(comparison.Lost)),
            Row(Texts.NoLongerRefused, _style.Whole(comparison.NewlyPriced.Count), ReportCell.Empty, _style.Amount(comparison.Gained)),
            Row(Texts.RefusedByBoth, _style.Whole(comparison.AlwaysRefused.Count)),
        ]);

    private ReportTable Charges() => _style.Table(Texts.ReportToPay.Fill(comparison.Currency), [new(""), .. ChangeHeaders], 1..,
    [
        Row(Texts.ReportPremium, _style.Cells(comparison.Total)),
        .. comparison.Charges.Select(charge => Row(charge.Title, _style.Cells(charge.Total))),
        Row(Texts.ToPayByBoth, _style.Cells(comparison.ToPay)),
        Row(Texts.ToPayLost, _style.Amount(comparison.LostToPay)),
        Row(Texts.ToPayGained, ReportCell.Empty, _style.Amount(comparison.GainedToPay)),
    ]);

    private ReportTable Risks()
    {
        List<ReportCell[]> rows = [.. comparison.Risks.Select(risk => Row(risk.Title, _style.Cells(risk.Total)))];
        var rest = new Change(
            comparison.Total.Old - comparison.Risks.Sum(risk => risk.Total.Old),
            comparison.Total.New - comparison.Risks.Sum(risk => risk.Total.New));
        if (rest != default)
        {
            rows.Add(Row(Texts.ReportRest, _style.Cells(rest)[..^1]));
        }

        ReportChart? chart = _style.Chart(
            Texts.ChartOfChange.Fill(comparison.Currency),
            comparison.Risks.Select(risk => (risk.Title, _style.Difference(risk.Total), Math.Sign(risk.Total.Amount))));
        return _style.Table(Texts.ReportByRisk, [Texts.Risk, .. ChangeHeaders], 1.., rows) with { Chart = chart };
    }

    private ReportTable Bands()
    {
        IEnumerable<ReportCell[]> rows = comparison.Histogram.Bands.Select(band => Row(band.Band, _style.Whole(band.Count)));
        return _style.Table(Texts.ReportChanges, [Texts.ReportPremium, Texts.ReportCount], 1..2, rows) with
        {
            Chart = _style.Chart(
                Texts.ChartOfCounts, comparison.Histogram.Bands.Select(band => (band.Band, _style.Whole(band.Count), band.Direction))),
            IsHistogram = true,
        };
    }

    private ReportTable ChangesBy(Groups groups)
    {
        GroupTotal[] all = [.. groups.LargestFirst.Where(group => group.Compared > 0)];
        IEnumerable<ReportCell[]> rows = all.Select(group => Row(NameOf(group), [_style.Whole(group.Compared), .. _style.Cells(group.Total)]));
        ReportChart? chart = _style.Chart(
            Texts.ChartOfChange.Fill("%"), all.Select(group => (NameOf(group), _style.Percent(group.Total), Math.Sign(group.Total.Amount))));
        LocalizedText[] headers = [new(groups.Header), Texts.ReportCount, .. ChangeHeaders];
        return _style.Table(Texts.ReportByGroup.Fill(groups.Header), headers, 1.., rows) with { Chart = chart };
    }

    private ReportTable RefusalsBy(Groups groups) => _style.Table(
        Texts.ReportGroupRefusals.Fill(groups.Header),
        [new(groups.Header), .. RefusalHeaders],
        1..,
        groups.LargestFirst.Where(group => group.Refusals.Total > 0).Select(group => Row(NameOf(group), group.Refusals.Counts.Select(_style.Whole))));

    private ReportTable RefusalsByCause() => _style.Table(
        Texts.ReportCauses,
        [Texts.Field, Texts.ReportCause, .. RefusalHeaders],
        2..,
        comparison.Causes.CommonestFirst.Select(cause =>
            Row(FieldOf(cause.Key), Row(Causes.NameOf(cause.Key.Code), cause.Value.Counts.Select(_style.Whole)))));

    private ReportTable Largest(LocalizedText title, Movers movers) => _style.Table(
        title,
        [Texts.Row, Texts.ReportContract, .. ChangeHeaders],
        2..,
        movers.Largest.Select(mover => (ReportCell[])[.. _style.Contract(mover.Row, mover.Label), .. _style.Cells(mover.Change)]));

    private ReportTable Listed(LocalizedText title, RowTally rows, LocalizedText message) => _style.Table(
        rows.Count > rows.First.Count ? Texts.ReportFirstRows.Fill(title, rows.First.Count, (decimal)rows.Count) : title,
        [Texts.Row, Texts.ReportContract, message],
        ..0,
        rows.First.Select(row => (ReportCell[])[.. _style.Contract(row.Number, row.Label), new(row.Message)]));
}
