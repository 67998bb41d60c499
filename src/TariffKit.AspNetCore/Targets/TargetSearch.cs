namespace TariffKit.AspNetCore.Targets;

/// <summary>What a search found.</summary>
/// <param name="Value">The factor's best value; null for "not applied".</param>
/// <param name="Premium">What that value gives.</param>
/// <param name="Difference">That premium less the target.</param>
/// <param name="Lowest">The least premium that any value gives.</param>
/// <param name="Highest">The greatest.</param>
/// <param name="IsInReach">Whether the target lies between those two.</param>
/// <param name="Step">As in <see cref="FactorValues"/>.</param>
/// <param name="Searched">As in <see cref="FactorValues"/>.</param>
internal sealed record TargetMatch(
    object? Value, decimal Premium, decimal Difference, decimal Lowest, decimal Highest, bool IsInReach, decimal? Step, decimal[]? Searched);

/// <summary>Prices every value of a factor. Tables can read a factor, so a premium need not rise with it, and bisection would miss.</summary>
internal static class TargetSearch
{
    /// <summary>
    /// Changes the contract's factor. Among equally near values it takes the one that departs least from "not applied".
    /// Null when the tariff refuses every value; the refusal is then the last one's.
    /// </summary>
    public static TargetMatch? Run(
        TariffContract contract,
        string path,
        FactorValues values,
        decimal target,
        out IReadOnlyList<TariffError> refusal,
        CancellationToken cancellation)
    {
        // Only a group's share can be zero or less, and there zero changes nothing.
        decimal neutral = contract.TrySet(path, 0m, out _) || values.Filed[0] is < 0m ? 0 : 1;
        IEnumerable<object?> candidates = values.Filed.OrderBy(value => value is decimal number ? Math.Abs(number - neutral) : 0);

        List<(object? Value, decimal Premium)> priced = [];
        refusal = [];
        foreach (object? value in candidates.Prepend(null))
        {
            cancellation.ThrowIfCancellationRequested();
            contract.Set(path, value);
            if (contract.TryCalculate(out Quote? quote, out refusal))
            {
                priced.Add((value, quote.Premium));
            }
        }

        if (priced.Count == 0)
        {
            return null;
        }

        (object? best, decimal premium) = priced.MinBy(trial => Math.Abs(trial.Premium - target));
        decimal lowest = priced.Min(trial => trial.Premium), highest = priced.Max(trial => trial.Premium);
        return new TargetMatch(best, premium, premium - target, lowest, highest, lowest <= target && target <= highest, values.Step, values.Searched);
    }
}
