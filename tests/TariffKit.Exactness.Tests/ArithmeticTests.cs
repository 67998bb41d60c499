using TariffKit.Contracts;
using TariffKit.Numbers;
using RoundingMode = TariffKit.CompilerServices.RoundingMode;

namespace TariffKit.Exactness;

/// <summary>Each kind of number on drawn formulas: it may be unsure, but what it decides must be right.</summary>
public class ArithmeticTests
{
    private static readonly string[] Modes = ["halfUp", "halfEven", "halfDown", "up", "down"];

    [Fact]
    public void Estimates_decide_rightly_or_not_at_all() => Run<Estimate>().AssertAtLeast(500, "compared", "unsure", "rounded", "not rounded");

    [Fact]
    public void Short_fractions_decide_rightly_or_not_at_all() => Run<ShortFraction>().AssertAtLeast(200, "compared", "unsure", "rounded", "not rounded", "equal");

    [Fact]
    public void Fractions_decide_rightly() => Run<Fraction>().AssertAtLeast(200, "compared", "rounded", "equal");

    // The error bound takes this as given.
    [Fact]
    public void A_decimal_and_its_double_are_within_eight_roundings()
    {
        var draw = new Draw(6);
        var rule = new NumberRule(ValueSet.Parse("> 0"));
        for (int i = 0; i < 5000; i++)
        {
            decimal value = Draw.Near(draw.Share() * Ratio.PowerOfTen(draw.Between(-20, 28)), draw.Between(0, draw.OneIn(2) ? 6 : 28), steps: 1);
            var parts = DecimalParts.Of(value);
            var check = new QuickCheck(rule, parts.Scale);
            bool isQuick = i % 2 == 0 && parts.High == 0 && parts.Scale < QuickCheck.Scales && check.Takes(parts.Low);
            double near = isQuick ? check.Approximate(parts.Low) : new Number(value).Approximate;
            var exact = Ratio.Exactly(near);
            Assert.True((exact - value).Abs() <= exact * 8 / BigInteger.Pow(2, 53), $"{value} became {near:R}.");
        }
    }

    private static Tally Run<T>()
        where T : struct, IArithmetic<T>
    {
        var draw = new Draw(7);
        var tally = new Tally();
        for (int i = 0; i < 4000; i++)
        {
            (T value, Ratio exact) = Formula<T>(draw, draw.Between(0, 3), draw.Any([1, 2, 3, 5, 10, 19, 28]));
            Ratio miss = draw.OneIn(2) ? 0 : exact * draw.Between(-9, 9) * Ratio.PowerOfTen(-draw.Between(1, 18));
            decimal other = Draw.Short(Draw.Near(exact + miss, draw.Any([4, 28]), draw.Any([0, 0, 0, 1, -1])));
            bool unsure = false;
            int order = Math.Sign(value.CompareTo(default(T).Of(new Number(other)), ref unsure));
            Assert.True(unsure || order == Math.Sign(exact.CompareTo(other)), $"{exact} against {other}");
            tally.Add(unsure ? "unsure" : order == 0 ? "equal" : "compared");

            int mode = draw.Between(0, 4);
            decimal unit = draw.Any([0.0000000001m, 0.001m, 0.01m, 0.02m, 0.3m, 1m, 50m, 999_999.9999999999m]);
            bool rounds = value.TryRound(new Rounding(unit, Enum.Parse<RoundingMode>(Modes[mode], ignoreCase: true)), out decimal rounded);
            Assert.True(!rounds || rounded == exact.Round(unit, Modes[mode]), $"{exact}, {Modes[mode]} to {unit}, gave {rounded}");
            tally.Add(rounds ? "rounded" : "not rounded");
        }

        return tally;
    }

    private static (T Value, Ratio Exact) Formula<T>(Draw draw, int depth, int digits)
        where T : struct, IArithmetic<T>
    {
        if (depth == 0)
        {
            int whole = draw.Any([0, 1, 3, 12, 365, 46_341, int.MaxValue]), scale = draw.Between(0, Math.Min(digits + 2, 28));
            decimal number = Draw.Near(draw.Share() * Ratio.PowerOfTen(digits - scale) * draw.Any([1, 1, -1]), scale);
            number *= draw.OneIn(4) ? 1.000000000m : 1;
            return draw.OneIn(5) ? (default(T).Of(whole), whole) : (default(T).Of(new Number(number)), number);
        }

        (T a, Ratio x) = Formula<T>(draw, depth - 1, digits);
        (T b, Ratio y) = Formula<T>(draw, draw.Between(0, depth - 1), digits);

        // Taking away a value's own leading digits leaves little but its error.
        decimal leading = Draw.Near(x, draw.Between(0, 16));
        return draw.Between(0, 6) switch
        {
            5 => (a.Max(b), x > y ? x : y),
            6 => (a.Min(b), x < y ? x : y),
            0 => (a.Plus(b), x + y),
            1 => (a.Minus(b), x - y),
            2 => (a.Minus(default(T).Of(new Number(leading))), x - leading),
            3 when y.Sign != 0 => (a.Over(b), x / y),
            _ => (a.Times(b), x * y),
        };
    }
}
