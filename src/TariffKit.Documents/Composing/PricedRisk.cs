using Kind = TariffKit.QuoteStepKind;

namespace TariffKit.Documents.Composing;

/// <summary>A risk's steps, sorted by the table of the sheet that shows them.</summary>
internal sealed class PricedRisk
{
    public PricedRisk(RiskQuote risk, int number)
    {
        (Quote, Number) = (risk, number);
        QuoteStep[] head = [.. risk.Steps.TakeWhile(step => step.Kind is not (Kind.FinalRate or Kind.Amount))];
        Base = head.FirstOrDefault(step => step.Kind is Kind.BaseRate or Kind.BaseAmount);
        Coefficients = [.. head.Where(step => step.Kind is not (Kind.SumInsured or Kind.Exposure or Kind.BaseRate or Kind.BaseAmount))];
        Working = [.. head.Where(step => step.Kind == Kind.Exposure), .. risk.Steps.Skip(head.Length)];
        Rate = risk.Steps.TakeWhile(step => step.Kind != Kind.Amount).LastOrDefault(step => step.Kind is Kind.FinalRate or Kind.Adjustment);
        Unrounded = risk.Steps.LastOrDefault(step => step.Kind is Kind.Amount or Kind.Adjustment);
    }

    public RiskQuote Quote { get; }

    public int Number { get; }

    public QuoteStep? Base { get; }

    /// <summary>From the first factor to the last coefficient that multiplies the base.</summary>
    public IReadOnlyList<QuoteStep> Coefficients { get; }

    /// <summary>From the final rate, through any adjustments, to the premium.</summary>
    public IReadOnlyList<QuoteStep> Working { get; }

    /// <summary>The final rate, after any adjustments to it. Null when the base is money.</summary>
    public QuoteStep? Rate { get; }

    public QuoteStep? Unrounded { get; }

    /// <summary>Whether the rates are in percent of the sum insured, and not per thousand or per unit of something else.</summary>
    public bool IsInPercent => Quote.SumInsured > 0 && Rate?.Value == Quote.RatePercent && !Working.Any(step => step.Kind == Kind.Exposure);

    /// <summary>Whether its row in the table of risks is the whole calculation.</summary>
    public bool IsPlain => (Rate is null || IsInPercent) && Working.All(step => step.Kind is Kind.FinalRate or Kind.Amount or Kind.Premium);

    /// <summary>What the base is multiplied by: the resulting coefficient, as clamped, and the periods that stand outside it.</summary>
    public IEnumerable<QuoteStep> Multipliers =>
        Coefficients.Skip(Coefficients.ToList().FindLastIndex(step => step.Kind is Kind.Coefficient or Kind.ClampedCoefficient));
}
