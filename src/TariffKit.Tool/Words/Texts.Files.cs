namespace TariffKit.Tool.Words;

// What stops a run before its book has been read, or while it is written.
internal static partial class Texts
{
    // Options
    public static LocalizedText OptionCannotApply => field ??= new("{0} does not apply, since {1}; leave it out.", Russian.OptionCannotApply);
    public static LocalizedText SinceWorkbook => field ??= new("{0} is a workbook", Russian.SinceWorkbook);
    public static LocalizedText SinceNotWorkbook => field ??= new("{0} is not a workbook", Russian.SinceNotWorkbook);
    public static LocalizedText SinceJsonNumbers => field ??= new("JSON numbers always have a point", Russian.SinceJsonNumbers);
    public static LocalizedText SinceJsonDates => field ??= new("JSON dates are always written as 2027-01-31", Russian.SinceJsonDates);
    public static LocalizedText SinceJsonLines => field ??= new("JSON Lines come back as JSON Lines", Russian.SinceJsonLines);
    public static LocalizedText SinceNoOutput => field ??= new("there is no -o", Russian.SinceNoOutput);
    public static LocalizedText BadTop => field ??= new("--top: {0} is refused; allowed 0 to 1000.", Russian.BadTop);

    // Files
    public static LocalizedText BookFromPipe => field ??= new(
        "A book is read more than once, so it cannot come from a pipe; save it to a file.", Russian.BookFromPipe);
    public static LocalizedText FileIsEmpty => field ??= new("{0} is empty.", Russian.FileIsEmpty);
    public static LocalizedText FileIsFolder => field ??= new("{0} is a folder; name a file.", Russian.FileIsFolder);
    public static LocalizedText FileIsMissing => field ??= new("There is no file '{0}'.", Russian.FileIsMissing);
    public static LocalizedText FileUnreadable => field ??= new("{0} cannot be read. {1}", Russian.FileUnreadable);
    public static LocalizedText CauseNoAccess => field ??= new("Access is denied.", Russian.CauseNoAccess);
    public static LocalizedText CauseFromSystem => field ??= new("{0}", Russian.CauseFromSystem);
    public static LocalizedText CauseDamage => field ??= new("The file is damaged, or has another format.", Russian.CauseDamage);
    public static LocalizedText FileIsMarkup => field ??= new(
        "{0} is {1}, whatever its name, and is not read; open it in Excel, and save it as xlsx or CSV.", Russian.FileIsMarkup);
    public static LocalizedText AnHtmlPage => field ??= new("an HTML page", Russian.AnHtmlPage);
    public static LocalizedText AFlatOpenDocument => field ??= new("a flat OpenDocument file (fods)", Russian.AFlatOpenDocument);
    public static LocalizedText AnXmlSpreadsheet => field ??= new("an XML spreadsheet of Excel 2003", Russian.AnXmlSpreadsheet);
    public static LocalizedText AnXmlFile => field ??= new("an XML file", Russian.AnXmlFile);
    public static LocalizedText BookHasNoContracts => field ??= new("{0} has no contracts.", Russian.BookHasNoContracts);
    public static LocalizedText SpecTooLarge => field ??= new("{0} is too large for a spec; allowed {1}.", Russian.SpecTooLarge);
    public static LocalizedText SpecHasErrors => field ??= new("{0} has errors; mend them first.", Russian.SpecHasErrors);
    public static LocalizedText SpecWouldFail => field ??= new("{0} would fail a build ({1}); tariffkit check says where.", Russian.SpecWouldFail);
    public static LocalizedText MemoryRanOut => field ??= new(
        "There is not enough memory for this file. If it is a workbook, save its sheet as CSV.", Russian.MemoryRanOut);
    public static LocalizedText StandardInput => field ??= new("Standard input", Russian.StandardInput);
    public static LocalizedText SaveAsUtf8 => field ??= new("Save it as UTF-8.", Russian.SaveAsUtf8);
    public static LocalizedText RequestTooLarge => field ??= new(
        "{0} is over the limit of 1 MiB for a request. For many contracts, use 'tariffkit rate'.", Russian.RequestTooLarge);
    public static LocalizedText RequestIsCyrillic => field ??= new(
        "{0} is not Unicode, and is read as windows-1251; if it is in another code page, save it as UTF-8.", Russian.RequestIsCyrillic);
    public static LocalizedText SheetWritten => field ??= new("Wrote {0}: the premium is {1} {2}.", Russian.SheetWritten);
    public static LocalizedText SheetWarning => field ??= new("Warning: {0}", Russian.SheetWarning);

