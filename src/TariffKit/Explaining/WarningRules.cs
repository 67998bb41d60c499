namespace TariffKit.Explaining;

/// <summary>Finds what deserves a second look in a priced contract. It needs no steps, so a whole book can afford it.</summary>
internal static class WarningRules
{
    /// <summary>Null when there is nothing.</summary>
    public static List<QuoteWarning>? Find(ContractValues values, RiskOutcome[] outcomes, decimal premium)
    {
        List<QuoteWarning>? found = null;
        void Add(string field, string code, LocalizedText text) => (found ??= []).Add(new QuoteWarning(field, code, text));

        foreach (Risk risk in values.Tariff.Risks)
        {
            (bool isInsured, _, decimal own) = outcomes[risk.Index];
            decimal sum = values.Slots[risk.Slot].Exact;
            if (isInsured && own == 0)
            {
                Add(risk.HasSum ? risk.Field.Path : "", QuoteWarning.ZeroPremium, Texts.RiskRoundsToZero.With(risk.Field.Title));
            }
            else if (isInsured && risk.HasSum && own > sum)
            {
                Add(risk.Field.Path, QuoteWarning.PremiumExceedsSum, Texts.PremiumExceedsSum.With(risk.Field.Title, own, sum));
            }
        }

        if (premium == 0 && found is null)
        {
            Add("", QuoteWarning.ZeroPremium, Texts.ContractRoundsToZero);
        }

        if (values.Extras?.Reasons is { } reasons)
        {
            foreach (KeyValuePair<string, string> reason in reasons)
            {
                if (values.Tariff.FindFactor(reason.Key) is { } factor && !HasStep(factor, values))
                {
                    Add("reasons." + factor.Field.Id, QuoteWarning.UnusedReason, Texts.UnusedReason.With(factor.Field.Title, reason.Value));
                }
            }
        }

        if (values.Tariff.Edition is { HasDates: true } edition && values.Term?.Start is null)
        {
            Add("term.start", QuoteWarning.EditionNotChecked, Texts.EditionNotChecked.With(edition.DescribeDates()));
        }

        return found;
    }

    private static bool HasStep(Factor factor, ContractValues values)
    {
        var run = new Run(values);
        return (factor.Value is not null || values.Slots[factor.Field.Slot].IsGiven) && ContractRules.AdmitsAnywhere(factor, ref run);
    }
}
