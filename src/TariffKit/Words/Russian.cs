namespace TariffKit.Words;

/// <summary>Each of <see cref="Texts"/> in Russian. A plural has its forms for 1, 2 and 5.</summary>
internal static class Russian
{
    // Lists and logic
    public const string Comma = "; ";
    public const string Or = " или ";
    public const string CommaOr = " или ";
    public const string LongOr = ", ";
    public const string SemicolonOr = "; или ";
    public const string And = " и ";
    public const string Either = "{0} или {1}";
    public const string Both = "{0} и {1}";
    public const string Quoted = "«{0}»";
    public const string Yes = "да";
    public const string No = "нет";
    public const string Given = "указано";
    public const string NotGiven = "не указано";
    public const string Roubles = "руб.";

    // Counts
    public const string Days = "{0} {0:день|дня|дней}";
    public const string Months = "{0} {0:месяц|месяца|месяцев}";
    public const string Years = "{0} {0:год|года|лет}";
    public const string DayRanges = "{0} дн.";
    public const string MonthRanges = "{0} мес.";
    public const string RecordRanges = "число записей {0}";
    public const string RecordCount = "число записей: {0}";
    public const string Records = "{0} {0:запись|записи|записей}";
    public const string Factors = "{0} {0:коэффициент|коэффициента|коэффициентов}";
    public const string Characters = "{0} {0:символ|символа|символов}";
    public const string Bytes = "{0} {0:байт|байта|байт}";
    public const string Keys = "{0} {0:ключ|ключа|ключей}";
    public const string Levels = "{0} {0:уровень|уровня|уровней} вложенности";

    // Ranges, dates and rounding
    public const string NoRange = "нет";
    public const string AnyNumber = "любое число";
    public const string OrMore = "не менее {0}";
    public const string Over = "свыше {0}";
    public const string UpTo = "не более {0}";
    public const string Under = "менее {0}";
    public const string FromTo = "от {0} до {1}";
    public const string FromToUnder = "от {0} и менее {1}";
    public const string OverUpTo = "свыше {0} до {1} включительно";
    public const string OverAndUnder = "свыше {0} и менее {1}";
    public const string InWholeNumbers = "{0}, целое число";
    public const string WithDecimals = "{0}, не более {1} {1:знака|знаков|знаков} после запятой";
    public const string InCorridor = "{0} при условии {1}";
    public const string Dates = "с {0} по {1}";
    public const string DatedTerm = "с {0} по {1} ({2}, {3})";
    public const string Since = "с {0}";
    public const string InForceFrom = "с {0}";
    public const string InForceUntil = "по {0}";
    public const string InForceBetween = "с {0} по {1}";
    public const string WholeNumber = "целого числа";
    public const string MultipleOf = "числа, кратного {0}";
    public const string HalfUp = "до {0} по правилам математического округления";
    public const string HalfEven = "до {0} по правилам банковского округления";
    public const string HalfDown = "до {0}, ровно половина — в меньшую сторону";
    public const string Up = "до {0} в большую сторону";
    public const string Down = "до {0} в меньшую сторону";

    // Fields and keys
    public const string SumInsured = "Страховая сумма";
    public const string TotalSumInsured = "Общая страховая сумма";
    public const string Risk = "Риск";
    public const string Term = "Срок страхования";
    public const string TermStart = "Дата начала страхования";
    public const string TermEnd = "Дата окончания страхования";
    public const string TermMonths = "Срок, мес.";
    public const string TermWholeMonths = "Срок, полных месяцев";
    public const string TermDays = "Срок, дн.";
    public const string TermCoefficient = "Коэффициент срока";
    public const string ProductOfFactors = "Произведение коэффициентов";
    public const string Retro = "Ретроактивный период";
    public const string RetroYears = "Ретроактивный период, лет";
    public const string RetroSince = "Ретроактивная дата";
    public const string AdditionalFactors = "Дополнительные коэффициенты";
    public const string ReasonFor = "Обоснование: {0}";
    public const string Numbered = "{0} № {1}";
    public const string CountOf = "{0}, количество";
    public const string LeastOf = "{0}, минимум";
    public const string GreatestOf = "{0}, максимум";
    public const string Raise = "повышающий";
    public const string Lower = "понижающий";
    public const string IsInsured = "застрахован риск: {0}";

