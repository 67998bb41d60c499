using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using TariffKit.Json;

namespace TariffKit;

public sealed partial class Tariff
{
    /// <summary>Reads a request into a contract of this tariff. It may have 1 MiB besides its strings and indentation, and 16 MiB in all.</summary>
    /// <exception cref="TariffException">The request is faulty; it lists every faulty field.</exception>
    public TariffContract ParseRequest(string json) =>
        TryParseRequest(json, out TariffContract? contract, out IReadOnlyList<TariffError> errors) ? contract : throw new TariffException(errors);

    /// <summary>Reads a request in UTF-8 from a stream, such as an HTTP body. It stops reading at the limits of <see cref="ParseRequest"/>.</summary>
    /// <exception cref="TariffException">The request is faulty, too large or not UTF-8; it lists every faulty field.</exception>
    public async Task<TariffContract> ParseRequestAsync(Stream utf8Json, CancellationToken cancellationToken = default) =>
        ParseRequest(await JsonText.ReadRequestAsync(utf8Json ?? throw new ArgumentNullException(nameof(utf8Json)), cancellationToken).ConfigureAwait(false));

    /// <summary>
    /// Reads a request as <see cref="ParseRequest"/> does. If any field is faulty, the errors list every fault, with those that pricing
    /// the rest finds.
    /// </summary>
    public bool TryParseRequest(string json, [NotNullWhen(true)] out TariffContract? contract, out IReadOnlyList<TariffError> errors)
    {
        TariffContract draft = ParseDraft(json, out errors);
        contract = errors.Count == 0 ? draft : null;
        return contract is not null;
    }

    /// <summary>
    /// Reads the sound fields of a request that is still being filled in, for <see cref="TariffContractExtensions.GetFieldStates"/>.
    /// The contract lacks the faulty fields, so do not price it unless <paramref name="errors"/> is empty.
    /// </summary>
    public TariffContract ParseDraft(string json, out IReadOnlyList<TariffError> errors)
    {
        TariffContract contract = CreateContract();
        TariffError? malformed = JsonText.Parse(json, Limits.RequestBytesWithText, out JsonElement root);
        errors = malformed is null ? RequestJson.Read(root, contract.Values) : [malformed];
        return contract;
    }

    /// <summary>A JSON Schema (draft 2020-12) of this tariff's requests. Rules between fields are only described in it.</summary>
    public string GetRequestSchema() => JsonWriting.Write(true, writer => RequestSchema.Write(writer, Type));

    /// <summary>Null unless <paramref name="type"/> is this tariff's class.</summary>
    internal JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options) => _class.GetTypeInfo(this, type, options);
}

public abstract partial class TariffContract
{
    /// <summary>The contract as a request, as <c>JsonSerializer</c> writes it too.</summary>
    public string ToJson(bool indented = false) => JsonWriting.Write(indented, writer => RequestJson.Write(writer, Values));
}
