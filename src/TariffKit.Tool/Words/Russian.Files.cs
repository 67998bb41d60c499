namespace TariffKit.Tool.Words;

// What stops a run before its book has been read, or while it is written.
internal static partial class Russian
{
    // Options
    public const string OptionCannotApply = "Параметр {0} неприменим, так как {1}; уберите его.";
    public const string SinceWorkbook = "{0} — книга Excel";
    public const string SinceNotWorkbook = "{0} — не книга Excel";
    public const string SinceJsonNumbers = "числа в JSON всегда пишутся с точкой";
    public const string SinceJsonDates = "даты в JSON всегда имеют вид 2027-01-31";
    public const string SinceJsonLines = "портфель в формате JSON Lines выводится в том же формате";
    public const string SinceNoOutput = "не задан параметр -o";
    public const string BadTop = "--top: значение {0} недопустимо; допустимо от 0 до 1\u00A0000.";

    // Files
    public const string BookFromPipe = "Портфель читается несколько раз, поэтому его нельзя передать через канал; сохраните его в файл.";
    public const string FileIsEmpty = "Файл {0} пуст.";
    public const string FileIsFolder = "{0} — папка; укажите файл.";
    public const string FileIsMissing = "Файл «{0}» не найден.";
    public const string FileUnreadable = "Не удаётся прочитать файл {0}. {1}";
    public const string CauseNoAccess = "Нет прав доступа.";
    public const string CauseFromSystem = "Сообщение системы: {0}";
    public const string CauseDamage = "Файл повреждён или имеет другой формат.";
    public const string FileIsMarkup =
        "Файл {0} по содержимому — {1}, а такой формат не поддерживается; откройте его в Excel и сохраните как xlsx или CSV.";
    public const string AnHtmlPage = "страница HTML";
    public const string AFlatOpenDocument = "таблица OpenDocument (fods)";
    public const string AnXmlSpreadsheet = "таблица XML для Excel 2003";
    public const string AnXmlFile = "документ XML";
    public const string BookHasNoContracts = "В файле {0} нет договоров.";
    public const string SpecTooLarge = "Файл {0} слишком велик для спецификации; предел — {1}.";
    public const string SpecHasErrors = "В спецификации {0} есть ошибки; сначала исправьте их.";
    public const string SpecWouldFail = "Спецификация {0} не проходит проверку ({1}); подробности покажет tariffkit check.";
    public const string MemoryRanOut = "Для этого файла не хватает памяти. Если это книга Excel, сохраните её лист как CSV.";
    public const string StandardInput = "Стандартный ввод";
    public const string SaveAsUtf8 = "Сохраните файл в кодировке UTF-8.";
    public const string RequestTooLarge = "{0}: превышен предел для запроса, 1 МиБ. Для множества договоров есть команда tariffkit rate.";
    public const string RequestIsCyrillic = "{0}: текст не в Юникоде и прочитан в кодировке windows-1251; если она другая, сохраните его в UTF-8.";
    public const string SheetWritten = "Записан файл {0}. Страховая премия: {1} {2}";
    public const string SheetWarning = "Внимание: {0}";

    // Output
    public const string OutputIsNoFile = "Нельзя записать результат в «{0}»: это не файл. Укажите файл, например расчёт.csv.";
    public const string OutputIsInput = "Нельзя записать результат в исходный файл {0}; укажите другое имя, чтобы сохранить оригинал.";
    public const string OutputFolderMissing = "Не удаётся записать {0}: папки {1} не существует.";
    public const string OutputFolderClosed = "Не удаётся записать {0}: в папке {1} нельзя создать файл.";
    public const string OutputUnwritable = "Не удаётся записать {0}; если файл открыт в Excel, закройте его. {1}";
    public const string OutputMustBeJson = "Нельзя записать результат в {0}; для этого портфеля допустим файл .jsonl.";
    public const string OutputMustBeSheet = "Нельзя записать результат в {0}; для этого портфеля допустим файл .csv или {1}.";
    public const string RowPastXlsx =
        "Строка {0} не помещается в xlsx, где не более 1\u00A0048\u00A0576 строк и 16\u00A0384 столбцов; запишите результат в CSV.";
    public const string CellPastXlsx = "Строка {0} не помещается в xlsx, где в ячейке не более 32\u00A0767 символов; запишите результат в CSV.";
    public const string ResultOverFormula =
        "В ячейке {0}{1} формула, а формулы не перезаписываются; вместо --replace-results укажите --result-prefix new.";

