namespace TariffKit.Numbers;

/// <summary>
/// What the pricing rules need of a number. The rules are written once against this, and run on
/// <see cref="Estimate"/>, then where that cannot decide on <see cref="ShortFraction"/>, and last on <see cref="Fraction"/>.
/// </summary>
internal interface IArithmetic<T>
    where T : struct, IArithmetic<T>
{
    /// <summary>The value for worksheets and messages, which only the last pass makes; zero in the others.</summary>
    Fraction Exact { get; }

    // Factories are instance members because netstandard2.0 has no static abstract ones.
    T Of(in Number number);

    T Of(int whole);

    T Times(T other);

    /// <summary>Times each of these that is given. There are at most <see cref="Arithmetic.MostAtOnce"/>, and none is zero.</summary>
    T TimesGiven(ReadOnlySpan<Number> factors);

    T Over(T divisor);

    T Plus(T other);

    T Minus(T other);

    // These need not know which of the two it is, so equal values leave no doubt.
    T Max(T other);

    T Min(T other);

    /// <summary>The sign of the difference. Sets <paramref name="unsure"/> when it cannot be known.</summary>
    int CompareTo(T other, ref bool unsure);

    /// <summary>False when the result cannot be known, or is too large for a decimal.</summary>
    bool TryRound(Rounding rounding, out decimal rounded);
}

internal static class Arithmetic
{
    public const int MostAtOnce = 10;

    public static T TimesEachGiven<T>(T product, ReadOnlySpan<Number> factors)
        where T : struct, IArithmetic<T>
    {
        foreach (ref readonly Number factor in factors)
        {
            product = factor.IsGiven ? product.Times(product.Of(factor)) : product;
        }

        return product;
    }
}
