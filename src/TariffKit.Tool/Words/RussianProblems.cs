namespace TariffKit.Tool.Words;

/// <summary>The spec check's problems that a workbook can cause. Their English is the check's own.</summary>
internal static class RussianProblems
{
    public const string WrongPremium = "Пример больше не сходится: ожидается {0}, получено {1}.";
    public const string NowPriced = "В примере ожидается отказ, а получена страховая премия {0}.";
    public const string RefusedElsewhere = "В примере ожидается отказ по другой причине.";
    public const string NowRefused = "По договору из примера теперь следует отказ.";
    public const string WrongWarnings = "В примере ожидаются другие предупреждения.";
    public const string Gap = "В таблице есть пропуски, например нет строки для {0}. По таким договорам последует отказ.";
    public const string ScaleHole = "В шкале пропущен срок {0}; укажите коэффициент или (отказ).";
    public const string SliceHole = "Ни в один диапазон не попадает {0}; каждый должен начинаться там, где кончается предыдущий.";
    public const string ScaleEnd = "Шкала по дням кончается на дне {0}, а шкалы по месяцам нет; продлите её до 364 дней.";
    public const string FallingScale = "Коэффициент {0} меньше, чем для более короткого срока ({1}); проверьте оба.";
    public const string OverlappingRanges = "Диапазоны {0} и {1} пересекаются; круглая скобка исключает границу.";
    public const string OverlappingRows = "Строка пересекается с другой; удалите одну из них или сузьте условие.";
    public const string Duplicate = "Это значение указано дважды; оставьте одно.";
    public const string EmptyRange = "В диапазон не попадает ни одно допустимое значение; первой указывается меньшая граница.";
    public const string MinAboveMax = "Нижнее предельное значение больше верхнего.";
    public const string Negative = "Здесь допустимы только ноль и положительные значения.";
    public const string NotPositive = "Здесь допустимы только значения больше нуля.";
    public const string NeverHolds = "Это условие не выполняется ни для одного допустимого значения.";
    public const string LikelySlip = "Похоже на опечатку; проверьте значение и единицы измерения.";
    public const string Unused = "Эта часть спецификации больше нигде не используется.";
    public const string Point = "Интерполяция идёт между точками, поэтому здесь допустимо только одно число.";
    public const string TierBand =
        "Здесь допустим один диапазон, который начинается там, где кончается предыдущий: [0..100], затем (100..200], затем > 200.";
    public const string TwoPoints = "Для интерполяции нужно не менее двух строк.";
    public const string TwelveMonths = "Правило для сроков свыше года требует, чтобы коэффициент за 12 месяцев был равен 1.";
    public const string Formula = "В формуле ошибка.";
    public const string UnknownName = "Такого имени в спецификации нет.";
    public const string Limit = "Превышено ограничение на размер спецификации или на число ошибок.";
    public const string Other = "Проверка спецификации не принимает это значение; подробности выводит та же команда с --lang en.";
}
