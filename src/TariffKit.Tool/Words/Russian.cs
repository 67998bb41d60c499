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
    public const string Base = "База";
    public const string SumInsured = "Страховая сумма";
    public const string WithoutSum = "{0} (без страховой суммы)";
    public const string WithDerivedSum = "{0} (сумма определяется тарифом)";
    public const string Factors = "Коэффициенты";
    public const string Factor = "Коэффициент";
    public const string Value = "Значение";
    public const string OnlyFor = "Только для рисков";
    public const string Group = "Группа";
    public const string SetByTariff = "{0} (определяется тарифом)";
    public const string Yes = "да";
    public const string CorridorOf = "допустимые значения";
    public const string YesOrNo = "да или нет";
    public const string Records = "записей: {0}";
    public const string InWholeNumbers = "{0}, целое число";
    public const string WithDecimals = "{0}, знаков после запятой не более {1}";
    public const string BaseAmount = "сумма: {0}";
    public const string AmountOf = "{0}: сумма";
    public const string BasePercent = "ставка, %: {0}";
    public const string PercentOf = "{0}: ставка, %";
    public const string BaseRate = "ставка за {0} от «{1}»: {2}";
    public const string RateOf = "{0}: ставка";
    public const string ExposureRounded = "{0}; «{1}» сначала округляется вверх до кратного {2}";
    public const string Corridor = "допустимо";
    public const string Raise = "повышающий";
    public const string Lower = "понижающий";
    public const string IfOn = "если включён";

    // Figures and tables
    public const string Refused = "отказ";
    public const string RefusedFor = "отказ: {0}";
    public const string Aggregated = "{0} по списку «{1}» из: {2}";
    public const string Rounded = "({0}) с округлением {1}";
    public const string OtherCases = "{0}; в остальных случаях";
    public const string See = "см. {0}";
    public const string Greatest = "максимум";
    public const string Least = "минимум";
    public const string Mean = "среднее";
    public const string Sum = "сумма";
    public const string Amount = "Сумма";
    public const string RatePer = "Ставка за {0}";
    public const string Interpolation = "Линейная интерполяция между строками по «{0}». Ниже первой: {1}. Выше последней: {2}.";
    public const string Tiers = "Диапазон даёт свою сумму + ставку × часть «{0}» в его пределах / {1}. {2}";
    public const string Slices = "Все нижние диапазоны прибавляются целиком.";
    public const string Excess = "Учитывается только диапазон, в который попадает значение.";
    public const string Otherwise = "Для прочих значений: {0}";
    public const string HoldsRow = "значение этой строки";
    public const string ExtendsLine = "прямая продолжается";

    // Groups, term, retro, clamp, refusals and adjustments
    public const string AtLeast = "Не менее";
    public const string AtMost = "Не более";
    public const string PastBound = "За границей";
    public const string Groups = "Группы";
    public const string GroupsRule =
        "Коэффициенты группы — это доли, которые складываются. Коэффициент группы равен 1 + их сумма; границы относятся к сумме.";
    public const string Term = "Срок";
    public const string FirstTermRule = "Действует первое подходящее правило; если такого нет, возможен только срок 12 месяцев.";
    public const string AnnualOnly = "Возможен только срок 12 месяцев.";
    public const string Rule = "Правило {0}";
    public const string AppliesWhen = "Условие";
    public const string RetroPeriod = "Ретроактивный период";
    public const string Years = "Лет";
    public const string RetroRule = "Неполный год считается полным. Период, которого нет в таблице, ведёт к отказу.";
    public const string ClampHeading = "Границы итогового коэффициента";
    public const string ClampRule = "Ограничивается произведение всех коэффициентов.";
    public const string Title = "Название";
    public const string Retro = "Ретроактивный период";
    public const string Clamp = "Итоговый коэффициент";
    public const string InsideClamp = "входит в произведение";
    public const string AfterClamp = "применяется после";
    public const string Refusals = "Отказы";
    public const string RefusedWhen = "Условие отказа";
    public const string FieldAtFault = "Поле";
    public const string Message = "Сообщение";
    public const string FinalRateOf = "Итоговая ставка «{0}»";
    public const string PremiumOf = "Премия «{0}»";
    public const string ContractPremium = "Премия по договору";
    public const string Adjustments = "Поправки, по порядку";
    public const string Values = "Расчётные показатели";
    public const string Key = "Ключ";
    public const string ForEach = "Для каждой записи списка";
    public const string Charges = "Налоги и сборы";
    public const string ChargesRule = "Каждый уплачивается сверх премии и округляется отдельно.";
    public const string Warnings = "Предупреждения";
    public const string WarnsWhen = "Условие";
    public const string Code = "Код";
    public const string ApplyFactor = "применить коэффициент «{0}»";
    public const string ApplyGroup = "применить группу «{0}»";
    public const string Apply = "применить";
    public const string AppliedLate = "применяется на своём шаге среди поправок";
    public const string NeedsReason = "требует обоснования";
    public const string SumFrom = "по показателю «{0}»";
    public const string AppliesTo = "К чему";
    public const string Action = "Действие";
    public const string MultiplyBy = "умножить на";
    public const string Add = "прибавить";
    public const string RaiseTo = "не менее";
    public const string LowerTo = "не более";
    public const string Round = "округлить";
    public const string MinOf = "{0}: не менее";
    public const string MaxOf = "{0}: не более";
    public const string HeldAtBound = "берётся граница";
    public const string Days = "Дней";
    public const string DaysRule = "Более короткий срок ведёт к отказу, более длинный считается по месяцам.";
    public const string Months = "Месяцев";
    public const string MonthsRule = "Неполный месяц считается полным. Прочие сроки свыше года: {0}.";
    public const string ProRata = "месяцы / 12";
    public const string ByDays = "дни / 365";
    public const string YearsPlusScale = "полные годы + коэффициент за остаток";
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
    public const string Fingerprint = "Отпечаток";
    public const string Approved = "Утверждён";
    public const string ChangedSince = "нет: изменён после утверждения {0}";
    public const string Tariff = "Тариф";
    public const string ChangesIn = "Изменения: {0}";
    public const string Part = "Таблица или правило";
    public const string Row = "Строка";
    public const string Was = "Было";
    public const string Now = "Стало";
    public const string NoChanges = "Различий в значениях и правилах нет.";
    public const string OnlyWriting = "Различий в значениях и правилах нет, но что-то записано в другой форме, поэтому отпечаток изменился.";
    public const string NotCompared = "Названия, примечания, сообщения и примеры не сравниваются.";
    public const string Fingerprints = "Отпечаток был {0}, стал {1}.";
    public const string SameFingerprint = "Отпечаток остался прежним: {0}.";
    public const string TheTable = "таблица";
    public const string TableBy = "таблица по: {0}";
    public const string AnyOther = "остальные случаи";
    public const string Named = "{0} «{1}»";
    public const string Order = "порядок";
    public const string OverAYear = "свыше года";
    public const string Charge = "Сбор";
    public const string NamedValue = "Расчётный показатель";
    public const string HowToRead =
        "Границы входят в диапазон, кроме указанных после слов «свыше» и «менее». Значение, которого "
        + "нет в таблице, ведёт к отказу, если при таблице не сказано иное.";

    // Conditions
    public const string Or = " или ";
    public const string OrElse = "; ИЛИ ";
    public const string And = " И ";
    public const string SumOf = "Страховая сумма «{0}»";
    public const string FactorNamed = "Коэффициент «{0}»";
    public const string GroupNamed = "группа «{0}»";
    public const string PremiumSoFar = "премия на этом шаге";
    public const string YearsBetween = "полных лет от «{0}» до «{1}»";
    public const string MonthsBetween = "полных месяцев от «{0}» до «{1}»";
    public const string DaysBetween = "дней от «{0}» до «{1}»";
    public const string Any = "любое";
    public const string Given = "задано";
    public const string AnythingBut = "всё, кроме ({0})";
    public const string NotGiven = "не задано";

    // Books: what a cell should hold
    public const string ANumber = "число не длиннее 28 цифр или пустая ячейка: {0}";
    public const string NoPercent = "число без знака и формата процента, так как это может означать {0} или {1}";
    public const string AllDigits =
        "число со всеми цифрами, которые Excel в этой записи отбрасывает; задайте столбцу числовой формат и сохраните снова";
    public const string InCurrency = "сумма в валюте тарифа, {0}";
    public const string AnEndDate = "существующая дата вида 31.01.2027 или 2027-01-31, без времени или с временем 23:59:59";
    public const string ADate = "существующая дата вида 31.01.2027 или 2027-01-31, без времени";
    public const string AFullYear = "дата с четырьмя цифрами года, например 31.01.1985, так как по двум не определить век";
    public const string AYesOrNo = "да или нет, ИСТИНА или ЛОЖЬ, 1 или 0";
    public const string ADirection = "{0} или значение коэффициента для этого договора: {1}";
    public const string AFormulaValue = "значение, а формула сохранена без него; откройте файл в Excel и сохраните его";

    // Books: faults and warnings of a row
    public const string Merged = "Ячейка объединена с другой; отмените объединение и заполните каждую.";
    public const string SkippedRecord = "Эта запись пуста, а следующая — нет; заполняйте записи по порядку, с 0.";
    public const string Ragged =
        "В строке ячеек: {0}, а в заголовке: {1}; значения могли пропасть или сдвинуться. "
        + "Укажите все ячейки, а содержащие разделитель возьмите в кавычки.";
    public const string MayBeTotal =
        "Это может быть и строка итогов, и договор. В итогах оставьте только суммы и подпись «Итого:»; у договора "
        + "укажите номер в столбце перед названием и сумму без формулы по другим строкам.";
    public const string Clamped = "Результирующий коэффициент {0} ограничен пределом тарифа: {1}";
    public const string TotalsRow = "Не рассчитано: строка итогов.";
    public const string ColumnNumbersRow = "Не рассчитано: номера столбцов.";
    public const string JoinedLines =
        "Кавычки объединяют строки файла с {0} по {1} в одну. Если это несколько договоров, закройте или удвойте кавычки.";
    public const string LikelyContract = "Рассчитано как договор, хотя похоже на строку итогов.";
    public const string AJsonObject = "объект JSON";
}
