namespace TariffKit.Tool.Words;

// The template, and the export and import of tables.
internal static partial class Russian
{
    // Both kinds of workbook
    public const string OnlyXlsxOutput = "Нельзя записать результат в {0}: допустим только файл .xlsx.";
    public const string OnSheet = "Лист «{0}»: {1}";
    public const string InSheetCell = "Лист «{0}», ячейка {1}: {2}";
    public const string YesWord = "да";
    public const string NoWord = "нет";
    public const string RaiseWord = "повышающий";
    public const string LowerWord = "понижающий";

    // The template
    public const string WroteTemplate =
        "Записан файл {0}: {1} {1:столбец|столбца|столбцов}. Заполните его и выполните: tariffkit rate {2} {0} -o priced.xlsx --lang "
        + "ru";
    public const string BadRecords = "--records: значение «{0}» не подходит; допустимо целое число от 1 до {1}.";
    public const string TooManyColumns = "Столбцов в портфеле получается {0}, а допустимо не более {1}. Укажите меньшее значение --records.";
    public const string BookSheet = "Портфель";
    public const string GuideSheet = "Как заполнять";
    public const string ListsSheet = "Списки";
    public const string PolicyNumber = "Номер договора";
    public const string PolicyId = "Полис";
    public const string SumHeader = "Страховая сумма: {0}";
    public const string FactorHeader = "Коэффициент: {0}";
    public const string RecordHeader = "{0}.{1}.{2}";
    public const string PolicyHint = "Любой текст. В расчёте не участвует.";
    public const string AnAmountAboveZero = "сумма больше нуля";
    public const string HintAllowed = "Допустимо: {0}.";
    public const string HintRequired = "Заполняется обязательно.";
    public const string HintRequiredInRecord = "Обязательно для каждой заполненной записи.";
    public const string HintRequiredWhen = "Заполняется обязательно и только при условии: {0}.";
    public const string HintOnlyWhen = "Заполняется только при условии: {0}.";
    public const string HintCorridor = "Точные пределы зависят от других условий договора.";
    public const string HintRecordsInOrder = "Сначала заполните предыдущие записи.";
    public const string HintEmptySum = "Если пусто, риск не застрахован.";
    public const string HintEmptyFactor = "Если пусто, коэффициент не применяется.";
    public const string HintReason = "Заполняется, если коэффициент применён.";
    public const string HintTerm =
        "Укажите первый и последний день страхования либо срок, если для него есть столбец. Если срок не указан, он равен 12 месяцам.";
    public const string HintRetro = "Укажите число лет либо ретроактивную дату и начало страхования. Если пусто, ретроактивного периода нет.";
    public const string HintDefault = "Если пусто: {0}.";
    public const string GuideTitle = "Как заполнять портфель по тарифу «{0}»";
    public const string GuideRows =
        "Одна строка первого листа — один договор. Заголовки не меняйте. Жёлтым выделены столбцы, обязательные для каждого договора. "
        + "Можно добавлять свои столбцы.";
    public const string GuideChecks = "Значения проверяются при вводе, но не при вставке. Команда tariffkit rate проверяет их все.";
    public const string GuideList =
        "У каждой записи списка «{0}» свои столбцы, начиная с {1}.0. Если записей больше, добавьте столбцы со следующими номерами.";
    public const string GuideAdditional =
        "Для дополнительного поправочного коэффициента добавьте столбец с заголовком additionalFactors.НАЗВАНИЕ. Допустимо: {0}.";
    public const string GuideColumn = "Столбец {0}, «{1}». {2}";

