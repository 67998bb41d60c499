using TariffKit.Numbers;
using RoundingMode = TariffKit.CompilerServices.RoundingMode;

namespace TariffKit.Exactness;

/// <summary>Each clause of the argument in Estimate.cs, where nothing else has slack to spare for it.</summary>
public class ErrorBoundTests
{
    private static readonly Estimate One = default(Estimate).Of(1);

    // Whole numbers carry no slack, so all of it must come from the operations.
    [Theory]
    [InlineData('×')]
    [InlineData('/')]
    [InlineData('+')]
    public void The_rounding_of_each_operation_is_counted(char operation)
    {
        var draw = new Draw(operation);
        int misleading = 0;
        for (int i = 0; i < 100; i++)
        {
            (Estimate value, double plain, Ratio exact) = (new Estimate(1e16, 0), 1e16, Ratio.Ten(16));
            for (int step = 0; step < 20; step++)
            {
                int whole = draw.Between(3, 9999);
                (value, plain, exact) = operation switch
                {
                    '×' => (value.Times(One.Of(whole)), plain * whole, exact * whole),
                    '/' => (value.Over(One.Of(whole)), plain / whole, exact / whole),
                    _ => (value.Plus(One.Of(whole)), plain + whole, exact + whole),
                };
            }

            // The next double toward the exact value; where that falls short of it, plain doubles compare wrongly.
            double next = exact > Ratio.Exactly(plain) ? Math.BitIncrement(plain) : Math.BitDecrement(plain);
            int right = exact.CompareTo(Ratio.Exactly(next));
            misleading += right == plain.CompareTo(next) ? 0 : 1;
            Assert.Contains(Compare(value, new Estimate(next, 0)), new int?[] { null, right });
        }

        Assert.InRange(misleading, 10, 100);
    }

    [Fact]
    public void A_run_of_factors_counts_the_rounding_of_each()
    {
        var draw = new Draw(1);
        int misleading = 0;
        for (int i = 0; i < 100; i++)
        {
            decimal[] factors = [.. Enumerable.Range(0, Arithmetic.MostAtOnce).Select(_ => draw.Between(1, 9999) / 1000m)];
            double plain = factors.Aggregate(1.0, (product, factor) => product * (double)factor);
            Ratio exact = factors.Aggregate((Ratio)1, (product, factor) => product * factor);
            double next = exact > Ratio.Exactly(plain) ? Math.BitIncrement(plain) : Math.BitDecrement(plain);
            int right = exact.CompareTo(Ratio.Exactly(next));
            misleading += right == plain.CompareTo(next) ? 0 : 1;
            Estimate value = One.TimesGiven(Array.ConvertAll(factors, factor => new Number(factor)));
            Assert.Contains(Compare(value, new Estimate(next, 0)), new int?[] { null, right });
        }

        Assert.InRange(misleading, 10, 100);
    }

    [Fact]
    public void Equal_values_are_never_told_apart() => Assert.Contains(Compare(One, One), new int?[] { null, 0 });

    [Fact]
    public void Slack_past_the_limit_never_shrinks()
    {
        var loose = new Estimate(1e-20, 1.0 / (1 << 29));
        Assert.All([loose.Plus(One), One.Plus(loose), loose.Times(One), One.Over(loose), One.Max(loose), loose.Min(One)], value => Assert.Null(Compare(value, One.Of(-5))));
        Assert.False(loose.Plus(One).TryRound(new Rounding(3, RoundingMode.HalfUp), out _));
    }

    [Theory]
    [InlineData(1e-160)]
    [InlineData(1e160)]
    public void What_has_left_the_normal_range_decides_nothing(double size)
    {
        var far = new Estimate(size, 0);
        Estimate back = far.Times(far).Over(far).Over(far);
        Assert.Null(Compare(back, One.Of(2)));
        Assert.All([One.Min(back), back.Min(One), One.Max(back.Times(One.Of(-1)))], picked => Assert.Null(Compare(picked, One.Of(2))));
        Assert.False(back.TryRound(new Rounding(3, RoundingMode.HalfUp), out _));
    }

    private static int? Compare(Estimate a, Estimate b)
    {
        bool unsure = false;
        int order = a.CompareTo(b, ref unsure);
        return unsure ? null : order;
    }
}
