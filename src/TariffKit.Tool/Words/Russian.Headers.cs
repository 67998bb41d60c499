namespace TariffKit.Tool.Words;

// What stops a run over a book's headers, or over a cell that has two readings.
internal static partial class Russian
{
    // A header that is missing, or twice there
    public const string UsersText = "«{0}»";
    public const string EitherOr = " или ";
    public const string BothAnd = " и ";
    public const string UnheadedColumn = "{0} (без заголовка)";
    public const string NoHeaderRow =
        "{0}: нет строки заголовков — в первых {1} строках не названо ни одно поле тарифа. Поля тарифа: {2}. Назначить столбцу поле "
        + "можно параметром --map ЗАГОЛОВОК=ПОЛЕ.";
    public const string TwinColumns = "столбцы {0} означают одно и то же: {1}";
    public const string TwinResults = "{0}. Перезаписать можно только один; удалите или переименуйте другой.";
    public const string TwinFields = "{0}. Удалите или переименуйте один из них либо укажите его заголовок в параметре --keep.";
    public const string RecordColumnsGap = "есть столбцы для {0}.{1}, но нет для {0}.{2}; нумеруйте записи с 0, без пропусков.";

    // A column or a key, and the problems that may follow it
    public const string TheColumnInRow = "столбец {0} {1}";
    public const string TheColumn = "Столбец «{0}» {1}";
    public const string TheJsonKey = "ключ «{0}» {1}";
    public const string OrKeepIt = "либо укажите --keep \"{0}\", чтобы перенести его в результат, не учитывая в расчёте.";
    public const string HeaderMayBe = "может означать {0}. Дайте ему одно из этих названий, назначьте поле параметром --map {1}";
    public const string MendHeader = "{0} Исправьте заголовок, назначьте поле параметром --map {1}";
    public const string HeaderIsFieldAndResult =
        "называется и как поле тарифа, и как столбец результата. Назовите его полным именем поля или укажите --result-prefix.";
    public const string HeaderIsResult =
        "уже есть в портфеле. Укажите --replace-results, чтобы перезаписать его, или --result-prefix new., чтобы добавить результаты рядом.";
    public const string HeaderInOtherCurrency = "задан не в валюте тарифа ({0}). Пересчитайте суммы и исправьте заголовок {1}";
    public const string KeyIsScaled = "задан в тысячах или миллионах; в JSON указывайте суммы полностью.";
    public const string HeaderIsUnknown = "не является полем тарифа. {0}";
    public const string HeaderIsLike = "не является полем тарифа, но похож на {0}.";
    public const string LikeComputedFactor = "коэффициент factors.{0}, который определяется тарифом";
    public const string LikeDerivedSum = "страховую сумму по риску {0}, которая определяется тарифом";
    public const string LikeOneOf = "одно из полей: {0}";
    public const string LikeAbsentSection = "раздел {0}, которого в этом тарифе нет";
    public const string HeaderIsLikeComputed =
        "не является полем тарифа, но похож на коэффициент {0}, который определяется тарифом по исходным данным. Добавьте столбцы с "
        + "этими данными";
    public const string CellsAreLike =
        "не является полем тарифа, но по заголовку и значениям похож на поле {0}{1}, для которого нет столбца. Укажите --map "
        + "\"{2}={0}\", чтобы учесть его в расчёте,";
    public const string OrOtherFields = " (или {0})";

    // --map
    public const string MapIsMalformed = "--map: значение «{0}» недопустимо; допустимо ЗАГОЛОВОК=ПОЛЕ, например \"ЛО=sumInsured.damage\".";
    public const string MapToUnknown = "--map: «{0}» не является полем тарифа. {1}";
    public const string MapToSeveral = "--map: «{0}» может означать {1}; укажите одно из этих полей.";
    public const string MapAndKeep = "--map: столбец «{0}» указан и в параметре --keep; оставьте что-то одно.";
    public const string MapTwice = "--map: столбец «{0}» указан дважды; столбцу соответствует одно поле.";
    public const string OptionLacksColumn = "{0}: в портфеле нет столбца «{1}».";

    // A cell, and its two readings
    public const string AtBookCell = "{0}, строка {1}, столбец {2}: значение «{3}» {4}";
    public const string CellHasTwoReadings = "может означать {0} или {1}, а {2}. В первом случае укажите {3}, во втором — {4}.";
    public const string NoMarkIsShown = "по другим ячейкам столбца десятичный разделитель не определить";
    public const string BothMarksAreShown = "в столбце встречаются оба десятичных разделителя";
    public const string NoOrderIsShown = "по другим ячейкам столбца порядок дня и месяца не определить";
    public const string BothOrdersAreShown = "в столбце встречаются оба порядка дня и месяца";
    public const string CellHasShortYear =
        "содержит год из двух цифр. Если год стоит последним и лежит в пределах с 1950 по 2049, укажите --date-order dmy (сначала день) "
        + "или --date-order mdy.";
    public const string CellIsYesOrOne =
        "может означать «да» или коэффициент 1, который ничего не меняет. В первом случае укажите --map \"{0}={1}\", во втором — --keep "
        + "\"{0}\".";
}