    // Text
    public const string AtFileRow = "{0}, строка {1}: {2}";
    public const string AtFileLine = "{0}, строка {1}: {2}";
    public const string BadEncodingName =
        "--encoding: значение «{0}» недопустимо; допустимо название кодировки, например utf-8, windows-1251, windows-1252 или cp866.";
    public const string TextHasNul = "строка {0}: встретился нулевой символ, то есть файл не текстовый или повреждён.";
    public const string TextHasBadBytes = "строка {0}: байты {1} недопустимы в кодировке {2}, в которой читается файл.";
    public const string MendEncoding = "Исправьте эту строку или укажите верную кодировку в параметре --encoding.";
    public const string CsvCellTooLong = "ячейка слишком длинная (предел — {0}); скорее всего, в ней не закрыта кавычка.";
    public const string CsvRowTooLong = "строка слишком длинная (предел — {0}); запишите каждый договор отдельной строкой.";
    public const string CsvQuoteUnclosed =
        "ячейка начинается с кавычки, которая не закрыта в её конце, поэтому следующие строки невозможно разделить. Закройте её, а "
        + "кавычки внутри ячейки удвойте.";
    public const string JsonIsOneValue =
        "Файл {0} содержит одно значение JSON, а не JSON Lines; запишите каждый запрос отдельной строкой, без общих скобок.";
    public const string JsonLineTooLong = "строка слишком длинная (предел — {0}); запишите каждый запрос отдельной строкой.";
    public const string JsonTooManyKeys = "в портфеле слишком много разных ключей (предел — {0}).";

    // Workbooks
    public const string SheetOfFile = "{0}, лист «{1}»";
    public const string SheetIsMissing = "--sheet: в книге {0} нет листа «{1}»; её листы: {2}.";
    public const string NoSheetIsVisible = "В книге {0} нет видимых листов.";
    public const string SeveralSheetsFit = "В книге {0} поля тарифа есть на нескольких листах: {1}. Укажите нужный в параметре --sheet.";
    public const string FileIsOds = "Файл {0} — таблица OpenDocument (ods), а такой формат не поддерживается; сохраните его как xlsx или CSV.";
    public const string FileIsXlsb = "Файл {0} — двоичная книга (xlsb), а такой формат не поддерживается; сохраните его как xlsx или CSV.";
    public const string FileHasPassword = "Книга {0} защищена или закрыта паролем; сохраните её как xlsx без пароля или как CSV.";
    public const string XlsUnreadable = "Не удаётся прочитать {0} как книгу xls; откройте файл в Excel и сохраните как xlsx или CSV. {1}";
    public const string XlsxUnreadable = "Не удаётся прочитать {0} как книгу xlsx; откройте файл в Excel и сохраните как xlsx или CSV. {1}";
    public const string XlsxLacksWorkbook = "В файле нет книги.";
    public const string XlsxLacksPart = "В файле нет части {0}.";
    public const string XlsxLacksText = "В файле утрачен текст одной из ячеек.";
    public const string XlsxRowOutOfOrder = "Строка {0} записана не по порядку.";
    public const string XlsxCellOutOfOrder = "Ячейка {0}{1} записана не по порядку.";

    // Limits
    public const string XlsxRowTooLong = "Строка {0} слишком длинная (предел — {1}).";
    public const string XlsxCellTooLong = "Одна из ячеек слишком велика (предел — {0}).";
    public const string XlsTooLarge = "Файл {0} слишком велик (предел для xls — {1}); сохраните его как xlsx или CSV.";
    public const string XlsxPastLimit = "В файле {0} превышен предел для {2}: {1}. Если это действительно портфель, сохраните его лист как CSV.";
    public const string LimitOfWorkbook = "книги";
    public const string LimitOfSheet = "листа";
    public const string LimitOfCell = "одной ячейки";
    public const string LimitOfPart = "части {0}";
    public const string LimitOfTexts = "различных текстов книги";
    public const string LimitOfUnpacked = "распакованной книги такого размера (она занимает {0})";
    public const string NMegabytes = "{0} МБ";
    public const string NCharacters = "{0} {0:символ|символа|символов}";
    public const string NCells = "{0} {0:ячейка|ячейки|ячеек}";
    public const string NParts = "{0} {0:часть|части|частей}";
    public const string NMergedAreas = "{0} {0:объединённая область|объединённые области|объединённых областей}";
    public const string NTextsOr = "{0} {0:текст|текста|текстов} или {1}";
}
