namespace TariffKit.Pricing;

/// <summary>Applies adjustments in their order.</summary>
internal static class Adjuster<T>
    where T : struct, IArithmetic<T>
{
    public static T Apply(Adjustment[] adjustments, T amount, ref Run run)
    {
        foreach (Adjustment adjustment in adjustments)
        {
            if (!run.Holds(adjustment.When))
            {
                continue;
            }

            T figure = adjustment.Kind == AdjustmentKind.Multiply
                ? FigurePricer<T>.Positive(adjustment.Figure!, "inputs", adjustment.Label, ref run)
                : FigurePricer<T>.Cell(adjustment.Figure, ref run);
            amount = adjustment.Kind switch
            {
                AdjustmentKind.Multiply => amount.Times(figure),
                AdjustmentKind.Add => amount.Plus(figure),
                AdjustmentKind.AtLeast => amount.Max(figure),
                AdjustmentKind.AtMost => amount.Min(figure),
                _ => default(T).Of(new Number(ContractPricer<T>.Round(amount, adjustment.Rounding!, ref run))),
            };
            run.StepsOf<T>()?.Add(new Step.Adjusted(adjustment, figure.Exact, amount.Exact));
        }

        return amount;
    }
}
