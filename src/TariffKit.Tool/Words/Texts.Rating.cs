namespace TariffKit.Tool.Words;

// What is said of a book that has been priced, and the titles of its results.
internal static partial class Texts
{
    // How the book was read
    public static LocalizedText ReadAsCyrillic => field ??= new(
        "{0} is not Unicode, and is read as windows-1251; --encoding names another code page.", Russian.ReadAsCyrillic);
    public static LocalizedText RowsAboveHeader => field ??= new("Above the header, so not priced: {0} {0:row|rows}.", Russian.RowsAboveHeader);
    public static LocalizedText ColumnsAsFields => field ??= new("Read as fields: {0}.", Russian.ColumnsAsFields);
    public static LocalizedText ColumnAsField => field ??= new("{0} as {1}", Russian.ColumnAsField);
    public static LocalizedText ColumnAsScaledField => field ??= new("{0} as {1} times {2}", Russian.ColumnAsScaledField);
    public static LocalizedText ColumnsNotPriced => field ??= new("Not fields, so not priced: {0}.", Russian.ColumnsNotPriced);
    public static LocalizedText FieldsOfNewOnly => field ??= new(
        "Fields of the new edition only, so the old one prices without them: {0}.", Russian.FieldsOfNewOnly);
    public static LocalizedText FieldsOfOldOnly => field ??= new(
        "Fields of the old edition only, so the new one refuses rows that use them: {0}.", Russian.FieldsOfOldOnly);
    public static LocalizedText SkippedRows => field ??= new("{0}, so copied and not priced: {1} {2}{3}.", Russian.SkippedRows);
    public static LocalizedText SkippedTotals => field ??= new("Totals", Russian.SkippedTotals);
    public static LocalizedText SkippedNumbers => field ??= new("The columns' numbers", Russian.SkippedNumbers);
    public static LocalizedText SkippedOutside => field ??= new("Only cells beside the book", Russian.SkippedOutside);
    public static LocalizedText OneRowAt => field ??= new("row", Russian.OneRowAt);
    public static LocalizedText SeveralRowsAt => field ??= new("rows", Russian.SeveralRowsAt);
    public static LocalizedText AndMoreRows => field ??= new(" and {0} more", Russian.AndMoreRows);

    // What was assumed
    public static LocalizedText AssumedForBook => field ??= new("Assumed for the whole book: {0}.", Russian.AssumedForBook);
    public static LocalizedText AssumedTerm => field ??= new("no term column: 12 months", Russian.AssumedTerm);
    public static LocalizedText AssumedRetro => field ??= new("no retro column: no retroactive period", Russian.AssumedRetro);
    public static LocalizedText AssumedInput => field ??= new("no column for {0}: {1}", Russian.AssumedInput);
    public static LocalizedText AssumedUninsured => field ??= new("no column for {0}: not insured", Russian.AssumedUninsured);
    public static LocalizedText AssumedUnapplied => field ??= new("no column for {0}: not applied", Russian.AssumedUnapplied);
    public static LocalizedText AssumedNo => field ??= new("no", Russian.AssumedNo);

    // What was written
    public static LocalizedText ResultsLeftStale => field ??= new(
        "Left as an earlier run wrote them, so they may not go with the new premiums: {0}.", Russian.ResultsLeftStale);
    public static LocalizedText OnlyValuesWritten => field ??= new(
        "{0} has this sheet's values only; to keep all else, save the book as xlsx first.", Russian.OnlyValuesWritten);
    public static LocalizedText ResultsOutsideTable => field ??= new(
        "The results stand outside the table '{0}', since another table or merged cells are in the way. Sorting the table would part "
        + "them from their rows.",
        Russian.ResultsOutsideTable);

    // The summary
    public static LocalizedText BookGivesNoReasons => field ??= new(
        "The book gives no reasons for factors that need them, first in row {0}. A column such as '{1}' gives them.", Russian.BookGivesNoReasons);
    public static LocalizedText InRowAndElsewhere => field ??= new("In row {0} and wherever else it is applied, {1}", Russian.InRowAndElsewhere);
    public static LocalizedText ContractsPriced => field ??= new("Priced {0} {0:contract|contracts} for {1}.", Russian.ContractsPriced);
    public static LocalizedText ChargesAndTotal => field ??= new("Charges: {0}. Total to pay: {1}.", Russian.ChargesAndTotal);
    public static LocalizedText RowsRefused => field ??= new("Refused {0} {0:row|rows}{1}:", Russian.RowsRefused);
    public static LocalizedText RowsWarned => field ??= new("Warned of {0} {0:row|rows}{1}:", Russian.RowsWarned);
    public static LocalizedText StartingWith => field ??= new(", starting with", Russian.StartingWith);
    public static LocalizedText RowAndMessage => field ??= new("  row {0}: {1}", Russian.RowAndMessage);

    // Titled headers. The mark at their end is how a later run knows them, so it must never change.
    public static LocalizedText ResultMark => field ??= new("[rated]", Russian.ResultMark);
    public static LocalizedText ResultPremium => field ??= new("Premium, {0}", Russian.ResultPremium);
    public static LocalizedText ResultRiskPremium => field ??= new("Premium of '{0}', {1}", Russian.ResultRiskPremium);
    public static LocalizedText ResultTotal => field ??= new("Total to pay, {0}", Russian.ResultTotal);
    public static LocalizedText ResultCharge => field ??= new("Charge '{0}', {1}", Russian.ResultCharge);
    public static LocalizedText ResultError => field ??= new("Error", Russian.ResultError);
    public static LocalizedText ResultWarning => field ??= new("Warning", Russian.ResultWarning);
    public static LocalizedText ResultOld => field ??= new("Old edition: {0}", Russian.ResultOld);
    public static LocalizedText ResultNew => field ??= new("New edition: {0}", Russian.ResultNew);
    public static LocalizedText ResultChange => field ??= new("Change in premium, {0}", Russian.ResultChange);
    public static LocalizedText ResultRiskChange => field ??= new("Change in premium of '{0}', {1}", Russian.ResultRiskChange);
    public static LocalizedText ResultTotalChange => field ??= new("Change in total to pay, {0}", Russian.ResultTotalChange);
}
