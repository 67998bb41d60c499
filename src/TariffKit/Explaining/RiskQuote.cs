namespace TariffKit;

/// <summary>One insured risk of a quote. Immutable.</summary>
public sealed class RiskQuote
{
    private readonly Func<RiskWorking> _working;

    internal RiskQuote(string id, LocalizedText title, decimal sumInsured, decimal premium, bool isClamped, Func<RiskWorking> working) =>
        (Id, Title, SumInsured, Premium, IsClamped, _working) = (id, title, sumInsured, premium, isClamped, working);

    /// <summary>The risk's id in the spec.</summary>
    public string Id { get; }

    /// <summary>The risk's title.</summary>
    public LocalizedText Title { get; }

    /// <summary>The sum insured. Zero for a risk that is priced without one.</summary>
    public decimal SumInsured { get; }

    /// <summary>
    /// The final rate, after every coefficient, in percent of the sum insured and to 28 digits.
    /// Zero for a risk that is priced without a sum.
    /// </summary>
    public decimal RatePercent => _working().RatePercent;

    /// <summary>The risk's premium, rounded as the tariff says.</summary>
    public decimal Premium { get; }

    /// <summary>Whether the clamp changed the resulting coefficient.</summary>
    public bool IsClamped { get; }

    /// <summary>The way from the sum insured to the premium.</summary>
    public IReadOnlyList<QuoteStep> Steps => _working().Steps;
}

internal sealed record RiskWorking(decimal RatePercent, IReadOnlyList<QuoteStep> Steps);
