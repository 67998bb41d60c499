using TariffKit.Samples;
using static TariffKit.Samples.MotorHull;

namespace TariffKit.Benchmarks;

/// <summary>
/// An individual's car under the package, with one to three drivers. The hand-written code has every check and table that such a
/// contract can meet, and none of the others, while the tariff goes through all of its rules.
/// </summary>
public sealed record HullRequest(
    decimal Sum, int Months, Settlement Settlement, decimal VehicleAge, CarProtection Protection, Territory Territory, (int Age, int Experience)[] Drivers,
    decimal K2, bool IsGuarded, int ClaimFreeYears, bool NoDepreciation, int FleetSize, int Lines, decimal? Deductible, int? Instalments, bool NonAggregate)
{
    private static readonly decimal[] Rates = [0.0725m, 0.0753m, 0.0731m, 0.0723m, 0.0657m, 0.0614m, 0.0606m, 0.0591m];
    private static readonly decimal[] K1 = [0.3m, 0.4m, 0.5m, 0.6m, 0.7m, 0.8m, 0.9m, 1, 1, 1, 1];
    private static readonly decimal[] K5 = [1, 0.98m, 1.2m], K6 = [2, 1, 0.95m, 0.9m, 0.85m, 0.8m], K7 = [1, 0.9m, 0.8m, 0.75m, 0.7m];
    private static readonly decimal[] K9 = [0.95m, 0.98m, 1, 1.3m], K10 = [1, 0.95m, 0.92m, 0.9m];

    internal static HullRequest Draw(Random random) => new(
        random.Next(300, 5000) * 1000m, random.Next(4) > 0 ? 12 : random.Next(2, 12), (Settlement)random.Next(1, 5), random.Next(11),
        (CarProtection)random.Next(1, 7), (Territory)random.Next(1, 4),
        [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(18, 70)).Select(age => (age, random.Next(age - 17)))],
        1 + (random.Next(3) * 0.1m), random.Next(2) == 0, random.Next(7), random.Next(2) == 0, random.Next(1, 3), random.Next(1, 5),
        random.Next(2) == 0 ? random.Next(1, 6) : null, random.Next(4) == 0 ? random.Next(5, 7) : null, random.Next(3) == 0);

    internal MotorHull Fill(MotorHull contract)
    {
        contract.SumInsured.Package = Sum;
        contract.Term = TariffKit.Term.OfMonths(Months);
        contract.Factors.K2Named = K2;
        InputsSection inputs = contract.Inputs;
        inputs.Owner = Owner.Individual;
        inputs.Vehicle = Vehicle.Car;
        inputs.Settlement = Settlement;
        inputs.VehicleAge = VehicleAge;
        inputs.CarProtection = Protection;
        inputs.Territory = Territory;
        inputs.GuardedAtNight = IsGuarded;
        inputs.ClaimFreeYears = ClaimFreeYears;
        inputs.NoDepreciation = NoDepreciation;
        inputs.FleetSize = FleetSize;
        inputs.LinesInsured = Lines;
        inputs.Deductible = Deductible is null ? null : MotorHull.Deductible.Unconditional;
        inputs.DeductibleScope = Deductible is null ? null : DeductibleScope.AllRisks;
        inputs.DeductiblePercent = Deductible;
        inputs.InstalmentMonths = Instalments;
        inputs.NonAggregateSum = NonAggregate;
        RecordList<Driver> drivers = inputs.Drivers;
        drivers.Clear();
        foreach ((int age, int experience) in Drivers)
        {
            drivers.Add(new Driver(age, experience));
        }

        return contract;
    }

    internal decimal PriceByHand()
    {
        Require(Scales.IsSum(Sum) && VehicleAge >= 0 && K2 is 1m or 1.1m or 1.2m && Drivers.Length is >= 1 and <= 4 && Instalments is null or 5 or 6);
        decimal coefficient = K1[Months - 2] * K2 * WorstDriver() * K5[(int)Territory - 1] * K6[(int)Protection - 1] * K7[Math.Min(ClaimFreeYears, 4)]
            * K9[(int)Settlement - 1] * K10[Math.Min(FleetSize, 4) - 1]
            * Lines switch { < 1 => Refuse(), 1 => 1, <= 3 => 0.98m, <= 5 => 0.95m, _ => 0.9m }
            * VehicleAge switch { < 2 => 0.9m, <= 3 => 0.95m, <= 5 => 1, <= 8 => 1.1m, _ => 1.2m };
        if (NoDepreciation)
        {
            coefficient *= VehicleAge switch { <= 1 => 1.02m, <= 2 => 1.05m, <= 3 => 1.15m, <= 4 => 1.25m, <= 10 => 1.35m, _ => Refuse() };
        }

        if (Deductible is decimal percent)
        {
            coefficient *= percent switch { < 0 => Refuse(), 0 => 1, <= 1 => 0.95m, <= 2 => 0.9m, <= 3 => 0.85m, <= 4 => 0.8m, <= 5 => 0.75m, 50 => 0.6m, _ => Refuse() };
        }

        coefficient = IsGuarded ? coefficient * 0.95m : coefficient;
        coefficient = Instalments is int months ? coefficient * (months == 5 ? 1.05m : 1.1m) : coefficient;
        coefficient = NonAggregate ? coefficient * 1.1m : coefficient;
        int band = Sum switch { <= 500_000 => 0, <= 1_000_000 => 1, <= 1_500_000 => 2, <= 2_000_000 => 3, <= 2_500_000 => 4, <= 3_000_000 => 5, <= 3_500_000 => 6, _ => 7 };
        return Scales.Round(Sum * Rates[band] * Math.Clamp(coefficient, 0.01m, 10m));
    }

    private static void Require(bool isSound) => ArgumentOutOfRangeException.ThrowIfEqual(isSound, false);

    private static decimal Refuse() => throw new InvalidOperationException("The tariff has no such row.");

    private decimal WorstDriver()
    {
        decimal worst = 1;
        foreach ((int age, int experience) in Drivers)
        {
            Require(age >= 0 && experience >= 0);
            worst = Math.Max(worst, (age, experience) switch
            {
                ( <= 21, <= 2) => 1.25m,
                ( <= 21, <= 4) or ( <= 24, <= 2) => 1.2m,
                ( <= 24, <= 4) or ( <= 29, <= 2) => 1.1m,
                _ => 1,
            });
        }

        return worst;
    }
}
