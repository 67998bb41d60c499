using TariffKit.Numbers;
using RoundingMode = TariffKit.CompilerServices.RoundingMode;

namespace TariffKit.Exactness;

/// <summary>A quick pass that gave up on everything would be right, and useless. These it must decide.</summary>
public class QuickPassTests
{
    private static readonly Rounding Kopecks = new(0.01m, RoundingMode.HalfUp);

    [Fact]
    public void Estimates_decide_each_operation_on_everyday_numbers() => AssertDecides<Estimate>();

    [Fact]
    public void Short_fractions_decide_each_operation_on_everyday_numbers() => AssertDecides<ShortFraction>();

    [Fact]
    public void Short_fractions_drop_zeros_to_fit()
    {
        ShortFraction padded = Of<ShortFraction>(2.500000000000000000m);
        Assert.Equal(6.25m, Round(padded.Times(padded)));
        Assert.Equal(-1, Compare(padded, Of<ShortFraction>(1001)));
        Assert.Equal(0m, Round(Of<ShortFraction>(0.000000000100000000000000000m).Over(Of<ShortFraction>(7))));
    }

    [Fact]
    public void Short_fractions_hold_their_largest_divisor_and_power()
    {
        ShortFraction most = Of<ShortFraction>(int.MaxValue), part = Of<ShortFraction>(1).Over(most);
        Assert.Equal(2m, Round(part.Plus(part).Times(most)));
        Assert.Equal(1, Compare(Of<ShortFraction>(1), Of<ShortFraction>(0.000000000000000001m)));
    }

    [Fact]
    public void Doubt_once_raised_stays()
    {
        bool unsure = true;
        Of<ShortFraction>(decimal.MaxValue).CompareTo(Of<ShortFraction>(1), ref unsure);
        Assert.True(unsure);
    }

    [Fact]
    public void Fractions_round_up_to_26_digits_and_no_further()
    {
        Assert.Equal(999_999_999_999_999_999_999_999.99m, Round(Of<Fraction>(999_999_999_999_999_999_999_999.99m)));
        Assert.Null(Round(Of<Fraction>(1_000_000_000_000_000_000_000_000m)));
    }

    private static void AssertDecides<T>()
        where T : struct, IArithmetic<T>
    {
        T a = Of<T>(1234.56m), b = Of<T>(0.7m);
        Assert.Equal([864.19m, 1763.66m, 1235.26m, 1233.86m], new[] { a.Times(b), a.Over(b), a.Plus(b), a.Minus(b) }.Select(Round));
        Assert.Equal([1, -1], new[] { Compare(a, b), Compare(b, a) });
    }

    private static T Of<T>(decimal value)
        where T : struct, IArithmetic<T> => default(T).Of(new Number(value));

    private static decimal? Round<T>(T value)
        where T : struct, IArithmetic<T> => value.TryRound(Kopecks, out decimal rounded) ? rounded : null;

    private static int? Compare<T>(T a, T b)
        where T : struct, IArithmetic<T>
    {
        bool unsure = false;
        int order = a.CompareTo(b, ref unsure);
        return unsure ? null : Math.Sign(order);
    }
}
