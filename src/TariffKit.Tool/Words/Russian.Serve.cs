namespace TariffKit.Tool.Words;

internal static partial class Russian
{
    public const string ServingUntilStopped = "Страница обновляется при каждом сохранении спецификации. Для остановки нажмите Ctrl+C.";
    public const string SpecReloaded = "Спецификация {0} загружена заново.";
    public const string NoBrowser = "Не удалось запустить браузер; откройте адрес вручную.";
    public const string PortRefused = "--port: значение {0} недопустимо; допустимо от 0 до 65535.";
    public const string PortTaken = "Порт {0} занят или недоступен; укажите другой в --port или не задавайте его.";
}
