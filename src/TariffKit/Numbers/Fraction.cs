using System.Numerics;

namespace TariffKit.Numbers;

/// <summary>An exact fraction of any size. It is slow and allocates, and it always decides.</summary>
internal readonly struct Fraction(BigInteger numerator, BigInteger denominator) : IArithmetic<Fraction>
{
    private static readonly BigInteger[] PowersOfTen = [.. Enumerable.Range(0, 29).Select(power => BigInteger.Pow(10, power))];

    public static Fraction Zero => new(0, 1);

    public static Fraction One => new(1, 1);

    public Fraction Exact => this;

    public BigInteger Numerator { get; } = numerator;

    /// <summary>Always above zero.</summary>
    public BigInteger Denominator { get; } = denominator;

    public int Sign => Numerator.Sign;

    public static Fraction From(decimal value)
    {
        var parts = DecimalParts.Of(value);
        BigInteger magnitude = parts.High == 0 ? parts.Low : ((BigInteger)parts.High << 64) + parts.Low;
        return new Fraction(parts.IsNegative ? -magnitude : magnitude, PowersOfTen[parts.Scale]);
    }

    public Fraction Of(in Number number) => From(number.Exact);

    public Fraction Of(int whole) => new(whole, 1);

    public Fraction Times(Fraction other) => new(Numerator * other.Numerator, Denominator * other.Denominator);

    public Fraction TimesGiven(ReadOnlySpan<Number> factors) => Arithmetic.TimesEachGiven(this, factors);

    public Fraction Over(Fraction divisor) => Times(new Fraction(divisor.Denominator * divisor.Sign, BigInteger.Abs(divisor.Numerator)));

    public Fraction Plus(Fraction other)
    {
        // Without the common part, a sum over a long list would grow a digit for every digit added.
        var common = BigInteger.GreatestCommonDivisor(Denominator, other.Denominator);
        BigInteger myShare = other.Denominator / common, theirShare = Denominator / common;
        return new Fraction((Numerator * myShare) + (other.Numerator * theirShare), Denominator * myShare);
    }

    public Fraction Minus(Fraction other) => Plus(new Fraction(-other.Numerator, other.Denominator));

    public Fraction Max(Fraction other) => CompareTo(other) < 0 ? other : this;

    public Fraction Min(Fraction other) => CompareTo(other) > 0 ? other : this;

    public int CompareTo(Fraction other, ref bool unsure) => CompareTo(other);

    public int CompareTo(Fraction other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public bool TryRound(Rounding rounding, out decimal rounded)
    {
        Fraction units = Over(From(rounding.Unit));
        var whole = BigInteger.DivRem(BigInteger.Abs(units.Numerator), units.Denominator, out BigInteger rest);
        if (rounding.GoesUp(rest.IsZero, rest.CompareTo(units.Denominator - rest), whole.IsEven))
        {
            whole++;
        }

        bool fits = whole < (BigInteger)rounding.MaxUnits;
        rounded = fits ? (decimal)(whole * Sign) * rounding.Unit : 0;
        return fits;
    }
}
