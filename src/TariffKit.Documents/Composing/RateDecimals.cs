using TariffKit.Documents.Words;

namespace TariffKit.Documents.Composing;

/// <summary>The decimals to which final rates are shown when the caller does not say.</summary>
internal static class RateDecimals
{
    private const int Least = 2;

    // On a small sum a coarse rate gives the right premium too, yet it would look unlike base rate × coefficients.
    private const int LeastWhenRounded = 6;

    public static int For(IReadOnlyList<PricedRisk> risks)
    {
        int decimals = Least;
        while (decimals < SheetOptions.MaxRateDecimals && !risks.All(risk => AreEnough(decimals, risk)))
        {
            decimals++;
        }

        return decimals;
    }

    public static decimal Round(decimal number, int decimals) => Math.Round(number, decimals, MidpointRounding.AwayFromZero);

    private static bool AreEnough(int decimals, PricedRisk risk)
    {
        if (risk.Rate is null || Round(risk.Rate.Value, decimals) == risk.Rate.Value)
        {
            return true;
        }

        return decimals >= LeastWhenRounded && (!risk.IsPlain || GivesPremium(Round(risk.Rate.Value, decimals), risk));
    }

    // Compared with the unrounded premium, since a tariff may round up, or to a larger unit.
    private static bool GivesPremium(decimal rate, PricedRisk risk)
    {
        int decimals = Wording.DecimalsOf(risk.Quote.Premium);
        decimal shown = risk.Quote.SumInsured / 100 * rate;
        decimal exact = risk.Unrounded?.Value ?? risk.Quote.Premium;
        return Round(shown, decimals) == Round(exact, decimals);
    }
}
