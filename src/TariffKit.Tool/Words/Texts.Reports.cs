namespace TariffKit.Tool.Words;

// Compare's groups and causes of refusal, and its report as a file.
internal static partial class Texts
{
    // --by and --report
    public static LocalizedText GroupColumnAbsent => field ??= new("--by: the book has no column '{0}'; it has {1}.", Russian.GroupColumnAbsent);
    public static LocalizedText GroupColumnTwice => field ??= new("--by: the columns {0} are both '{1}'; rename one.", Russian.GroupColumnTwice);
    public static LocalizedText TooManyGroups => field ??= new(
        "--by: at row {0}, the column '{1}' is past the limit of {2} different values; pick one with fewer, such as a branch.",
        Russian.TooManyGroups);
    public static LocalizedText GroupNameTooLong => field ??= new(
        "--by: in row {0}, the cell of the column '{1}' is over the limit of {2}.", Russian.GroupNameTooLong);
    public static LocalizedText BadReportName => field ??= new(
        "--report: '{0}' is refused; allowed an .xlsx or .html file.", Russian.BadReportName);
    public static LocalizedText ReportIsOutput => field ??= new(
        "--report and -o both name {0}; give each a file of its own.", Russian.ReportIsOutput);

    // Headings
    public static LocalizedText ReportHeading => field ??= new("What the new edition does to the book", Russian.ReportHeading);
    public static LocalizedText ReportBook => field ??= new("Book: {0}", Russian.ReportBook);
    public static LocalizedText ReportNotes => field ??= new("How the book was read", Russian.ReportNotes);
    public static LocalizedText ReportSummary => field ??= new("Summary", Russian.ReportSummary);
    public static LocalizedText ReportGroups => field ??= new("Groups", Russian.ReportGroups);
    public static LocalizedText ReportMovers => field ??= new("Largest changes", Russian.ReportMovers);
    public static LocalizedText ReportCauses => field ??= new("Refusals by cause", Russian.ReportCauses);
    public static LocalizedText ReportRows => field ??= new("Refusals and warnings", Russian.ReportRows);
    public static LocalizedText ReportByGroup => field ??= new("By '{0}', for contracts priced by both", Russian.ReportByGroup);
    public static LocalizedText ReportGroupRefusals => field ??= new("Refusals by '{0}'", Russian.ReportGroupRefusals);
    public static LocalizedText ReportNoGroup => field ??= new("(empty)", Russian.ReportNoGroup);
    public static LocalizedText ReportWholeRow => field ??= new("(the whole row)", Russian.ReportWholeRow);
    public static LocalizedText ReportOtherCauses => field ??= new("(other fields)", Russian.ReportOtherCauses);
    public static LocalizedText ReportCause => field ??= new("Code", Russian.ReportCause);
    public static LocalizedText ChartOfChange => field ??= new("Change, {0}", Russian.ChartOfChange);
    public static LocalizedText ChartOfCounts => field ??= new("Contracts", Russian.ChartOfCounts);
    public static LocalizedText ChartOfFirst => field ??= new("{0}: the first {1} of {2}", Russian.ChartOfFirst);

    // The codes of errors. English shows each as the docs list it.
    public static LocalizedText CodeOutOfRange => field ??= new("out-of-range", Russian.CodeOutOfRange);
    public static LocalizedText CodeTooManyDecimals => field ??= new("too-many-decimals", Russian.CodeTooManyDecimals);
    public static LocalizedText CodeInvalidValue => field ??= new("invalid-value", Russian.CodeInvalidValue);
    public static LocalizedText CodeUnknownField => field ??= new("unknown-field", Russian.CodeUnknownField);
    public static LocalizedText CodeDuplicateField => field ??= new("duplicate-field", Russian.CodeDuplicateField);
    public static LocalizedText CodeRequired => field ??= new("required", Russian.CodeRequired);
    public static LocalizedText CodeNotApplicable => field ??= new("not-applicable", Russian.CodeNotApplicable);
    public static LocalizedText CodeNothingInsured => field ??= new("nothing-insured", Russian.CodeNothingInsured);
    public static LocalizedText CodeNotOffered => field ??= new("not-offered", Russian.CodeNotOffered);
    public static LocalizedText CodeDatesRequired => field ??= new("dates-required", Russian.CodeDatesRequired);
    public static LocalizedText CodeConflict => field ??= new("conflict", Russian.CodeConflict);
    public static LocalizedText CodeNotInTable => field ??= new("not-in-table", Russian.CodeNotInTable);
    public static LocalizedText CodeRefused => field ??= new("refused", Russian.CodeRefused);
    public static LocalizedText CodeOutsideClamp => field ??= new("outside-clamp", Russian.CodeOutsideClamp);
    public static LocalizedText CodeNotInForce => field ??= new("not-in-force", Russian.CodeNotInForce);
    public static LocalizedText CodeNotPositive => field ??= new("not-positive", Russian.CodeNotPositive);
    public static LocalizedText CodeDivisionByZero => field ??= new("division-by-zero", Russian.CodeDivisionByZero);
    public static LocalizedText CodeLimitExceeded => field ??= new("limit-exceeded", Russian.CodeLimitExceeded);
    public static LocalizedText CodeMalformedJson => field ??= new("malformed-json", Russian.CodeMalformedJson);
}
