using System.Text.Json;
using TariffKit.Json;

namespace TariffKit;

public sealed partial class Tariff
{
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
}
