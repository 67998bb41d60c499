namespace TariffKit.Tool.Words;

// What is said of a book that has been priced, and the titles of its results.
internal static partial class Russian
{
    // How the book was read
    public const string ReadAsCyrillic = "Файл {0} не в Юникоде и прочитан в кодировке windows-1251; другую можно указать в параметре --encoding.";
    public const string RowsAboveHeader = "Над заголовками, в расчёте не {0:учитывается|учитываются|учитываются}: {0} {0:строка|строки|строк}.";
    public const string ColumnsAsFields = "Столбцы, прочитанные как поля тарифа: {0}.";
    public const string ColumnAsField = "{0} — {1}";
    public const string ColumnAsScaledField = "{0} — {1} с умножением на {2}";
    public const string ColumnsNotPriced = "Не являются полями тарифа и в расчёте не учитываются: {0}.";
    public const string FieldsOfNewOnly = "Поля только новой редакции, в расчёте по прежней не учитываются: {0}.";
    public const string FieldsOfOldOnly = "Поля только прежней редакции, по новой строки с ними получают отказ: {0}.";
    public const string SkippedRows = "{0} — перенесены без расчёта: {1} {2}{3}.";
    public const string SkippedTotals = "Итоги";
    public const string SkippedNumbers = "Номера столбцов";
    public const string SkippedOutside = "Ячейки за пределами таблицы";
    public const string OneRowAt = "строка";
    public const string SeveralRowsAt = "строки";
    public const string AndMoreRows = " и ещё {0}";

    // What was assumed
    public const string AssumedForBook = "Для всего портфеля принято: {0}.";
    public const string AssumedTerm = "срок страхования — 12 месяцев (нет столбца)";
    public const string AssumedRetro = "ретроактивного периода нет (нет столбца)";
    public const string AssumedInput = "{0} — {1} (нет столбца)";
    public const string AssumedUninsured = "риски без столбца страховой суммы не застрахованы ({0})";
    public const string AssumedUnapplied = "коэффициенты без столбца не применяются ({0})";
    public const string AssumedNo = "нет";

    // What was written
    public const string ResultsLeftStale = "Остались от прошлого расчёта и могут не соответствовать новым премиям: {0}.";
    public const string OnlyValuesWritten =
        "В {0} записаны только значения этого листа; чтобы сохранить остальное, сначала сохраните книгу как xlsx.";
    public const string ResultsOutsideTable =
        "Результаты записаны вне таблицы «{0}»: расширить её мешает другая таблица или объединённые ячейки. При сортировке таблицы они "
        + "перестанут соответствовать своим строкам.";

    // The summary
    public const string BookGivesNoReasons =
        "В портфеле нет обоснований для коэффициентов, которые их требуют (впервые — в строке {0}). Укажите их в столбце вида «{1}».";
    public const string InRowAndElsewhere = "В строке {0} и везде, где применён этот коэффициент, — {1}";
    public const string ContractsPriced = "Рассчитана страховая премия {1} по {0} {0:договору|договорам|договорам}.";
    public const string ChargesAndTotal = "Итого к оплате {1} (налоги и сборы: {0}).";
    public const string RowsRefused = "Отказ в расчёте по {0} {0:строке|строкам|строкам}{1}:";
    public const string RowsWarned = "Предупреждения по {0} {0:строке|строкам|строкам}{1}:";
    public const string StartingWith = ", первые из них";
    public const string RowAndMessage = "  строка {0}: {1}";

    // Titled headers. The mark at their end is how a later run knows them, so it must never change.
    public const string ResultMark = "[расчёт]";
    public const string ResultPremium = "Страховая премия, {0}";
    public const string ResultRiskPremium = "Страховая премия по риску «{0}», {1}";
    public const string ResultTotal = "Итого к оплате, {0}";
    public const string ResultCharge = "Налог или сбор «{0}», {1}";
    public const string ResultError = "Причина отказа";
    public const string ResultWarning = "Предупреждение";
    public const string ResultOld = "Прежняя редакция: {0}";
    public const string ResultNew = "Новая редакция: {0}";
    public const string ResultChange = "Изменение премии, {0}";
    public const string ResultRiskChange = "Изменение премии по риску «{0}», {1}";
    public const string ResultTotalChange = "Изменение суммы к оплате, {0}";
}
