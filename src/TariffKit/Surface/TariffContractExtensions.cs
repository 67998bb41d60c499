namespace TariffKit;

/// <summary>Copies, compares and inspects contracts. As extensions, these keep a contract's class, and take no name from a spec.</summary>
public static class TariffContractExtensions
{
    /// <summary>A contract of the same class with the same values, which shares nothing with this one.</summary>
    public static TContract Clone<TContract>(this TContract contract)
        where TContract : TariffContract
    {
        TariffContract copy = (contract ?? throw new ArgumentNullException(nameof(contract))).GetTariff().CreateContract();
        copy.Values.CopyFrom(contract.Values);
        return (TContract)copy;
    }

    /// <summary>
    /// Whether both are contracts of one tariff, and were given the same values and reasons. Trailing zeros and the order of
    /// additional factors do not count; the order of records does. A value that is not given differs from its default.
    /// </summary>
    public static bool HasSameValues(this TariffContract contract, TariffContract? other) =>
        (contract ?? throw new ArgumentNullException(nameof(contract))).GetTariff() == other?.GetTariff()
        && new HashSet<(string, object?)>(GivenValues.Of(contract.Values)).SetEquals(GivenValues.Of(other.Values));

    /// <summary>What a form needs to know of each of <see cref="Tariff.Fields"/>, in their order. The contract need not be finished.</summary>
    public static IReadOnlyList<TariffFieldState> GetFieldStates(this TariffContract contract)
    {
        var rules = new FieldRules((contract ?? throw new ArgumentNullException(nameof(contract))).Values);
        return [.. contract.GetTariff().Fields.Select(field => new TariffFieldState(field, rules))];
    }
}
