namespace TariffKit;

/// <summary>One reason why a value or a contract is refused. Immutable.</summary>
public sealed partial class TariffError
{
    internal TariffError(string field, string code, LocalizedText text, string? value = null, string? allowed = null) =>
        (Field, Code, Text, Value, Allowed) = (field, code, text, value, allowed);

    /// <summary>The path of the field at fault, such as <c>factors.territory</c>. Empty when it is the whole request.</summary>
    public string Field { get; }

    /// <summary>One of <see cref="TariffErrorCodes"/>.</summary>
    public string Code { get; }

    /// <summary>The message in English, with the value given and what is allowed.</summary>
    public string Message => Text.English;

    /// <summary>The message in each language.</summary>
    public LocalizedText Text { get; }

    /// <summary>The value given, as invariant text. Null when the fault is not in one value.</summary>
    public string? Value { get; }

    /// <summary>What is allowed, in a spec's notation, such as <c>[0.02..0.95], [1.01..7]</c>. Null when there is no such list.</summary>
    public string? Allowed { get; }

    /// <summary>The field and the message in English.</summary>
    public override string ToString() => Field.Length == 0 ? Message : Field + ": " + Message;
}