    // What a field takes
    public const string ADate = "дата";
    public const string ADateIn = "дата {0}";
    public const string AnIsoDate = "дата вида 2027-01-31";
    public const string TextUpTo = "текст до {0} {0:символа|символов|символов}";
    public const string TrueOrFalse = "true или false";
    public const string AShortNumber = "число не длиннее 28 цифр и 28 знаков после запятой: {0}";
    public const string ANumberWithPoint = "число ({0}); в запросе дробная часть отделяется точкой";
    public const string TermParts = "months, или days, или start и end";
    public const string RetroParts = "years или since";
    public const string AListOfRecords = "список записей";
    public const string NamedNumbers = "названия, каждое со своим числом";
    public const string AJsonObject = "объект JSON";
    public const string AnObjectWithFields = "объект с полями";
    public const string DaysOrMonths = "Days или Months";

    // Faults in one field
    public const string NotAllowed = "Значение {0} недопустимо; допустимо: {1}.";
    public const string NotAChoice = "Значение «{0}» недопустимо; допустимо: {1}.{2}";
    public const string WrongType = "Значение «{0}» недопустимо; ожидается {1}.";
    public const string DidYouMean = " Возможно, имелось в виду «{0}».";
    public const string NoSuchField = "В этом тарифе нет такого поля.{0}";
    public const string NoSuchFieldAmong = "В этом тарифе нет такого поля; есть поля: {0}.";
    public const string NoRetro = "Тариф не предусматривает ретроактивного периода.";
    public const string NoAdditionalFactors = "Тариф не предусматривает дополнительных коэффициентов.";
    public const string SetByTariff = "Этот коэффициент определяется по тарифу; указывать его нельзя.";
    public const string GivenTwice = "Поле указано несколько раз; оставьте одно значение.";
    public const string Required = "Не заполнено поле «{0}»; допустимо: {1}.";
    public const string OverLimit = "Превышен предел: {0}.";
    public const string BadName =
        "Название «{0}» недопустимо; допустимо от 1 до {1} символов в одну строку, кроме идентификаторов коэффициентов самого тарифа.";

    // Faults in terms and retroactive periods
    public const string EndsBeforeStart = "Дата окончания страхования {1} раньше даты начала; допустимо: не ранее {0}.";
    public const string TermTooLong = "С датой {0} срок страхования слишком велик; допустимо не более {1} мес. в пределах календаря.";
    public const string TermIncomplete =
        "Срок страхования указан не полностью; укажите число месяцев или дней либо дату начала вместе с датой окончания или длительностью.";
    public const string DisagreesWithDates = "Значение {0} расходится с датами: {1}.";
    public const string TermNotOffered = "Срок страхования {0} тарифом не предусмотрен; допустимо: {1}";
    public const string NeedsDates = "Страховая премия за {0} зависит от дат; укажите даты начала и окончания страхования.";
    public const string RetroNotOffered = "Ретроактивный период {0} тарифом не предусмотрен; допустимое число лет: {1}.";
    public const string RetroNeedsDates = "Для ретроактивного периода с {0} нужны даты страхования; укажите их или период в годах.";
    public const string RetroAfterStart = "Дата {0} позже даты начала страхования; допустимо: не позднее {1}.";
    public const string RetroTwice = "Укажите что-то одно: число лет или дату.";
    public const string NotInForce = "Страхование начинается {0}, а эта редакция тарифа действует {1}.";

    // Faults in a whole contract
    public const string NoSumGiven = "Не застрахован ни один риск; укажите страховую сумму хотя бы по одному из рисков: {0}.";
    public const string NoRiskSelected = "Не застрахован ни один риск; выберите хотя бы один из рисков: {0}.";
    public const string CannotApply = "Заполнено поле «{0}» ({1}), но оно применяется только при условии — {2}.";
    public const string NoRow = "Значения {0} нет в таблице «{1}»; допустимо: {2}.";
    public const string NotCovered = "Тарифом не предусмотрено";
    public const string ForTerm = "срок страхования: {0}";
    public const string AboveBound = "{0} составляет {1}; допустимо не более {2}.";
    public const string BelowBound = "{0} составляет {1}; допустимо не менее {2}.";
    public const string BelowZero = "«{0}»: по расчёту выходит {1}; допустимо не менее 0.";
    public const string NotAboveZero = "«{0}»: по расчёту выходит {1}; допустимо свыше 0.";
    public const string TooManyDigits = "Сумма по расчёту составляет {0}; допустимо не более 26 цифр.";
    public const string DividedByZero = "В формуле деление на ноль ({0}); допустимы значения, при которых делитель не равен нулю.";
    public const string DividedByNothing = "Для этого договора в формуле возникает деление на ноль.";
    public const string DatesReversed = "Дата {0} позже, чем «{1}»; допустимо: не позднее {2}.";
    public const string SumNotAllowed = "Страховая сумма по риску «{0}» составляет {1}; допустимо: {2}.";
    public const string Coefficient = "Коэффициент";
    public const string Premium = "Страховая премия";