    // Exported tables: titles and notes
    public const string WroteTables =
        "Записан файл {0}: {1} {1:таблица|таблицы|таблиц}. Внесите изменения и выполните: tariffkit tables import {2} {0} --lang ru";
    public const string TooManyTables = "Таблиц в спецификации вместе с вложенными: {0}; выгрузить можно не более {1}.";
    public const string TooLongForCell = "Текст не помещается в ячейку: допустимо не более {0} знаков. Разделите эту строку в спецификации.";
    public const string ContentsSheet = "Содержание";
    public const string RatesSheet = "Базовые страховые тарифы";
    public const string RangesSheet = "Диапазоны коэффициентов";
    public const string CoefficientsSheet = "Постоянные коэффициенты";
    public const string AmountsSheet = "Прочие значения";
    public const string SheetHeader = "Лист";
    public const string TableHeader = "Таблица";
    public const string RowsHeader = "Строк";
    public const string PathHeader = "Место в спецификации";
    public const string FigureHeader = "Показатель";
    public const string PartOfPart = "{0}. {1}";
    public const string NumberedRule = "{0}, правило {1}";
    public const string NumberedAdjustment = "Поправка {0}";
    public const string FurtherFactors = "Дополнительные коэффициенты";
    public const string BasePercentRole = "Базовый страховой тариф, %";
    public const string BaseAmountRole = "Базовая страховая премия";
    public const string RaiseRole = "Повышающий коэффициент";
    public const string LowerRole = "Понижающий коэффициент";
    public const string OnRole = "Коэффициент, если применяется";
    public const string AddRole = "Прибавляемая сумма";
    public const string Multiplier = "Множитель";
    public const string ScaleOfDays = "По дням";
    public const string ScaleOfMonths = "По месяцам";
    public const string ScaleOfYears = "По годам";
    public const string NoteSource = "Источник: {0}.";
    public const string NoteWhen = "Применяется при условии: {0}.";
    public const string NoteSteps = "К значению таблицы спецификация затем применяет: {0}.";
    public const string NotePlain = "Меняйте только последний столбец. Строки добавляются и удаляются в спецификации.";
    public const string HowToEdit =
        "Меняйте, добавляйте и удаляйте строки, а в двумерных таблицах и столбцы; затем выполните tariffkit tables import. Заголовки и"
        + " серую строку над ними не меняйте. Свои расчёты ведите выше этой строки или на отдельных листах.";
    public const string HowToWriteRanges =
        "Квадратная скобка включает границу, круглая исключает: (3..6] означает «свыше 3 до 6 включительно». Одна граница записывается"
        + " как > 6 или <= 3. Несколько значений или диапазонов разделяйте точкой с запятой.";
    public const string HowToWriteWords =
        "В условии можно указать (любое), (указано), (не указано) или (кроме) и список значений. Строка (остальные) действует для всех "
        + "прочих договоров. Вместо значения можно указать (отказ), с причиной или без. Знак → отсылает к таблице на другом листе.";

    // Words in a table's cells. Workbooks that are already exported have them, so they never change.
    public const string AnyWord = "(любое)";
    public const string GivenWord = "(указано)";
    public const string NotGivenWord = "(не указано)";
    public const string ExceptWord = "(кроме)";
    public const string OtherwiseWord = "(остальные)";
    public const string RefusedWord = "(отказ)";
    public const string NoRowWord = "(нет строки)";
    public const string ByDaysWord = "дни/365";
    public const string ByYearWord = "дни/год";

    // Import: cells
    public const string CellRefused = "Значение «{0}» не подходит; ожидается {1}.";
    public const string AFigure = "число или {0}";
    public const string ASpecFigure = "формула, произведение или таблица в той же записи, что в спецификации";
    public const string ANumberOrRange = "число или диапазон вида [1..3], (3..6] или > 6";
    public const string ADateOrRange = "дата вида 2027-01-31 или диапазон вида [2027-01-01..2027-06-30] или >= 2027-07-01";
    public const string APlainNumber = "однозначно записанное число: {0} или {1}";
    public const string OneOfChoices = "одно из значений: {0}. Новое значение сначала нужно добавить в спецификацию";
    public const string NoDateHere =
        "не дата. Excel превращает в дату записи вида 1-3 и 1.5: задайте ячейке формат «Общий» и введите значение заново. Диапазон "
        + "записывается как [1..3]";
    public const string AnInnerSheet = "имя, под которым выгружен лист таблицы, вложенной в эту";
    public const string EmptyTableCell = "Ячейка пуста. Заполните её или удалите строку.";
    public const string EmptyFigure = "Ячейка пуста. Заполните её.";
    public const string EmptyTest = "Ячейка пуста. Укажите значение или {0} либо удалите строку.";
    public const string EmptyGridCell = "Ячейка пуста. Укажите значение, {0} или {1}, чтобы исключить её из таблицы.";

