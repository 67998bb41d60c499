using System.Runtime.CompilerServices;

namespace TariffKit.Numbers;

/// <summary>Rounding to a multiple of a unit.</summary>
internal sealed class Rounding
{
    public Rounding(decimal unit, RoundingMode mode)
    {
        Unit = DecimalText.Trim(unit);
        Mode = mode;
        var parts = DecimalParts.Of(Unit);
        UnitDigits = (long)parts.Low;
        Decimals = parts.Scale;
        UnitsInOne = 1 / (double)Unit;
        MaxSmallUnits = 1e18 / UnitDigits;
        Shift = mode switch { RoundingMode.Down => 0, RoundingMode.Up => 1, _ => 0.5 };
    }

    public decimal Unit { get; }
    public RoundingMode Mode { get; }

    /// <summary>The unit is UnitDigits / 10^Decimals.</summary>
    public long UnitDigits { get; }
    public int Decimals { get; }
    public double UnitsInOne { get; }

    /// <summary>What to add to a count of units so that its floor is the rounded count, ties aside.</summary>
    public double Shift { get; }

    /// <summary>Counts of units below this are sure to fit <see cref="Join"/>.</summary>
    public double MaxSmallUnits { get; }

    /// <summary>Amounts keep to 26 digits, so that a decimal can add two of them without rounding.</summary>
    public decimal MaxUnits => 1e26m / UnitDigits;

    public static bool IsUnit(decimal unit) => unit > 0 && unit <= 1_000_000 && decimal.Round(unit, 10) == unit;

    public bool GoesUp(bool isWhole, int restAgainstHalf, bool isEven) => Mode switch
    {
        RoundingMode.HalfUp => restAgainstHalf >= 0,
        RoundingMode.HalfEven => restAgainstHalf > 0 || (restAgainstHalf == 0 && !isEven),
        RoundingMode.HalfDown => restAgainstHalf > 0,
        RoundingMode.Up => !isWhole,
        _ => false,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public decimal Join(long units, bool negative) => DecimalParts.Join(units * UnitDigits, negative, Decimals);
}
