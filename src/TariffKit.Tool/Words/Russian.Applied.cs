namespace TariffKit.Tool.Words;

// The titles of the columns that rate --coefficients adds.
internal static partial class Russian
{
    public const string AppliedBaseRate = "Базовый страховой тариф, {0}";
    public const string AppliedBaseAmount = "Базовая страховая премия, {0}";
    public const string AppliedPer = "на {0} ед.";
    public const string AppliedExposure = "База расчёта";
    public const string AppliedShare = "Скидка или надбавка «{0}»";
    public const string AppliedGroup = "Коэффициент группы «{0}»";
    public const string AppliedAsAdjustment = "{0} в составе корректировок";
    public const string AppliedAdditional = "Произведение дополнительных коэффициентов";
    public const string AppliedTerm = "Коэффициент срока страхования";
    public const string AppliedRetro = "Коэффициент ретроактивного периода";
    public const string AppliedCoefficient = "Результирующий коэффициент";
    public const string AppliedClamped = "Результирующий коэффициент с учётом предельных значений";
    public const string AppliedFinalRate = "Страховой тариф, {0}";
    public const string AppliedAdjustedRate = "Страховой тариф с учётом корректировок, {0}";
    public const string AppliedAdjustment = "Сумма корректировок, {0}";
}