    // Warnings
    public const string RiskRoundsToZero = "Страховая премия по риску «{0}» округляется до нуля.";
    public const string ContractRoundsToZero = "Страховая премия по договору округляется до нуля.";
    public const string PremiumExceedsSum = "Страховая премия по риску «{0}» ({1}) превышает страховую сумму ({2}).";
    public const string UnusedReason = "Коэффициент «{0}» не применён, но для него указано обоснование: {1}";
    public const string EditionNotChecked = "Эта редакция тарифа действует {0}; дата начала страхования не указана, поэтому проверить это нельзя.";
    public const string ExtraDay =
        "Страхование действует по {0} включительно, то есть {1} и один день. При окончании {2} страховая премия составила бы {3}, а не {4}.";
    public const string MissingReason = "Коэффициент «{0}» применён без обоснования, которого требует тариф.";
    public const string NamedLikeFactor =
        "Дополнительный коэффициент «{0}» назван как коэффициент тарифа «{1}», но по его правилам не проверяется; если это он, укажите {2}.";
    public const string NotChecked = "{0} (исключить это не удалось. {1})";

    // The frame of a worksheet
    public const string TariffLine = "Тариф {0}{1}, контрольная сумма {2}";
    public const string EditionPart = ", редакция {0}";
    public const string TermLine = "Срок страхования: {0}";
    public const string ByDefault = "{0}: {1} (по умолчанию)";
    public const string WithCorridor = "{0} (допустимо {1})";
    public const string RiskHeading = "Риск: {0}";
    public const string AllRisksHeading = "Коэффициенты, общие для всех рисков";
    public const string AsForAllRisks = "× Общие коэффициенты (см. выше)";
    public const string ValuesHeading = "Расчётные показатели";
    public const string ContractHeading = "Итого по договору";
    public const string ReasonLine = "обоснование: {0}";
    public const string WarningLine = "Внимание: {0}";

    // The titles of steps
    public const string RoundedExposure = "С округлением {0}";
    public const string BasePremium = "Базовая страховая премия";
    public const string BaseRate = "Базовый страховой тариф, {0}";
    public const string Per = "на {0}";
    public const string GroupTotal = "{0}, итого";
    public const string CappedTotal = "Итого с учётом предельных значений";
    public const string RaisingProduct = "Произведение повышающих коэффициентов";
    public const string LoweringProduct = "Произведение понижающих коэффициентов";
    public const string ResultingCoefficient = "Результирующий коэффициент";
    public const string ClampedCoefficient = "Результирующий коэффициент с учётом предельных значений";
    public const string RetroStep = "Ретроактивный период: {0}";
    public const string FinalRate = "Страховой тариф, {0}";
    public const string BeforeAdjustments = "Страховая премия до корректировок";
    public const string BeforeRounding = "Страховая премия до округления";
    public const string Adjusted = "Корректировка";
    public const string MultipliedBy = "умножено на {0}";
    public const string Plus = "плюс {0}";
    public const string Minus = "минус {0}";
    public const string AtLeast = "не менее {0}";
    public const string AtMost = "не более {0}";
    public const string RiskPremium = "Страховая премия по риску";
    public const string SumOfPremiums = "Сумма страховых премий по рискам";
    public const string PremiumIn = "Страховая премия, {0}";
    public const string TotalIn = "Итого к оплате, {0}";

    // The notes under steps
    public const string Allowed = "допустимо {0}";
    public const string Held = "применено предельное значение; допустимо {0}";
    public const string Unchanged = "в пределах; допустимо {0}";
    public const string RaisingValue = "повышающий";
    public const string LoweringValue = "понижающий";
    public const string NotApplied = "не применяется";
    public const string OnePlusTotal = "1 + итог";
    public const string AnyOther = "{0} (прочие)";
    public const string HeldAtEnd = "{0}; применено значение для {1}";
    public const string Greatest = "наибольшее из: {0}";
    public const string Least = "наименьшее из: {0}";
    public const string Mean = "среднее из: {0}";
    public const string YearsPlusRest = "{0} за полные годы + {1} за {2}";
    public const string CountBetween = "{0} с {1} по {2}";
    public const string BaseRateTimes = "базовый страховой тариф × {0}";
    public const string BasePremiumTimes = "базовая страховая премия × {0}";
    public const string TimesCoefficient = "результирующий коэффициент";
    public const string TimesTerm = "коэффициент срока";
    public const string TimesRetro = "коэффициент ретроактивного периода";
    public const string Rounded = "округлено {0}";
    public const string RoundedFrom = "{0}, округлено {1}";
    public const string ForDisplayOnly = "округлено справочно; в расчёт входит точное значение";
    public const string NotYetRounded = "до округления";

