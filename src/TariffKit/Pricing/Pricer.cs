using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>
/// The way in to pricing. It runs the same rules in ever slower numbers, and keeps the first answer that is certain.
/// Faults and steps always come from the last, exact run. Faults are null when the contract is priced.
/// </summary>
internal static class Pricer
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static decimal Price(ContractValues values, Outcome[]? outcomes, out List<Fault>? faults)
    {
        var run = new Run(values, outcomes);
        Checklist checks = run.Tariff.Checks;
        if (!checks.IsEmpty && Screening.Passes(run.Tariff.Screen, ref run))
        {
            checks = run.Tariff.Screen.Rest;
        }

        if (ContractRules.HasWork(checks, ref run))
        {
            ContractRules.Check(checks, ref run);
        }

        faults = null;
        decimal premium = ContractPricer<Estimate>.Price(ref run);
        return run.Unsure ? PriceAgain(ref run, out faults) : premium;
    }

    public static decimal PriceExactly(ContractValues values, Outcome[]? outcomes, List<Step>? steps, out List<Fault>? faults)
    {
        var run = new Run(values, outcomes, steps);
        ContractRules.Check(run.Tariff.Checks, ref run);
        decimal premium = ContractPricer<Fraction>.Price(ref run);
        faults = run.Faults;
        return premium;
    }

    // A contract with faults is bound for the exact run, so the pass between would only find them once more.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static decimal PriceAgain(ref Run run, out List<Fault>? faults)
    {
        faults = null;
        run.Unsure = run.Faults is not null;
        run.Risk = null;
        decimal premium = run.Unsure ? 0 : ContractPricer<ShortFraction>.Price(ref run);
        return run.Unsure ? PriceExactly(run.Values, run.Outcomes, null, out faults) : premium;
    }
}
