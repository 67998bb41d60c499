namespace TariffKit.Tool.Words;

// The report of compare.
internal static partial class Russian
{
    // The editions
    public const string CurrenciesDiffer = "Валюта тарифа {0} — {1}, а тарифа {2} — {3}; сравнивать можно только тарифы в одной валюте.";
    public const string EditionDatesLifted = "Каждый договор рассчитывается по обеим редакциям независимо от периодов их действия.";
    public const string ReportOldEdition = "Прежняя редакция: {0}{1}, контрольная сумма {2}";
    public const string ReportNewEdition = "Новая редакция: {0}{1}, контрольная сумма {2}";
    public const string ReportEditionId = " ({0})";

    // Columns
    public const string ReportOld = "Было";
    public const string ReportNew = "Стало";
    public const string ReportChange = "Изменение";
    public const string ReportContracts = "Договоры";
    public const string ReportContract = "Договор";
    public const string ReportCount = "Количество";
    public const string ReportPremium = "Страховая премия";
    public const string ReportOldError = "Причина отказа по прежней редакции";
    public const string ReportNewError = "Причина отказа по новой редакции";
    public const string ReportNewWarning = "Предупреждение по новой редакции";

    // Tables and their rows
    public const string ReportTotals = "Страховая премия по портфелю, {0}";
    public const string ReportBareTotals = "Страховая премия без налогов и сборов, {0}";
    public const string PricedByBoth = "Рассчитаны по обеим редакциям";
    public const string BecomeRefused = "Отказ только по новой редакции";
    public const string NoLongerRefused = "Отказ только по прежней редакции";
    public const string RefusedByBoth = "Отказ по обеим редакциям";
    public const string WithWarnings = "Договоры с предупреждениями";
    public const string ReportToPay = "Итого к оплате, {0}";
    public const string ToPayByBoth = "Итого: рассчитаны по обеим редакциям";
    public const string ToPayLost = "Итого: отказ только по новой редакции";
    public const string ToPayGained = "Итого: отказ только по прежней редакции";
    public const string ReportByRisk = "По рискам: договоры, рассчитанные по обеим редакциям";
    public const string ReportRest = "Корректировки по договору и округление";
    public const string LargestRises = "Наибольший рост премии";
    public const string LargestFalls = "Наибольшее снижение премии";
    public const string LargestRisesToPay = "Наибольший рост суммы к оплате";
    public const string LargestFallsToPay = "Наибольшее снижение суммы к оплате";
    public const string ReportFirstRows = "{0}: {1:показан|показаны|показаны} {1} из {2}";

    // The histogram
    public const string ReportChanges = "Распределение договоров по изменению премии";
    public const string BandUnchanged = "без изменений";
    public const string BandDown = "снижение {0}";
    public const string BandUp = "рост {0}";
    public const string BandFirst = "до {0}\u00A0% включительно";
    public const string BandBetween = "свыше {0} до {1}\u00A0%";
    public const string BandLast = "свыше {0}\u00A0%";
}
