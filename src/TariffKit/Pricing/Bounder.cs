using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>The clamp, and the cap on a group: hold a value at its bound, or refuse it. A value on the bound is inside.</summary>
internal static class Bounder<T>
    where T : struct, IArithmetic<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Apply(Bounds bounds, T value, ref Run run, out bool isHeld)
    {
        T min = bounds.Min is null ? value : FigurePricer<T>.Evaluate(bounds.Min, ref run);
        T max = bounds.Max is null ? value : FigurePricer<T>.Evaluate(bounds.Max, ref run);
        bool isBelow = bounds.Min is not null && value.CompareTo(min, ref run.Unsure) < 0;
        bool isAbove = bounds.Max is not null && value.CompareTo(max, ref run.Unsure) > 0;
        isHeld = isBelow || isAbove;
        T held = isHeld ? Hold(bounds, value, min, max, isAbove, ref run) : value;
        run.StepsOf<T>()?.Add(new Step.Bounded(bounds, min.Exact, max.Exact, held.Exact, isHeld));
        return held;
    }

    // Bounds that come from a contract can cross or reach zero, which no build can rule out.
    private static T Hold(Bounds bounds, T value, T min, T max, bool isAbove, ref Run run)
    {
        bool areFixed = bounds.Min?.Constant.IsGiven != false && bounds.Max?.Constant.IsGiven != false;
        bool cross = !areFixed && bounds.Min is not null && bounds.Max is not null && min.CompareTo(max, ref run.Unsure) > 0;
        if ((cross || bounds.Refuses) && run.ShouldReport<T>())
        {
            run.Fail(new Fault.PastBound(bounds, (cross ? min : value).Exact, (isAbove || cross ? max : min).Exact, isAbove || cross));
        }

        if (!areFixed && bounds.Group is null && isAbove)
        {
            FigurePricer<T>.RequirePositive(max, "factors", null, isZeroAllowed: false, ref run);
        }

        return isAbove ? max : min;
    }
}
