namespace TariffKit.Tool.Words;

/// <summary>Each of <see cref="Texts"/> in Russian.</summary>
internal static partial class Russian
{
    // A tariff's page: inputs, risks and factors
    public const string Field = "Поле";
    public const string Required = "Обязательно";
    public const string Allowed = "Допустимо";
    public const string Inputs = "Исходные данные";
    public const string Input = "Показатель";
    public const string Default = "По умолчанию";
    public const string Risks = "Риски";
    public const string Risk = "Риск";
    public const string Base = "Базовый страховой тариф";
    public const string SumInsured = "Страховая сумма";
    public const string WithoutSum = "{0} (без страховой суммы)";
    public const string WithDerivedSum = "{0} (сумма определяется тарифом)";
    public const string Factors = "Поправочные коэффициенты";
    public const string Factor = "Коэффициент";
    public const string Value = "Значение";
    public const string OnlyFor = "Только для рисков";
    public const string Group = "Группа";
    public const string SetByTariff = "{0} (определяется тарифом)";
    public const string Yes = "да";
    public const string CorridorOf = "допустимые значения";
    public const string YesOrNo = "да или нет";
    public const string Records = "число записей: {0}";
    public const string InWholeNumbers = "{0}, целое число";
    public const string WithDecimals = "{0}, не более {1} {1:знака|знаков|знаков} после запятой";
    public const string BaseAmount = "базовая страховая премия: {0}";
    public const string AmountOf = "{0}: базовая страховая премия";
    public const string BasePercent = "базовый страховой тариф, %: {0}";
    public const string PercentOf = "{0}: базовый страховой тариф, %";
    public const string BaseRate = "базовый страховой тариф на {0} ед. показателя «{1}»: {2}";
    public const string RateOf = "{0}: базовый страховой тариф";
    public const string ExposureRounded = "{0}; показатель «{1}» предварительно округляется в большую сторону до числа, кратного {2}";
    public const string Corridor = "допустимо";
    public const string Raise = "повышающий";
    public const string Lower = "понижающий";
    public const string IfOn = "если применяется";

    // A tariff's page: the fields of the term and the retroactive period
    public const string TermFields = "Как указать срок страхования";
    public const string PeriodFields = "Как указать срок страхования и ретроактивный период";
    public const string TermFieldsRule =
        "Укажите даты начала и окончания либо срок в месяцах или днях, с датой начала или без неё. Оба крайних дня входят в срок страхования.";
    public const string RetroFieldsRule = "Ретроактивный период укажите в годах или датой его начала; для даты нужно и начало срока страхования.";

    // Figures and tables
    public const string Refused = "отказ";
    public const string RefusedFor = "отказ: {0}";
    public const string Aggregated = "{0} по списку «{1}»: {2}";
    public const string Rounded = "({0}) с округлением {1}";
    public const string OtherCases = "{0}; в остальных случаях";
    public const string See = "см. {0}";
    public const string Greatest = "наибольшее значение";
    public const string Least = "наименьшее значение";
    public const string Mean = "среднее значение";
    public const string Sum = "сумма значений";
    public const string Amount = "Сумма";
    public const string RatePer = "Ставка на {0} ед.";
    public const string Interpolation =
        "Между строками значение определяется линейной интерполяцией по показателю «{0}». До первой строки: {1}. После последней: {2}.";
    public const string Tiers = "Значение для диапазона = его сумма + ставка × часть показателя «{0}» в пределах диапазона / {1}. {2}";
    public const string Slices = "Все предыдущие диапазоны учитываются полностью.";
    public const string Excess = "Учитывается только диапазон, в который попадает значение.";
    public const string Otherwise = "Для прочих значений: {0}";
    public const string HoldsRow = "значение этой строки";
    public const string ExtendsLine = "линейная экстраполяция";

