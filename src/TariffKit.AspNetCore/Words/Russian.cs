namespace TariffKit.AspNetCore.Words;

/// <summary>Each of <see cref="Texts"/> that users read, in Russian.</summary>
internal static class Russian
{
    public const string SendJson = "Отправьте запрос с заголовком Content-Type: application/json.";
    public const string SendForm = "Тело запроса такого типа не принимается; отправьте данные договора формой.";
    public const string TooLarge = "Размер запроса превышает допустимый (1 МиБ).";
    public const string NotUtf8 = "Неверная кодировка запроса; отправьте его в UTF-8.";
    public const string BadToken = "Защитный токен формы отсутствует или устарел; откройте форму заново.";
    public const string Repeated = "Поле указано несколько раз; оставьте одно значение.";
    public const string IsFile = "Файл в этом поле недопустим; введите значение текстом.";
    public const string NotBindable = "Это поле здесь не заполняется; исключите его из запроса.";
    public const string BlankRow = "Строка пуста; заполните или удалите её.";
    public const string HalfAFactor = "Укажите наименование и значение дополнительного коэффициента.";
    public const string NoContract = "Договор не указан; заполните его поля.";
    public const string NotATarget = "Укажите целевую страховую премию неотрицательным числом, например 25000.50.";
    public const string NoSuchFactor = "Выберите коэффициент, который задаёт андеррайтер и который применим к этому договору.";
    public const string NotDecimals = "Укажите число знаков после запятой: допустимо от 0 до 6.";
    public const string TooManyValues = "При такой точности у коэффициента более 100 000 значений; уменьшите число знаков после запятой.";
    public const string NoValues = "При такой точности у коэффициента нет допустимых значений для этого договора.";
    public const string NotASheetOrder = "Укажите request, fingerprint и language (en или ru); допустимы также number, date, insurer и policyholder.";
    public const string TariffChanged = "Тариф изменился; повторите расчёт.";

    public static string Ambiguous(string value, string whole, string fraction) =>
        $"Значение «{value}» недопустимо, так как его можно понять двояко; напишите {whole} или {fraction}.";

    public static string OutsidePrefix(string prefix) => $"Похоже на поле договора, но имена таких полей должны начинаться с «{prefix}».";
}