    // Changes during the term
    public const string ChangeFrom = "Изменение договора с {0}";
    public const string CoverEnds = "Досрочное прекращение; последний день страхования {0}";
    public const string PremiumBefore = "Страховая премия за весь срок до изменения";
    public const string PremiumAfter = "Страховая премия за весь срок после изменения";
    public const string Difference = "Разница";
    public const string DaysLeft = "Доля неистёкшего срока: {0} / {1} дн.";
    public const string MonthsLeft = "Доля неистёкшего срока: {0} / {1} мес.";
    public const string LessExpenses = "За вычетом расходов на ведение дела: 1 − {0}";
    public const string Unrounded = "Сумма до округления";
    public const string AdditionalPremium = "Дополнительная страховая премия";
    public const string ReturnedPremium = "Сумма к возврату (со знаком минус)";
    public const string Refund = "Сумма к возврату";
    public const string Earned = "Заработанная премия";
    public const string ChargesLeftOut = "Налоги и сборы не учтены.";
    public const string NotSameCover = "Срок страхования и валюта в обоих расчётах должны совпадать; указано: {0} в {1} и {2} в {3}.";
    public const string ExpensesKept = "Удержано на ведение дела";
    public const string PremiumWritten = "Начисленная премия с учётом изменений";
    public const string PremiumInForce = "Действующая страховая премия за весь срок";
    public const string FirstPremium = "Страховая премия при заключении договора";
    public const string ChangesNotBegun = "Изменения, не вступившие в силу";
    public const string LessUnpaid = "Минус неуплаченная часть премии: {0} − {1}";
    public const string BeforeCover = "страхование не началось, поэтому расходы не удерживаются";
    public const string PaidLessEarned = "возвращается только уплаченное сверх заработанной премии";
    public const string EarnedAndUnpaid = "Из неё не уплачено";
    public const string LessSameDay = "Минус прежние изменения с этой же даты";
    public const string OutOfOrder = "Дата {0} раньше последнего изменения; допустимо: не ранее {1}.";
    public const string OtherTariff = "Расчёт сделан по тарифу {0} ({1}); допустим только тариф договора, {2} ({3}).";
    public const string Changes = "{0} {0:изменение|изменения|изменений}";
    public const string AmountDiffers = "Сохранена сумма {0}, а из сохранённых с ней расчётов и дат следует {1}.";
    public const string EmptyPayment = "При делении {0} на {1} один из взносов равен нулю; уменьшите число взносов или измените долю первого.";
    public const string Payments = "{0} {0:взнос|взноса|взносов}";
    public const string PaymentCount = "Число дат — {0}; допустимо {1}.";
    public const string DueOutOfOrder = "Дата {0} не позже даты предыдущего взноса; допустимо: позднее {1}.";

    // JSON
    public const string NoJson = "JSON отсутствует; ожидается объект.";
    public const string MalformedJson =
        "Ошибка в JSON или вложенность свыше {2}: строка {0}, байт {1}. Ключи пишутся в прямых двойных кавычках, дроби — с точкой.";
    public const string NotUnicode = "В JSON есть текст с ошибками Юникода; передайте его в UTF-8.";
    public const string StoredNeeds = "В сохранённом расчёте здесь ожидается {0}, а указано: {1}.";
    public const string Nothing = "ничего";
    public const string AValue = "значение";
    public const string AText = "текст";
    public const string AStoredNumber = "число не длиннее 28 цифр";
    public const string AWholeNumber = "целое число";
    public const string AnObject = "объект";
    public const string AnArray = "массив";
    public const string OneOf = "одно из: {0}";
    public const string ARoundingUnit = "единица округления";
    public const string ARatioOf = "дробь, равная {0}";
    public const string AnEarlierReason = "предыдущий шаг с тем же id и обоснованием";
    public const string FormatOne = "формат 1 (для более нового обновите TariffKit)";
}
