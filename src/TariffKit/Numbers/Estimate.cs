using System.Runtime.CompilerServices;

namespace TariffKit.Numbers;

/// <summary>A double with a bound on its error. It decides only what the exact value would decide alike.</summary>
/// <remarks>
/// The claim: while slack is below 2^-30, |exact - value| ≤ |value| × slack. Let u = 2^-53, the most that one
/// correctly rounded operation can be off, so that Step = 2u.
/// <list type="bullet">
/// <item>A whole number is exact. A <see cref="Number"/> is off by at most 8u = 4 × Step.</item>
/// <item>A product or quotient is off by sa + sb + u, plus terms of second order. Those, and the rounding of the
/// slack itself, come to less than 2^-57, which the spare u in Step covers.</item>
/// <item>A sum is off by (|a|·sa + |b|·sb) / |a + b| + u, with the same spare.</item>
/// <item>The greater or lesser of two is off by the larger slack, since both ends of the bound rise with the value.</item>
/// <item>Slack never shrinks from an operand to its result, so a result below 2^-30 shows that every operand
/// before it was below 2^-30 too. Decisions check just that.</item>
/// <item>The bound of u fails for subnormal results, so any result below 1e-280 becomes NaN. Overflow gives
/// infinity or NaN, and stays so. Every decision is a test that both fail.</item>
/// </list>
/// </remarks>
internal readonly struct Estimate(double value, double slack) : IArithmetic<Estimate>
{
    private const double Step = 1.0 / (1L << 52);
    private const double NumberSlack = 4 * Step;
    private const double MaxSlack = 1.0 / (1 << 30);
    private const double Tiny = 1e-280;

    private readonly double _value = value;
    private readonly double _slack = slack;

    public Fraction Exact => Fraction.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate Of(in Number number) => new(number.Approximate, NumberSlack);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate Of(int whole) => new(whole, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate Times(Estimate other) => new(Normal(_value * other._value), _slack + (other._slack + Step));

    // A decimal other than zero lies between 1e-28 and 1e29, so ten of them stay in the normal range with no check between.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate TimesGiven(ReadOnlySpan<Number> factors)
    {
        // Two products take turns, so that a multiplication need not wait for the one before.
        double product = 1, other = 1;
        for (int i = 0; i < factors.Length; i++)
        {
            if (factors[i].IsGiven)
            {
                (product, other) = (other, product * factors[i].Approximate);
            }
        }

        return Times(new Estimate(product * other, factors.Length * (NumberSlack + Step)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate Over(Estimate divisor) => new(Normal(_value / divisor._value), _slack + (divisor._slack + Step));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate Plus(Estimate other)
    {
        double sum = _value + other._value;
        double carried = ((Math.Abs(_value) * _slack) + (Math.Abs(other._value) * other._slack)) / Math.Abs(sum);
        return new Estimate(Normal(sum), Math.Max(carried, Math.Max(_slack, other._slack)) + Step);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate Minus(Estimate other) => Plus(new Estimate(-other._value, other._slack));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate Max(Estimate other) => Pick(Greater(_value, other._value), other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Estimate Min(Estimate other) => Pick(Lesser(_value, other._value), other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(Estimate other, ref bool unsure)
    {
        // Step covers the rounding of the difference and of the margin.
        double difference = _value - other._value;
        double slack = _slack + other._slack + Step;
        if (!(Math.Abs(difference) > (Math.Abs(_value) + Math.Abs(other._value)) * slack && slack < MaxSlack))
        {
            unsure = true;
        }

        return difference > 0 ? 1 : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRound(Rounding rounding, out decimal rounded)
    {
        // One Step for this product and one for the margin's own.
        double units = Math.Abs(_value) * rounding.UnitsInOne;
        double slack = _slack + (NumberSlack + (2 * Step));

        // Shifting by a half turns the ties of the "half" modes into whole numbers, where "up" and "down" turn.
        // The shift is off by at most u × (units + 1), hence the 1 in the margin.
        double shifted = units + rounding.Shift;
        double whole = Math.Floor(shifted);
        double margin = (units + 1) * slack;
        if (!(shifted - whole > margin && whole + 1 - shifted > margin && slack < MaxSlack && whole < rounding.MaxSmallUnits))
        {
            rounded = 0;
            return false;
        }

        rounded = rounding.Join(Truncate(whole), _value < 0);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Normal(double result) => Math.Abs(result) > Tiny ? result : double.NaN;

    // One instruction each. The first two may drop a NaN, which Pick puts back.
#if NET10_0_OR_GREATER
    private static double Greater(double a, double b) => double.MaxNative(a, b);

    private static double Lesser(double a, double b) => double.MinNative(a, b);

    private static long Truncate(double small) => double.ConvertToIntegerNative<long>(small);
#else
    private static double Greater(double a, double b) => Math.Max(a, b);

    private static double Lesser(double a, double b) => Math.Min(a, b);

    private static long Truncate(double small) => (long)small;
#endif

    // An overflow says nothing of the exact value, so it must spread even when the other is picked: infinity × 0 is NaN.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Estimate Pick(double picked, Estimate other) => new(picked + ((_value + other._value) * 0), Math.Max(_slack, other._slack));

    /// <summary>A range, less a margin at each end that is wider than any error which a decision allows.</summary>
    internal readonly struct Interior(Interval range)
    {
        private readonly double _min = (double)range.Min + (Math.Abs((double)range.Min) * 4 * MaxSlack);
        private readonly double _max = (double)range.Max - (Math.Abs((double)range.Max) * 4 * MaxSlack);

        /// <summary>True only if the exact value is in the range. False says nothing.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Holds(Estimate estimate) => estimate._value > _min && estimate._value < _max && estimate._slack < MaxSlack;
    }
}