    // Import: rows and sheets
    public const string ChangedHeader = "В заголовке стоит «{0}», а должно быть «{1}». Состав и порядок столбцов меняются в спецификации.";
    public const string StrayCell = "Значение «{0}» не относится к таблице. Удалите его либо перенесите выше серой строки или на отдельный лист.";
    public const string RowsApart = "Эти новые строки стоят отдельно от таблицы. Удалите пустую строку над ними или перенесите их на отдельный лист.";
    public const string SecondOtherwise = "Для остальных случаев уже есть строка {0}; оставьте одну из двух.";
    public const string RowCountRefused = "В таблице допустимо от 1 до {0} строк. Таблица целиком удаляется в спецификации.";
    public const string UnknownFigure = "Эта строка повторяется, добавлена или переименована. На этом листе можно менять только последний столбец.";
    public const string MissingFigure = "Нет строки «{0}» ({1}). Верните её: такое значение удаляется в спецификации.";
    public const string NotExported = "Файл {0} создан не командой tariffkit tables export, либо из него удалён лист с содержанием.";
    public const string OtherTariff = "В файле {0} таблицы тарифа {1}, а эта спецификация описывает тариф {2}. Выгрузите её таблицы.";
    public const string OwnSheet = "Это не таблица тарифа, лист пропущен.";
    public const string ForeignSheet = "Лист взят из другой выгрузки. Удалите его или очистите на нём серую строку.";
    public const string CopiedSheet = "На нём та же таблица, что на листе «{0}». Удалите один из них или очистите на нём серую строку.";
    public const string MissingSheet =
        "Нет листа «{0}», либо на нём удалена серая строка над заголовком. Верните удалённое или выгрузите таблицы заново.";
    public const string NewerTable = "Таблицы «{0}» в файле нет, она остаётся без изменений.";
    public const string GoneTable = "Этой таблицы в спецификации больше нет, лист пропущен.";
    public const string GoneButEdited =
        "Лист изменён, но на прежнем месте в спецификации этой таблицы больше нет. Выгрузите таблицы заново и повторите правки.";
    public const string DroppedButEdited = "Лист изменён, но на него больше не ссылается ни одна ячейка. Верните ссылку или удалите лист.";
    public const string StaleSheet = "После выгрузки таблица изменилась в спецификации, а на листе нет, поэтому остаётся таблица из спецификации.";
    public const string ChangedInBoth =
        "После выгрузки таблица изменилась и на листе, и в спецификации (возможно, при прошлой загрузке). Выгрузите таблицы заново и "
        + "повторите правки либо укажите --overwrite: тогда каждый лист заменит свою таблицу.";

    // Import: the outcome
    public const string MoreFaults = "Ошибок больше {0}; исправьте эти, чтобы увидеть остальные.";
    public const string InSpecLine = "{0}, строка {1}: {2}";
    public const string CheckError = "ошибка {0}: {1}";
    public const string CheckWarning = "предупреждение {0}: {1}";
    public const string RowsOverlap =
        "Эта строка и строка ячейки {0} пересекаются: обе подходят для {1}. Удалите одну из них или сузьте условие; круглая скобка "
        + "исключает границу.";
    public const string LockBroken =
        "Тариф отличается от утверждённого. После утверждения изменений укажите в \"approved\" новую контрольную сумму: {0}.";
    public const string SpecUnchanged = "Спецификация {0} не изменена.";
    public const string NothingToImport = "Изменений для спецификации {0} в файле нет.";
    public const string WroteSpec = "Спецификация {0} обновлена.";
    public const string WroteFailingSpec =
        "Спецификация {0} обновлена. Сборка и расчёт по ней невозможны, пока не обновлены указанные выше примеры или контрольная "
        + "сумма.";
}
