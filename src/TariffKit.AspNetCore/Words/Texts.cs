namespace TariffKit.AspNetCore.Words;

/// <summary>Every text of this package. What users read is in both languages; what only programmers read is in English.</summary>
internal static class Texts
{
    public static readonly LocalizedText SendJson = new(
        "Send the request with Content-Type: application/json.",
        "Отправьте запрос с заголовком Content-Type: application/json.");

    public static readonly LocalizedText SendForm = new(
        "A body of this type is not read here; send the contract as a form.",
        "Тело запроса такого типа здесь не читается; отправьте договор формой.");

    public static readonly LocalizedText TooLarge = new(
        "The request is over the limit of 1 MiB.",
        "Запрос превышает предел в 1 МиБ.");

    public static readonly LocalizedText NotUtf8 = new(
        "The request is not UTF-8 text; send it as UTF-8.",
        "Запрос не является текстом в UTF-8; отправьте его в UTF-8.");

    public static readonly LocalizedText BadToken = new(
        "The form's antiforgery token is missing or out of date; load the form again.",
        "Защитный токен формы отсутствует или устарел; загрузите форму заново.");

    public static readonly LocalizedText Repeated = new(
        "This field is given more than once; give it once.",
        "Поле задано несколько раз; задайте его один раз.");

    public static readonly LocalizedText IsFile = new(
        "A file is refused; give this field as text.",
        "Файл недопустим; задайте это поле текстом.");

    public static readonly LocalizedText NotBindable = new(
        "This field cannot be set here; leave it out.",
        "Это поле здесь задать нельзя; не передавайте его.");

    public static readonly LocalizedText BlankRow = new(
        "This row is blank; fill it in or remove it.",
        "Строка не заполнена; заполните или удалите её.");

    public static readonly LocalizedText HalfAFactor = new(
        "An additional factor needs both a name and a value.",
        "Для дополнительного коэффициента нужны и название, и значение.");

    public static readonly LocalizedText NoContract = new(
        "The contract is missing; give its fields.",
        "Договор не задан; укажите его поля.");

    public static string RequestWasRefused => "The request was refused, so it has no contract.";

    public static string FormsAreOff =>
        "A form was refused, since its antiforgery token cannot be checked. To take forms in a TariffRequest, " +
        "call AddAntiforgery() on the services, or DisableAntiforgery() on the endpoint.";

    public static string RequestInMvc => "TariffRequest<T> is for minimal APIs. In MVC and Razor Pages, take the contract itself.";

    public static LocalizedText Ambiguous(string value, string whole, string fraction) => new(
        $"'{value}' is refused, since it can be read in two ways; write {whole} or {fraction}.",
        $"Значение «{value}» недопустимо, так как читается двояко; напишите {whole} или {fraction}.");

    public static LocalizedText OutsidePrefix(string prefix) => new(
        $"This looks like a field of the contract, but their names start with '{prefix}'.",
        $"Похоже на поле договора, но их имена начинаются с «{prefix}».");

    public static string NoTariff(Type type) =>
        $"{type.Name} does not say which tariff to use. Take a generated class, or add the Tariff to the endpoint's metadata.";

    public static string NoSchema(Type type) => $"TariffKit has no schema for {type}. Give a generated class, or a type such as Quote.";

    public static string WrongSource(Type type, string source) =>
        $"A {type.Name} cannot be bound from {source}. Bind it from the body, a form or the query.";

    public static string SourceOnRequest(string? parameter) =>
        $"Remove the [From…] attribute of the parameter '{parameter}': a TariffRequest finds its JSON, form or query itself.";
}
