namespace TariffKit.Tool.Words;

// The template, and the export and import of tables.
internal static partial class Texts
{
    // Both kinds of workbook
    public static LocalizedText OnlyXlsxOutput => field ??= new("The output {0} is refused; allowed an .xlsx file.", Russian.OnlyXlsxOutput);
    public static LocalizedText OnSheet => field ??= new("Sheet '{0}': {1}", Russian.OnSheet);
    public static LocalizedText InSheetCell => field ??= new("Sheet '{0}', cell {1}: {2}", Russian.InSheetCell);
    public static LocalizedText YesWord => field ??= new("yes", Russian.YesWord);
    public static LocalizedText NoWord => field ??= new("no", Russian.NoWord);
    public static LocalizedText RaiseWord => field ??= new("raise", Russian.RaiseWord);
    public static LocalizedText LowerWord => field ??= new("lower", Russian.LowerWord);

    // The template
    public static LocalizedText WroteTemplate => field ??= new(
        "Wrote {0}, with {1} {1:column|columns}. Fill it in, and then run: tariffkit rate {2} {0} -o priced.xlsx", Russian.WroteTemplate);
    public static LocalizedText BadRecords => field ??= new("--records: '{0}' is refused; allowed a whole number from 1 to {1}.", Russian.BadRecords);
    public static LocalizedText TooManyColumns => field ??= new(
        "The book would have {0} columns; allowed {1}. Pass a smaller --records.", Russian.TooManyColumns);
    public static LocalizedText BookSheet => field ??= new("Book", Russian.BookSheet);
    public static LocalizedText GuideSheet => field ??= new("How to fill it in", Russian.GuideSheet);
    public static LocalizedText ListsSheet => field ??= new("Lists", Russian.ListsSheet);
    public static LocalizedText PolicyNumber => field ??= new("Policy number", Russian.PolicyNumber);
    public static LocalizedText PolicyId => field ??= new("Reference", Russian.PolicyId);
    public static LocalizedText SumHeader => field ??= new("Sum insured: {0}", Russian.SumHeader);
    public static LocalizedText FactorHeader => field ??= new("Coefficient: {0}", Russian.FactorHeader);
    public static LocalizedText RecordHeader => field ??= new("{0}.{1}.{2}", Russian.RecordHeader);
    public static LocalizedText PolicyHint => field ??= new("Any text. It is copied, and not priced.", Russian.PolicyHint);
    public static LocalizedText AnAmountAboveZero => field ??= new("an amount above zero", Russian.AnAmountAboveZero);
    public static LocalizedText HintAllowed => field ??= new("Allowed: {0}.", Russian.HintAllowed);
    public static LocalizedText HintRequired => field ??= new("Required.", Russian.HintRequired);
    public static LocalizedText HintRequiredInRecord => field ??= new("Required in each record that is filled in.", Russian.HintRequiredInRecord);
    public static LocalizedText HintRequiredWhen => field ??= new("Required, and only taken, when {0}.", Russian.HintRequiredWhen);
    public static LocalizedText HintOnlyWhen => field ??= new("Only when {0}.", Russian.HintOnlyWhen);
    public static LocalizedText HintCorridor => field ??= new("The contract's other fields narrow this.", Russian.HintCorridor);
    public static LocalizedText HintRecordsInOrder => field ??= new("Fill in the earlier records first.", Russian.HintRecordsInOrder);
    public static LocalizedText HintEmptySum => field ??= new("Empty: the risk is not insured.", Russian.HintEmptySum);
    public static LocalizedText HintEmptyFactor => field ??= new("Empty: not applied.", Russian.HintEmptyFactor);
    public static LocalizedText HintReason => field ??= new("Give it wherever the factor is applied.", Russian.HintReason);
    public static LocalizedText HintTerm => field ??= new(
        "Give the first and the last day of cover, or the term's length if it has a column. No term: 12 months.", Russian.HintTerm);
    public static LocalizedText HintRetro => field ??= new(
        "Give the years, or else the date and the start of cover. Empty: no retroactive period.", Russian.HintRetro);
    public static LocalizedText HintDefault => field ??= new("Empty: {0}.", Russian.HintDefault);
    public static LocalizedText GuideTitle => field ??= new("How to fill in the book for '{0}'", Russian.GuideTitle);
    public static LocalizedText GuideRows => field ??= new(
        "Write one contract in each row of the first sheet, and keep its headers. A yellow header marks a column that every contract "
        + "needs. Columns of your own may be added.",
        Russian.GuideRows);
    public static LocalizedText GuideChecks => field ??= new(
        "The sheet checks a value as it is typed, but not one that is pasted. 'tariffkit rate' checks them all.", Russian.GuideChecks);
    public static LocalizedText GuideList => field ??= new(
        "Each record of '{0}' has its own columns, from {1}.0 on. For more records, add columns with the next numbers.", Russian.GuideList);
    public static LocalizedText GuideAdditional => field ??= new(
        "For a further coefficient under a name of your own, add a column headed additionalFactors.NAME. Allowed: {0}.", Russian.GuideAdditional);
    public static LocalizedText GuideColumn => field ??= new("Column {0}, '{1}'. {2}", Russian.GuideColumn);