    // Groups, term, retro, clamp, refusals and adjustments
    public const string AtLeast = "Не менее";
    public const string AtMost = "Не более";
    public const string PastBound = "При выходе за пределы";
    public const string Groups = "Группы скидок и надбавок";
    public const string GroupsRule =
        "Скидки и надбавки одной группы складываются. Коэффициент группы равен 1 + их сумма; пределы относятся к этой сумме.";
    public const string Term = "Срок страхования";
    public const string FirstTermRule = "Применяется первое подходящее правило; если такого нет, допустим только срок страхования 12 месяцев.";
    public const string AnnualOnly = "Допустим только срок страхования 12 месяцев.";
    public const string Rule = "Правило {0}";
    public const string AppliesWhen = "Условие применения";
    public const string RetroPeriod = "Ретроактивный период";
    public const string Years = "Период, лет";
    public const string RetroRule = "Неполный год принимается за полный. Период, которого нет в таблице, недопустим.";
    public const string ClampHeading = "Пределы результирующего коэффициента";
    public const string ClampRule = "Пределы относятся к произведению всех поправочных коэффициентов.";
    public const string Title = "Название";
    public const string Retro = "Ретроактивный период";
    public const string Clamp = "Результирующий коэффициент";
    public const string InsideClamp = "входит в результирующий коэффициент";
    public const string AfterClamp = "применяется после ограничения";
    public const string Refusals = "Основания для отказа";
    public const string RefusedWhen = "Условие отказа";
    public const string FieldAtFault = "Поле";
    public const string Message = "Сообщение";
    public const string FinalRateOf = "Страховой тариф по риску «{0}»";
    public const string PremiumOf = "Страховая премия по риску «{0}»";
    public const string ContractPremium = "Страховая премия по договору";
    public const string Adjustments = "Корректировки в порядке применения";
    public const string Values = "Расчётные показатели";
    public const string Key = "Обозначение";
    public const string ForEach = "Для каждой записи списка";
    public const string Charges = "Налоги и сборы";
    public const string ChargesRule = "Уплачиваются сверх страховой премии; каждый округляется отдельно.";
    public const string Warnings = "Предупреждения";
    public const string WarnsWhen = "Условие";
    public const string Code = "Код";
    public const string ApplyFactor = "применить коэффициент «{0}»";
    public const string ApplyGroup = "применить группу «{0}»";
    public const string Apply = "применить";
    public const string AppliedLate = "применяется на своём шаге среди корректировок";
    public const string NeedsReason = "требует обоснования";
    public const string SumFrom = "по показателю «{0}»";
    public const string AppliesTo = "К чему применяется";
    public const string Action = "Действие";
    public const string MultiplyBy = "умножить на";
    public const string Add = "прибавить";
    public const string RaiseTo = "не менее";
    public const string LowerTo = "не более";
    public const string Round = "округлить";
    public const string MinOf = "{0}: не менее";
    public const string MaxOf = "{0}: не более";
    public const string HeldAtBound = "применяется предельное значение";
    public const string Days = "Срок, дней";
    public const string DaysRule = "Более короткий срок недопустим, более длинный исчисляется в месяцах.";
    public const string Months = "Срок, месяцев";
    public const string MonthsRule = "Неполный месяц принимается за полный. Прочие сроки свыше года: {0}.";
    public const string ProRata = "число месяцев / 12";
    public const string ByDays = "число дней / 365";
    public const string YearsPlusScale = "число полных лет + коэффициент за оставшийся срок";
    public const string ByActualDays = "полные годы + (оставшиеся дни / 365 или 366 дней их страхового года)";
    public const string Coefficient = "Коэффициент";

