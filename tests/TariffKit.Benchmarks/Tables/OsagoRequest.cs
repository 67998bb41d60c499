using TariffKit.Samples;
using static TariffKit.Samples.Osago2015;

namespace TariffKit.Benchmarks;

/// <summary>An individual's vehicle with one to three named drivers. The hand-written code has all of the sample's checks and formulas.</summary>
public sealed record OsagoRequest(
    Owner Owner, Vehicle Vehicle, decimal BaseRate, Registration Registration, Territory? Territory, BonusMalus? BonusMalus, bool UnlimitedDrivers,
    (int Age, decimal Experience)[] Drivers, decimal? Horsepower, int MonthsOfUse, bool Violations, bool Trailer, int Months = 12, int? Days = null)
{
    private static readonly decimal[] Kbm = [2.45m, 2.3m, 1.55m, 1.4m, 1, 0.95m, 0.9m, 0.85m, 0.8m, 0.75m, 0.7m, 0.65m, 0.6m, 0.55m, 0.5m];
    private static readonly decimal[] ByMonths = [0.3m, 0.4m, 0.5m, 0.6m, 0.65m, 0.7m, 0.8m, 0.9m, 0.95m, 1, 1, 1];

    internal static OsagoRequest Draw(Random random)
    {
        Vehicle vehicle = random.Next(5) > 0 ? Vehicle.Car : (Vehicle)random.Next(1, 12);
        (decimal min, decimal max) = Corridor(vehicle, Owner.Individual);
        (int, decimal)[] drivers = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(18, 70)).Select(age => (age, (decimal)random.Next(age - 17)))];
        return new OsagoRequest(
            Owner.Individual, vehicle, random.Next((int)min, (int)max + 1), Registration.Russia, (Territory)random.Next(1, 3), (BonusMalus)random.Next(1, 16), false,
            drivers, vehicle is Vehicle.Car or Vehicle.Taxi ? random.Next(45, 260) : null, random.Next(4) > 0 ? 12 : random.Next(3, 12), random.Next(20) == 0, random.Next(10) == 0);
    }

    /// <summary>No number is whole, so each must be searched for among the edges of its bands.</summary>
    internal static OsagoRequest DrawWithDecimals(Random random)
    {
        OsagoRequest whole = Draw(random);
        return whole with
        {
            BaseRate = Math.Min(whole.BaseRate + (random.Next(1, 100) * 0.01m), Corridor(whole.Vehicle, whole.Owner).Max),
            Horsepower = whole.Horsepower + (random.Next(1, 10) * 0.1m),
            Drivers = [.. whole.Drivers.Select(driver => (driver.Age, driver.Experience + (random.Next(1, 10) * 0.1m)))],
        };
    }

    internal Osago2015 Fill(Osago2015 contract)
    {
        InputsSection inputs = contract.Inputs;
        inputs.Owner = Owner;
        inputs.Vehicle = Vehicle;
        inputs.BaseRate = BaseRate;
        inputs.Territory = Territory;
        inputs.BonusMalus = BonusMalus;
        inputs.Horsepower = Horsepower;
        inputs.MonthsOfUse = MonthsOfUse;
        inputs.Violations = Violations;
        inputs.Trailer = Trailer;
        RecordList<Driver> drivers = inputs.Drivers;
        drivers.Clear();
        foreach ((int age, decimal experience) in Drivers)
        {
            drivers.Add(new Driver(age, experience));
        }

        return contract;
    }

    internal decimal PriceByHand()
    {
        bool isCar = Vehicle is Vehicle.Car or Vehicle.Taxi, isHome = Registration == Registration.Russia, isTransit = Registration == Registration.Transit;
        bool isCompany = Owner == Owner.Company, isNamed = !isCompany && !UnlimitedDrivers;
        (decimal min, decimal max) = Corridor(Vehicle, Owner);
        Require(BaseRate >= min && BaseRate <= max && (BaseRate.Scale <= 2 || decimal.Round(BaseRate, 2) == BaseRate));
        Require(isHome == Territory is not null && isTransit == BonusMalus is null && isNamed == Drivers.Length > 0 && isCar == Horsepower is not null);
        Require(Horsepower is null or > 0 && MonthsOfUse is >= 3 and <= 12 && (isHome || MonthsOfUse == 12) && !(isTransit && Violations));
        Require((isHome || (isCar && isTransit != isCompany)) && (!isCompany || UnlimitedDrivers));

        decimal kt = isTransit ? 1 : !isHome ? 1.7m : Territory == Osago2015.Territory.Moscow ? 2 : 1.8m;
        decimal basis = BaseRate * kt, premium = isTransit ? basis : basis * Kbm[(int)BonusMalus - 1];
        premium *= isNamed ? WorstDriver() : 1.8m;
        if (Horsepower is decimal power)
        {
            premium *= power switch { <= 50 => 0.6m, <= 70 => 1, <= 100 => 1.1m, <= 120 => 1.2m, <= 150 => 1.4m, _ => 1.6m };
        }

        if (Violations)
        {
            premium *= 1.5m;
        }

        if (Trailer && (isCompany || !isCar))
        {
            premium *= Vehicle switch { <= Vehicle.Taxi => 1.16m, Vehicle.LightTruck => 1.4m, Vehicle.HeavyTruck => 1.25m, Vehicle.Tractor => 1.24m, _ => 1 };
        }

        Require(isHome ? Months == 12 : isTransit ? Days is >= 1 and <= 20 : Days is null or >= 5 && Months <= 12);
        premium *= isHome ? ByMonths[MonthsOfUse - 1] : isTransit || Days <= 15 ? 0.2m : ByMonths[Months - 1];
        return Scales.Round(Math.Min(premium, basis * (Violations ? 5 : 3)));
    }

    private static void Require(bool isSound) => ArgumentOutOfRangeException.ThrowIfEqual(isSound, false);

    private static (decimal Min, decimal Max) Corridor(Vehicle vehicle, Owner owner) => vehicle switch
    {
        Vehicle.Motorcycle => (867, 1579),
        Vehicle.Car => owner == Owner.Company ? (2573, 3087) : (3432, 4118),
        Vehicle.Taxi or Vehicle.RouteBus => (5138, 6166),
        Vehicle.LightTruck or Vehicle.LargeBus => (3509, 4211),
        Vehicle.HeavyTruck => (5284, 6341),
        Vehicle.SmallBus or Vehicle.Trolleybus => (2808, 3370),
        Vehicle.Tram => (1751, 2101),
        Vehicle.Tractor => (1124, 1579),
        _ => throw new ArgumentOutOfRangeException(nameof(vehicle)),
    };

    private decimal WorstDriver()
    {
        decimal worst = 1;
        foreach ((int age, decimal experience) in Drivers)
        {
            Require(age >= 0 && experience >= 0 && experience <= age - 16);
            worst = Math.Max(worst, age <= 22 ? (experience <= 3 ? 1.8m : 1.6m) : (experience <= 3 ? 1.7m : 1));
        }

        return worst;
    }
}
