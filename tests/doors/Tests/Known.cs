namespace Doors;

/// <summary>Contracts whose premiums are worked out by hand, from the tariffs' tables.</summary>
internal static class Known
{
    public const string Sum = "sumInsured.thirdParty=10000000";
    public const decimal SumPremium = 10_000_000m * 0.191m / 100;

    // Three years, with a retroactive period of three: 65,895.
    public const string Liability = Sum + "&term.months=36&retro.years=3";
    public const string LiabilityJson =
        """{ "sumInsured": { "thirdParty": 10000000 }, "term": { "months": 36 }, "retro": { "years": 3 } }""";
    public const decimal LiabilityPremium = SumPremium * 3 * 1.15m;

    // The class that 1.0.0 generated: a car at 4%, and a fee of 10.
    public const string Car = "inputs.class=car&sumInsured.hull=20000";
    public const decimal CarBase = 20_000m * 4 / 100;
    public const decimal Fee = 10;

    // A driver under 25, an additional factor, and six months.
    public const string YoungDriverJson = """
        {
          "sumInsured": { "hull": 20000 }, "inputs": { "class": "car", "drivers": [{ "age": 40 }, { "age": 22 }] },
          "term": { "months": 6 }, "additionalFactors": { "Flood": 1.5 }
        }
        """;

    public const decimal YoungDriverPremium = (CarBase * 1.6m * 1.5m * 0.6m) + Fee;
}
