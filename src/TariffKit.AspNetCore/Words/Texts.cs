namespace TariffKit.AspNetCore.Words;

/// <summary>Every text of this package, in English. What users read is in <see cref="Russian"/> too; what only programmers read is not.</summary>
internal static class Texts
{
    public static readonly LocalizedText SendJson = new("Send the request with Content-Type: application/json.", Russian.SendJson);
    public static readonly LocalizedText SendForm = new("A body of this type is not read here; send the contract as a form.", Russian.SendForm);
    public static readonly LocalizedText TooLarge = new("The request is over the limit of 1 MiB.", Russian.TooLarge);
    public static readonly LocalizedText NotUtf8 = new("The request is not UTF-8 text; send it as UTF-8.", Russian.NotUtf8);
    public static readonly LocalizedText BadToken =
        new("The form's antiforgery token is missing or out of date; load the form again.", Russian.BadToken);
    public static readonly LocalizedText Repeated = new("This field is given more than once; give it once.", Russian.Repeated);
    public static readonly LocalizedText IsFile = new("A file is refused; give this field as text.", Russian.IsFile);
    public static readonly LocalizedText NotBindable = new("This field cannot be set here; leave it out.", Russian.NotBindable);
    public static readonly LocalizedText BlankRow = new("This row is blank; fill it in or remove it.", Russian.BlankRow);
    public static readonly LocalizedText HalfAFactor = new("An additional factor needs both a name and a value.", Russian.HalfAFactor);
    public static readonly LocalizedText NoContract = new("The contract is missing; give its fields.", Russian.NoContract);
    public static readonly LocalizedText NotATarget =
        new("Give the target premium as a number of zero or more, such as 25000.50.", Russian.NotATarget);
    public static readonly LocalizedText NoSuchFactor =
        new("Name a factor that the underwriter sets and that applies to this contract.", Russian.NoSuchFactor);
    public static readonly LocalizedText NotDecimals = new("Give the factor's decimals as a whole number from 0 to 6.", Russian.NotDecimals);
    public static readonly LocalizedText TooManyValues =
        new("The factor has over 100,000 values with so many decimals; take fewer.", Russian.TooManyValues);
    public static readonly LocalizedText NoValues = new("The factor allows no value with so few decimals for this contract.", Russian.NoValues);
    public static readonly LocalizedText NotASheetOrder =
        new("Give request, fingerprint and language (en or ru), and at most number, date, insurer and policyholder.", Russian.NotASheetOrder);
    public static readonly LocalizedText TariffChanged = new("The tariff has changed; price the contract again.", Russian.TariffChanged);

    public static string RequestWasRefused => "The request was refused, so it has no contract.";

    public static string FormsAreOff =>
        "A form was refused, since its antiforgery token cannot be checked. To take forms in a TariffRequest, " +
        "call AddAntiforgery() on the services, or DisableAntiforgery() on the endpoint.";

    public static string RequestInMvc => "TariffRequest<T> is for minimal APIs. In MVC and Razor Pages, take the contract itself.";

    public static LocalizedText Ambiguous(string value, string whole, string fraction) => new(
        $"'{value}' is refused, since it can be read in two ways; write {whole} or {fraction}.",
        Russian.Ambiguous(value, whole, fraction));

    public static LocalizedText OutsidePrefix(string prefix) => new(
        $"This looks like a field of the contract, but their names start with '{prefix}'.",
        Russian.OutsidePrefix(prefix));

    public static string NoTariff(Type type) =>
        $"{type.Name} does not say which tariff to use. Take a generated class, or add the Tariff to the endpoint's metadata.";

    public static string SameName(string name) => $"Two tariffs are named '{name}', so their routes would clash. Map one under another prefix.";

    public static string NoSchema(Type type) => $"TariffKit has no schema for {type}. Give a generated class, or a type such as Quote.";

    public static string WrongSource(Type type, string source) =>
        $"A {type.Name} cannot be bound from {source}. Bind it from the body, a form or the query.";

    public static string SourceOnRequest(string? parameter) =>
        $"Remove the [From…] attribute of the parameter '{parameter}': a TariffRequest finds its JSON, form or query itself.";
}