    // Output
    public static LocalizedText OutputIsNoFile => field ??= new(
        "The output '{0}' is not a file; name one, such as priced.csv.", Russian.OutputIsNoFile);
    public static LocalizedText OutputIsInput => field ??= new(
        "The output {0} is also an input; give another name, so that the original stays.", Russian.OutputIsInput);
    public static LocalizedText OutputFolderMissing => field ??= new(
        "{0} cannot be written: the folder {1} does not exist.", Russian.OutputFolderMissing);
    public static LocalizedText OutputFolderClosed => field ??= new(
        "{0} cannot be written: the folder {1} takes no new file.", Russian.OutputFolderClosed);
    public static LocalizedText OutputUnwritable => field ??= new(
        "{0} cannot be written; if it is open in Excel, close it. {1}", Russian.OutputUnwritable);
    public static LocalizedText OutputMustBeJson => field ??= new(
        "The output {0} is refused; for this book, allowed a .jsonl file.", Russian.OutputMustBeJson);
    public static LocalizedText OutputMustBeSheet => field ??= new(
        "The output {0} is refused; for this book, allowed a .csv or {1} file.", Russian.OutputMustBeSheet);
    public static LocalizedText RowPastXlsx => field ??= new(
        "Row {0} does not fit xlsx, which holds 1,048,576 rows and 16,384 columns; write CSV instead.", Russian.RowPastXlsx);
    public static LocalizedText CellPastXlsx => field ??= new(
        "Row {0} does not fit xlsx, which holds 32,767 characters in a cell; write CSV instead.", Russian.CellPastXlsx);
    public static LocalizedText ResultOverFormula => field ??= new(
        "The cell {0}{1} holds a formula, which is never written over; pass --result-prefix new. instead of --replace-results.",
        Russian.ResultOverFormula);

    // Text
    public static LocalizedText AtFileRow => field ??= new("{0}, row {1}: {2}", Russian.AtFileRow);
    public static LocalizedText AtFileLine => field ??= new("{0}, line {1}: {2}", Russian.AtFileLine);
    public static LocalizedText BadEncodingName => field ??= new(
        "--encoding: '{0}' is refused; allowed the name of an encoding, such as utf-8, windows-1251, windows-1252 or cp866.",
        Russian.BadEncodingName);
    public static LocalizedText TextHasNul => field ??= new(
        "line {0}: there is a NUL character, so this is not text, or it is damaged.", Russian.TextHasNul);
    public static LocalizedText TextHasBadBytes => field ??= new(
        "line {0}: the bytes {1} are not valid {2}, which the text is read as.", Russian.TextHasBadBytes);
    public static LocalizedText MendEncoding => field ??= new("Mend that line, or name the right encoding with --encoding.", Russian.MendEncoding);
    public static LocalizedText CsvCellTooLong => field ??= new(
        "a cell is over the limit of {0}; most likely its opening quote is never closed.", Russian.CsvCellTooLong);
    public static LocalizedText CsvRowTooLong => field ??= new(
        "the row is over the limit of {0}; put each contract on a line of its own.", Russian.CsvRowTooLong);
    public static LocalizedText CsvQuoteUnclosed => field ??= new(
        "a cell opens with a quote that is not closed at its end, so the rows after it cannot be told apart. Close it, and double any "
        + "quote inside.",
        Russian.CsvQuoteUnclosed);
    public static LocalizedText JsonIsOneValue => field ??= new(
        "{0} is one JSON value, not JSON Lines; write each request on a line of its own, with no brackets around them.", Russian.JsonIsOneValue);
    public static LocalizedText JsonLineTooLong => field ??= new(
        "the line is over the limit of {0}; write each request on a line of its own.", Russian.JsonLineTooLong);
    public static LocalizedText JsonTooManyKeys => field ??= new(
        "its keys are past the limit of {0} different keys in a book.", Russian.JsonTooManyKeys);

