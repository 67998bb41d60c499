namespace TariffKit.Tool.Words;

// The report of compare.
internal static partial class Texts
{
    // The editions
    public static LocalizedText CurrenciesDiffer => field ??= new(
        "{0} is in {1} and {2} in {3}; only tariffs in one currency can be compared.", Russian.CurrenciesDiffer);
    public static LocalizedText EditionDatesLifted => field ??= new(
        "Each contract is priced under both editions, whatever dates they are in force.", Russian.EditionDatesLifted);
    public static LocalizedText ReportOldEdition => field ??= new("Old: {0}{1}, fingerprint {2}", Russian.ReportOldEdition);
    public static LocalizedText ReportNewEdition => field ??= new("New: {0}{1}, fingerprint {2}", Russian.ReportNewEdition);
    public static LocalizedText ReportEditionId => field ??= new(", edition {0}", Russian.ReportEditionId);

    // Columns
    public static LocalizedText ReportOld => field ??= new("Old", Russian.ReportOld);
    public static LocalizedText ReportNew => field ??= new("New", Russian.ReportNew);
    public static LocalizedText ReportChange => field ??= new("Change", Russian.ReportChange);
    public static LocalizedText ReportContracts => field ??= new("Contracts", Russian.ReportContracts);
    public static LocalizedText ReportContract => field ??= new("Contract", Russian.ReportContract);
    public static LocalizedText ReportCount => field ??= new("Count", Russian.ReportCount);
    public static LocalizedText ReportPremium => field ??= new("Premium", Russian.ReportPremium);
    public static LocalizedText ReportOldError => field ??= new("Error under the old edition", Russian.ReportOldError);
    public static LocalizedText ReportNewError => field ??= new("Error under the new edition", Russian.ReportNewError);
    public static LocalizedText ReportNewWarning => field ??= new("Warning under the new edition", Russian.ReportNewWarning);

    // Tables and their rows
    public static LocalizedText ReportTotals => field ??= new("Totals, {0}", Russian.ReportTotals);
    public static LocalizedText ReportBareTotals => field ??= new("Premiums without charges, {0}", Russian.ReportBareTotals);
    public static LocalizedText PricedByBoth => field ??= new("Priced by both", Russian.PricedByBoth);
    public static LocalizedText BecomeRefused => field ??= new("Become refused", Russian.BecomeRefused);
    public static LocalizedText NoLongerRefused => field ??= new("No longer refused", Russian.NoLongerRefused);
    public static LocalizedText RefusedByBoth => field ??= new("Refused by both", Russian.RefusedByBoth);
    public static LocalizedText WithWarnings => field ??= new("With warnings", Russian.WithWarnings);
    public static LocalizedText ReportToPay => field ??= new("To pay, {0}", Russian.ReportToPay);
    public static LocalizedText ToPayByBoth => field ??= new("Total, priced by both", Russian.ToPayByBoth);
    public static LocalizedText ToPayLost => field ??= new("Total, become refused", Russian.ToPayLost);
    public static LocalizedText ToPayGained => field ??= new("Total, no longer refused", Russian.ToPayGained);
    public static LocalizedText ReportByRisk => field ??= new("By risk, for contracts priced by both", Russian.ReportByRisk);
    public static LocalizedText ReportRest => field ??= new("Contract's adjustments and rounding", Russian.ReportRest);
    public static LocalizedText LargestRises => field ??= new("Largest rises", Russian.LargestRises);
    public static LocalizedText LargestFalls => field ??= new("Largest falls", Russian.LargestFalls);
    public static LocalizedText LargestRisesToPay => field ??= new("Largest rises in the total to pay", Russian.LargestRisesToPay);
    public static LocalizedText LargestFallsToPay => field ??= new("Largest falls in the total to pay", Russian.LargestFallsToPay);
    public static LocalizedText ReportFirstRows => field ??= new("{0}: the first {1} of {2}", Russian.ReportFirstRows);

    // The histogram
    public static LocalizedText ReportChanges => field ??= new("Changes", Russian.ReportChanges);
    public static LocalizedText BandUnchanged => field ??= new("no change", Russian.BandUnchanged);
    public static LocalizedText BandDown => field ??= new("down {0}", Russian.BandDown);
    public static LocalizedText BandUp => field ??= new("up {0}", Russian.BandUp);
    public static LocalizedText BandFirst => field ??= new("by {0}% or less", Russian.BandFirst);
    public static LocalizedText BandBetween => field ??= new("by over {0}% to {1}%", Russian.BandBetween);
    public static LocalizedText BandLast => field ??= new("by over {0}%", Russian.BandLast);
}