    // Exported tables: titles and notes
    public static LocalizedText WroteTables => field ??= new(
        "Wrote {0}, with {1} {1:table|tables}. Edit it, and then run: tariffkit tables import {2} {0}", Russian.WroteTables);
    public static LocalizedText TooManyTables => field ??= new(
        "The spec has {0} tables, those in cells included; allowed {1} in a workbook.", Russian.TooManyTables);
    public static LocalizedText TooLongForCell => field ??= new(
        "It would hold more than the {0} characters that a cell can. Split that row in the spec.", Russian.TooLongForCell);
    public static LocalizedText ContentsSheet => field ??= new("Contents", Russian.ContentsSheet);
    public static LocalizedText RatesSheet => field ??= new("Base rates", Russian.RatesSheet);
    public static LocalizedText RangesSheet => field ??= new("Ranges of factors", Russian.RangesSheet);
    public static LocalizedText CoefficientsSheet => field ??= new("Fixed coefficients", Russian.CoefficientsSheet);
    public static LocalizedText AmountsSheet => field ??= new("Other figures", Russian.AmountsSheet);
    public static LocalizedText SheetHeader => field ??= new("Sheet", Russian.SheetHeader);
    public static LocalizedText TableHeader => field ??= new("Table", Russian.TableHeader);
    public static LocalizedText RowsHeader => field ??= new("Rows", Russian.RowsHeader);
    public static LocalizedText PathHeader => field ??= new("Place in the spec", Russian.PathHeader);
    public static LocalizedText FigureHeader => field ??= new("Figure", Russian.FigureHeader);
    public static LocalizedText PartOfPart => field ??= new("{0}. {1}", Russian.PartOfPart);
    public static LocalizedText NumberedRule => field ??= new("{0}, rule {1}", Russian.NumberedRule);
    public static LocalizedText NumberedAdjustment => field ??= new("Adjustment {0}", Russian.NumberedAdjustment);
    public static LocalizedText FurtherFactors => field ??= new("Additional factors", Russian.FurtherFactors);
    public static LocalizedText BasePercentRole => field ??= new("Base rate, %", Russian.BasePercentRole);
    public static LocalizedText BaseAmountRole => field ??= new("Base premium", Russian.BaseAmountRole);
    public static LocalizedText RaiseRole => field ??= new("Raising coefficient", Russian.RaiseRole);
    public static LocalizedText LowerRole => field ??= new("Lowering coefficient", Russian.LowerRole);
    public static LocalizedText OnRole => field ??= new("Coefficient, if applied", Russian.OnRole);
    public static LocalizedText AddRole => field ??= new("Amount added", Russian.AddRole);
    public static LocalizedText Multiplier => field ??= new("Multiplier", Russian.Multiplier);
    public static LocalizedText ScaleOfDays => field ??= new("By days", Russian.ScaleOfDays);
    public static LocalizedText ScaleOfMonths => field ??= new("By months", Russian.ScaleOfMonths);
    public static LocalizedText ScaleOfYears => field ??= new("By years", Russian.ScaleOfYears);
    public static LocalizedText NoteSource => field ??= new("Source: {0}.", Russian.NoteSource);
    public static LocalizedText NoteWhen => field ??= new("Applies when {0}.", Russian.NoteWhen);
    public static LocalizedText NoteSteps => field ??= new("The spec goes on from this table's value with {0}.", Russian.NoteSteps);
    public static LocalizedText NotePlain => field ??= new("Change only the last column. Rows are added and removed in the spec.", Russian.NotePlain);
    public static LocalizedText HowToEdit => field ??= new(
        "Change, add or delete rows, and the columns of a grid; then run 'tariffkit tables import'. Keep the headers and the grey line"
        + " above them. Put your own workings above that line, or on sheets of your own.",
        Russian.HowToEdit);
    public static LocalizedText HowToWriteRanges => field ??= new(
        "A square bracket includes its edge, and a round one leaves it out: (3..6] is over 3 up to 6. One edge is written as > 6 or <="
        + " 3. Put a semicolon between several values or ranges.",
        Russian.HowToWriteRanges);
    public static LocalizedText HowToWriteWords => field ??= new(
        "A key may be (any), (given), (not given), or (except) and some values. A row that starts with (any other) is for all other "
        + "contracts. A value may be (refused), with or without a reason. → leads to a table on another sheet.",
        Russian.HowToWriteWords);