    // Workbooks
    public static LocalizedText SheetOfFile => field ??= new("{0}, sheet '{1}'", Russian.SheetOfFile);
    public static LocalizedText SheetIsMissing => field ??= new("--sheet: {0} has no sheet '{1}'; it has {2}.", Russian.SheetIsMissing);
    public static LocalizedText NoSheetIsVisible => field ??= new("{0} has no visible sheet.", Russian.NoSheetIsVisible);
    public static LocalizedText SeveralSheetsFit => field ??= new(
        "{0} has the tariff's fields on several sheets: {1}. Pick one with --sheet.", Russian.SeveralSheetsFit);
    public static LocalizedText FileIsOds => field ??= new(
        "{0} is an OpenDocument file (ods), which is not read; save it as xlsx or CSV.", Russian.FileIsOds);
    public static LocalizedText FileIsXlsb => field ??= new(
        "{0} is a binary workbook (xlsb), which is not read; save it as xlsx or CSV.", Russian.FileIsXlsb);
    public static LocalizedText FileHasPassword => field ??= new(
        "{0} has a password, or is protected; save it as xlsx without one, or as CSV.", Russian.FileHasPassword);
    public static LocalizedText XlsUnreadable => field ??= new(
        "{0} cannot be read as an old xls workbook; open it in Excel, and save it as xlsx or CSV. {1}", Russian.XlsUnreadable);
    public static LocalizedText XlsxUnreadable => field ??= new(
        "{0} cannot be read as an xlsx workbook; open it in Excel, and save it as xlsx or CSV. {1}", Russian.XlsxUnreadable);
    public static LocalizedText XlsxLacksWorkbook => field ??= new("It has no workbook.", Russian.XlsxLacksWorkbook);
    public static LocalizedText XlsxLacksPart => field ??= new("It lacks {0}.", Russian.XlsxLacksPart);
    public static LocalizedText XlsxLacksText => field ??= new("A cell's text is missing from it.", Russian.XlsxLacksText);
    public static LocalizedText XlsxRowOutOfOrder => field ??= new("Row {0} is out of order.", Russian.XlsxRowOutOfOrder);
    public static LocalizedText XlsxCellOutOfOrder => field ??= new("The cell {0}{1} is out of order.", Russian.XlsxCellOutOfOrder);

    // Limits
    public static LocalizedText XlsxRowTooLong => field ??= new("Row {0} is over the limit of {1}.", Russian.XlsxRowTooLong);
    public static LocalizedText XlsxCellTooLong => field ??= new("A cell is over the limit of {0}.", Russian.XlsxCellTooLong);
    public static LocalizedText XlsTooLarge => field ??= new("{0} is over the limit of {1} for xls; save it as xlsx or CSV.", Russian.XlsTooLarge);
    public static LocalizedText XlsxPastLimit => field ??= new(
        "{0} is over the limit of {1} for {2}. If it is a real book, save its sheet as CSV.", Russian.XlsxPastLimit);
    public static LocalizedText LimitOfWorkbook => field ??= new("a workbook", Russian.LimitOfWorkbook);
    public static LocalizedText LimitOfSheet => field ??= new("a sheet", Russian.LimitOfSheet);
    public static LocalizedText LimitOfCell => field ??= new("one cell", Russian.LimitOfCell);
    public static LocalizedText LimitOfPart => field ??= new("its part {0}", Russian.LimitOfPart);
    public static LocalizedText LimitOfTexts => field ??= new("a workbook's different texts", Russian.LimitOfTexts);
    public static LocalizedText LimitOfUnpacked => field ??= new("what a workbook of its size unpacks to, with {0}", Russian.LimitOfUnpacked);
    public static LocalizedText NMegabytes => field ??= new("{0} MB", Russian.NMegabytes);
    public static LocalizedText NCharacters => field ??= new("{0} {0:character|characters}", Russian.NCharacters);
    public static LocalizedText NCells => field ??= new("{0} {0:cell|cells}", Russian.NCells);
    public static LocalizedText NParts => field ??= new("{0} {0:part|parts}", Russian.NParts);
    public static LocalizedText NMergedAreas => field ??= new("{0} merged {0:area|areas}", Russian.NMergedAreas);
    public static LocalizedText NTextsOr => field ??= new("{0} {0:text|texts} or {1}", Russian.NTextsOr);
}
