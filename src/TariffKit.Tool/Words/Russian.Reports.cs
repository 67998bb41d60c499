namespace TariffKit.Tool.Words;

// Compare's groups and causes of refusal, and its report as a file.
internal static partial class Russian
{
    // --by and --report
    public const string GroupColumnAbsent = "--by: в портфеле нет столбца «{0}»; его столбцы: {1}.";
    public const string GroupColumnTwice = "--by: столбцы {0} называются одинаково: «{1}»; переименуйте один из них.";
    public const string TooManyGroups =
        "--by: в столбце «{1}» слишком много разных значений (предел — {2}, превышен в строке {0}); выберите другой столбец, например с "
        + "филиалом.";
    public const string GroupNameTooLong = "--by: в строке {0} ячейка столбца «{1}» слишком длинная (предел — {2}).";
    public const string BadReportName = "--report: значение «{0}» недопустимо; допустим файл .xlsx или .html.";
    public const string ReportIsOutput = "В параметрах --report и -o указан один файл, {0}; укажите разные файлы.";

    // Headings
    public const string ReportHeading = "Влияние новой редакции тарифа на портфель";
    public const string ReportBook = "Портфель: {0}";
    public const string ReportNotes = "Как прочитан портфель";
    public const string ReportSummary = "Итоги";
    public const string ReportGroups = "Группы";
    public const string ReportMovers = "Наибольшие изменения";
    public const string ReportCauses = "Причины отказов";
    public const string ReportRows = "Отказы и предупреждения";
    public const string ReportByGroup = "По столбцу «{0}»: договоры, рассчитанные по обеим редакциям";
    public const string ReportGroupRefusals = "Отказы по столбцу «{0}»";
    public const string ReportNoGroup = "(не заполнено)";
    public const string ReportWholeRow = "(вся строка)";
    public const string ReportOtherCauses = "(прочие поля)";
    public const string ReportCause = "Причина";
    public const string ChartOfChange = "Изменение, {0}";
    public const string ChartOfCounts = "Число договоров";
    public const string ChartOfFirst = "{0}: первые {1} из {2}";

    // The codes of errors. English shows each as the docs list it.
    public const string CodeOutOfRange = "недопустимое значение";
    public const string CodeTooManyDecimals = "лишние знаки после запятой";
    public const string CodeInvalidValue = "значение не удалось прочитать";
    public const string CodeUnknownField = "такого поля в тарифе нет";
    public const string CodeDuplicateField = "поле указано дважды";
    public const string CodeRequired = "не заполнено обязательное поле";
    public const string CodeNotApplicable = "поле неприменимо к договору";
    public const string CodeNothingInsured = "не застрахован ни один риск";
    public const string CodeNotOffered = "срок или период не предусмотрен тарифом";
    public const string CodeDatesRequired = "для расчёта нужны даты";
    public const string CodeConflict = "поля противоречат друг другу";
    public const string CodeNotInTable = "значения нет в таблице тарифа";
    public const string CodeRefused = "отказ по условиям тарифа";
    public const string CodeOutsideClamp = "коэффициент выходит за пределы";
    public const string CodeNotInForce = "редакция не действует на дату начала";
    public const string CodeNotPositive = "нулевой или отрицательный результат";
    public const string CodeDivisionByZero = "деление на ноль";
    public const string CodeLimitExceeded = "превышен предельный размер";
    public const string CodeMalformedJson = "ошибка в записи JSON";
}
