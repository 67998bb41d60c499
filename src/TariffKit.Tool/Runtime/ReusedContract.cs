using TariffKit.CompilerServices;
using TariffKit.Contracts;
using TariffKit.Requests;

namespace TariffKit.Tool.Runtime;

/// <summary>What filling one contract from row after row needs, beyond the contract's public members.</summary>
internal static class ReusedContract
{
    public static void Clear(TariffContract contract) => contract.Values.Clear();

    /// <summary>False, with nothing set, for a term that has a fault.</summary>
    public static bool TrySetTerm(TariffContract contract, DateTime first, DateTime last)
    {
        ContractValues values = contract.Values;
        if (Term.TryBetween(first, last, out Term term) is not null || values.Tariff.TermOffer.Check(term) is not null)
        {
            return false;
        }

        values.Term = term;
        return true;
    }

    /// <summary>The faults of the cells, and those that pricing finds in the rest of the contract.</summary>
    public static IReadOnlyList<TariffError> WithPricingErrors(TariffContract contract, List<TariffError> faults) =>
        RequestReader.WithPricingErrors(contract.Values, faults);
}