    // Words in a table's cells. Workbooks that are already exported have them, so they never change.
    public static LocalizedText AnyWord => field ??= new("(any)", Russian.AnyWord);
    public static LocalizedText GivenWord => field ??= new("(given)", Russian.GivenWord);
    public static LocalizedText NotGivenWord => field ??= new("(not given)", Russian.NotGivenWord);
    public static LocalizedText ExceptWord => field ??= new("(except)", Russian.ExceptWord);
    public static LocalizedText OtherwiseWord => field ??= new("(any other)", Russian.OtherwiseWord);
    public static LocalizedText RefusedWord => field ??= new("(refused)", Russian.RefusedWord);
    public static LocalizedText NoRowWord => field ??= new("(no row)", Russian.NoRowWord);
    public static LocalizedText ByDaysWord => field ??= new("days/365", Russian.ByDaysWord);
    public static LocalizedText ByYearWord => field ??= new("days/year", Russian.ByYearWord);

    // Import: cells
    public static LocalizedText CellRefused => field ??= new("'{0}' is refused; expected {1}.", Russian.CellRefused);
    public static LocalizedText AFigure => field ??= new("a number, or {0}", Russian.AFigure);
    public static LocalizedText ASpecFigure => field ??= new("a formula, a multiple or a table, written as in a spec", Russian.ASpecFigure);
    public static LocalizedText ANumberOrRange => field ??= new("a number, or a range such as [1..3], (3..6] or > 6", Russian.ANumberOrRange);
    public static LocalizedText ADateOrRange => field ??= new(
        "a date such as 2027-01-31, or a range such as [2027-01-01..2027-06-30] or >= 2027-07-01", Russian.ADateOrRange);
    public static LocalizedText APlainNumber => field ??= new("a number that can be read in one way only: {0} or {1}", Russian.APlainNumber);
    public static LocalizedText OneOfChoices => field ??= new("one of: {0}. A new choice must be added in the spec first", Russian.OneOfChoices);
    public static LocalizedText NoDateHere => field ??= new(
        "no date here. Excel turns 1-3, and in some countries 1.5, into one: give the cell the General format, and type it again. A "
        + "range is written as [1..3]",
        Russian.NoDateHere);
    public static LocalizedText AnInnerSheet => field ??= new(
        "the name that the export gave to the sheet of a table inside this one", Russian.AnInnerSheet);
    public static LocalizedText EmptyTableCell => field ??= new("The cell is empty. Fill it in, or delete its row.", Russian.EmptyTableCell);
    public static LocalizedText EmptyFigure => field ??= new("The cell is empty. Fill it in again.", Russian.EmptyFigure);
    public static LocalizedText EmptyTest => field ??= new("The cell is empty. Give a value or {0}, or delete its row.", Russian.EmptyTest);
    public static LocalizedText EmptyGridCell => field ??= new(
        "The cell is empty. Give its value, {0}, or {1} to leave it out of the table.", Russian.EmptyGridCell);