    // The page's head
    public const string Source = "Источник";
    public const string Note = "Примечание";
    public const string RoundedOnce = "один раз, по договору в целом";
    public const string RoundedByRisk = "по каждому риску";
    public const string Edition = "Редакция";
    public const string EditionOf = "{0}, семейство {1}";
    public const string InForce = "Действует";
    public const string Currency = "Валюта";
    public const string Rounding = "Округление";
    public const string Fingerprint = "Контрольная сумма";
    public const string Approved = "Утверждён";
    public const string ChangedSince = "нет: тариф изменён; утверждена контрольная сумма {0}";
    public const string Tariff = "Тариф";
    public const string ChangesIn = "Изменения: {0}";
    public const string Part = "Таблица или правило";
    public const string Row = "Строка";
    public const string Was = "Было";
    public const string Now = "Стало";
    public const string NoChanges = "Различий в значениях и правилах нет.";
    public const string OnlyWriting = "Различий в значениях и правилах нет, но изменилась форма записи, а с ней и контрольная сумма.";
    public const string NotCompared = "Названия, примечания, сообщения и примеры не сравниваются.";
    public const string Fingerprints = "Прежняя контрольная сумма: {0}, новая: {1}.";
    public const string SameFingerprint = "Контрольная сумма не изменилась: {0}.";
    public const string TheTable = "таблица";
    public const string TableBy = "таблица по показателям: {0}";
    public const string AnyOther = "остальные случаи";
    public const string Named = "{0} «{1}»";
    public const string Order = "порядок";
    public const string OverAYear = "свыше года";
    public const string Charge = "Налог или сбор";
    public const string NamedValue = "Расчётный показатель";
    public const string HowToRead =
        "Границы входят в диапазон, кроме указанных после слов «свыше» и «менее». Значение, которого нет в таблице, недопустимо, если "
        + "для неё не указано иное.";

    // Conditions
    public const string Or = " или ";
    public const string OrElse = "; ИЛИ ";
    public const string And = " И ";
    public const string SumOf = "Страховая сумма по риску «{0}»";
    public const string FactorNamed = "Коэффициент «{0}»";
    public const string GroupNamed = "группа «{0}»";
    public const string PremiumSoFar = "страховая премия до этой корректировки";
    public const string YearsBetween = "полных лет от «{0}» до «{1}»";
    public const string MonthsBetween = "полных месяцев от «{0}» до «{1}»";
    public const string DaysBetween = "дней от «{0}» до «{1}»";
    public const string Any = "любое";
    public const string Given = "указано";
    public const string AnythingBut = "всё, кроме ({0})";
    public const string NotGiven = "не указано";

    // Books: what a cell should hold
    public const string ANumber = "число (до 28 цифр) или пустая ячейка; допустимо: {0}";
    public const string NoPercent = "число без знака и формата процента, так как это может означать {0} или {1}";
    public const string AllDigits =
        "число со всеми цифрами: в такой записи Excel их отбрасывает; задайте столбцу числовой формат и сохраните файл снова";
    public const string InCurrency = "сумма в валюте тарифа ({0})";
    public const string AnEndDate = "существующая дата вида 31.01.2027 или 2027-01-31, без времени или с временем 23:59:59";
    public const string ADate = "существующая дата вида 31.01.2027 или 2027-01-31, без времени";
    public const string AFullYear = "дата с четырьмя цифрами года, например 31.01.1985, так как по двум не определить век";
    public const string AYesOrNo = "да или нет, ИСТИНА или ЛОЖЬ, 1 или 0";
    public const string ADirection = "{0} или значение коэффициента для этого договора: {1}";
    public const string AFormulaValue = "значение, но формула сохранена без него; откройте файл в Excel и сохраните его";

    // Books: faults and warnings of a row
    public const string Merged = "Ячейка объединена с другой; отмените объединение и заполните каждую.";
    public const string SkippedRecord = "Эта запись пуста, а следующая заполнена; заполняйте записи по порядку, начиная с 0.";
    public const string Ragged =
        "В строке {0} {0:ячейка|ячейки|ячеек}, а в строке заголовков — {1}; значения могли пропасть или сдвинуться. "
        + "Укажите все ячейки, а содержащие разделитель возьмите в кавычки.";
    public const string MayBeTotal =
        "Это может быть и строка итогов, и договор. В итогах оставьте только суммы и подпись «Итого:»; у договора "
        + "укажите номер в столбце перед названием и сумму без формулы по другим строкам.";
    public const string Clamped = "Результирующий коэффициент {0} выходит за пределы; применяется предельное значение {1}";
    public const string TotalsRow = "Не рассчитывается: строка итогов.";
    public const string ColumnNumbersRow = "Не рассчитывается: номера столбцов.";
    public const string JoinedLines =
        "Кавычки объединяют строки файла с {0} по {1} в одну. Если это несколько договоров, закройте или удвойте кавычки.";
    public const string LikelyContract = "Рассчитано как договор, хотя похоже на строку итогов.";
    public const string AJsonObject = "объект JSON";
}