    // Import: rows and sheets
    public static LocalizedText ChangedHeader => field ??= new(
        "The header is '{0}', and must be '{1}'. A table's keys and their order are changed in the spec.", Russian.ChangedHeader);
    public static LocalizedText StrayCell => field ??= new(
        "'{0}' is no part of the table. Delete it, or move it above the grey line or to a sheet of your own.", Russian.StrayCell);
    public static LocalizedText RowsApart => field ??= new(
        "These new rows stand apart from the table. Delete the empty row above them, or move them to a sheet of your own.", Russian.RowsApart);
    public static LocalizedText SecondOtherwise => field ??= new(
        "Row {0} is for any other values already; keep one of the two.", Russian.SecondOtherwise);
    public static LocalizedText RowCountRefused => field ??= new(
        "A table must have from 1 to {0} rows. A whole table is removed in the spec.", Russian.RowCountRefused);
    public static LocalizedText UnknownFigure => field ??= new(
        "This row is repeated, new or renamed. Only the last column of this sheet can be changed.", Russian.UnknownFigure);
    public static LocalizedText MissingFigure => field ??= new(
        "The row of '{0}' ({1}) is gone. Put it back; such a figure is removed in the spec.", Russian.MissingFigure);
    public static LocalizedText NotExported => field ??= new(
        "{0} is not a workbook from 'tariffkit tables export', or has lost its sheet of contents.", Russian.NotExported);
    public static LocalizedText OtherTariff => field ??= new(
        "{0} has the tables of the tariff {1}, and this spec is {2}. Export this spec's own.", Russian.OtherTariff);
    public static LocalizedText OwnSheet => field ??= new("It is no table of the tariff, and is not read.", Russian.OwnSheet);
    public static LocalizedText ForeignSheet => field ??= new(
        "It comes from another export. Delete it, or clear its grey line.", Russian.ForeignSheet);
    public static LocalizedText CopiedSheet => field ??= new(
        "It has the same table as '{0}'. Delete one of the two, or clear its grey line.", Russian.CopiedSheet);
    public static LocalizedText MissingSheet => field ??= new(
        "The sheet '{0}' is missing, or has lost the grey line above its header. Put it back, or export again.", Russian.MissingSheet);
    public static LocalizedText NewerTable => field ??= new("'{0}' is not in the workbook, and stays as it is.", Russian.NewerTable);
    public static LocalizedText GoneTable => field ??= new("The spec no longer has this table, so the sheet is not read.", Russian.GoneTable);
    public static LocalizedText GoneButEdited => field ??= new(
        "It was edited, but the spec no longer has this table in that place. Export again, and repeat the edits.", Russian.GoneButEdited);
    public static LocalizedText DroppedButEdited => field ??= new(
        "It was edited, but no cell leads to it any more. Put that cell back, or delete this sheet.", Russian.DroppedButEdited);
    public static LocalizedText StaleSheet => field ??= new(
        "The table has changed in the spec since the export, and this sheet has not, so the spec's table stays.", Russian.StaleSheet);
    public static LocalizedText ChangedInBoth => field ??= new(
        "Since the export, the table has changed both here and in the spec, perhaps by an earlier import. Export again and repeat the "
        + "edits, or pass --overwrite to let every sheet replace its table.",
        Russian.ChangedInBoth);

    // Import: the outcome
    public static LocalizedText MoreFaults => field ??= new("There are more than {0} faults; mend these to see the rest.", Russian.MoreFaults);
    public static LocalizedText InSpecLine => field ??= new("{0}, line {1}: {2}", Russian.InSpecLine);
    public static LocalizedText CheckError => field ??= new("error {0}: {1}", Russian.CheckError);
    public static LocalizedText CheckWarning => field ??= new("warning {0}: {1}", Russian.CheckWarning);
    public static LocalizedText RowsOverlap => field ??= new(
        "This row and that of cell {0} both hold {1}. Delete one, or narrow it; a round bracket leaves an edge out.", Russian.RowsOverlap);
    public static LocalizedText LockBroken => field ??= new(
        "The tariff is no longer the approved one. Once these changes are approved, put the new fingerprint in \"approved\": {0}.",
        Russian.LockBroken);
    public static LocalizedText SpecUnchanged => field ??= new("{0} is left as it was.", Russian.SpecUnchanged);
    public static LocalizedText NothingToImport => field ??= new("The workbook has no change for {0}.", Russian.NothingToImport);
    public static LocalizedText WroteSpec => field ??= new("Wrote {0}.", Russian.WroteSpec);
    public static LocalizedText WroteFailingSpec => field ??= new(
        "Wrote {0}. It will not build or price until the examples or the lock named above are brought up to date.", Russian.WroteFailingSpec);
}
