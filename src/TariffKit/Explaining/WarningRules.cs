namespace TariffKit.Explaining;

/// <summary>Finds what deserves a second look in a priced contract. It needs no steps, so a whole book can afford it.</summary>
internal struct WarningRules(ContractValues values, bool asksReasons)
{
    private readonly TariffModel _tariff = values.Tariff;
    private List<QuoteWarning>? _found;

    /// <summary>Null when there is nothing. A book that gives no reasons need not ask for them on every row.</summary>
    public static List<QuoteWarning>? Find(ContractValues values, Outcome[] outcomes, decimal premium, bool asksReasons = true)
    {
        var rules = new WarningRules(values, asksReasons);
        rules.CheckAmounts(outcomes, premium);
        rules.CheckReasons();
        rules.CheckAdditional();
        if (values.Tariff.Edition is { HasDates: true } edition && values.Term?.Start is null)
        {
            rules.Add("term.start", QuoteWarning.EditionNotChecked, Texts.EditionNotChecked.With(edition.DescribeDates()));
        }

        if (values.PricedTerm.IsDayOverYears)
        {
            rules.CheckExtraDay(premium);
        }

        foreach (Trigger warning in values.Tariff.Warnings)
        {
            rules.Try(warning, outcomes, premium);
        }

        return rules._found;
    }

    private void Add(string field, string code, LocalizedText text) => (_found ??= []).Add(new QuoteWarning(field, code, text));

    private void CheckAmounts(Outcome[] outcomes, decimal premium)
    {
        foreach (Risk risk in _tariff.Risks)
        {
            (bool isInsured, decimal own, _, decimal sum) = outcomes[risk.Index];
            string path = risk.HasSum ? risk.Field.Path : "";
            if (isInsured && own == 0)
            {
                Add(path, QuoteWarning.ZeroPremium, Texts.RiskRoundsToZero.With(risk.Field.Title));
            }
            else if (isInsured && risk.IsOnSum && own > sum)
            {
                Add(path, QuoteWarning.PremiumExceedsSum, Texts.PremiumExceedsSum.With(risk.Field.Title, own, sum));
            }
        }

        if (premium == 0 && _found is null)
        {
            Add("", QuoteWarning.ZeroPremium, Texts.ContractRoundsToZero);
        }
    }

    // Both dates are covered, so a term that ends on its anniversary is a day longer than most people mean.
    private void CheckExtraDay(decimal premium)
    {
        Term term = values.PricedTerm;
        var shorter = Term.Between(term.Start!.Value, term.End!.Value.AddDays(-1));
        if (!_tariff.TermOffer.Has(shorter))
        {
            return;
        }

        decimal without = Pricer.Price(new ContractValues(values) { Term = shorter }, null, out List<Fault>? faults);
        if (faults is null && without < premium)
        {
            Add("term.end", QuoteWarning.ExtraDay, Texts.ExtraDay.With(term.End, Texts.Months.With(shorter.Months), shorter.End, without, premium));
        }
    }

    private void CheckReasons()
    {
        if (values.Extras?.Reasons is { } reasons)
        {
            foreach (KeyValuePair<string, string> reason in reasons)
            {
                if (_tariff.FindFactor(reason.Key) is { } factor && !HasStep(factor))
                {
                    Add("reasons." + factor.Field.Id, QuoteWarning.UnusedReason, Texts.UnusedReason.With(factor.Field.Title, reason.Value));
                }
            }
        }

        foreach (Factor factor in asksReasons ? _tariff.FactorsWithReasons : [])
        {
            Field field = factor.Field;
            Number given = values.Slots[field.Slot];
            if (field.Speaks(given) && values.GetReason(field.Id) is null)
            {
                Add("reasons." + field.Id, QuoteWarning.MissingReason, FixedText.MissingReason.Of(field));
            }
        }
    }

    private void CheckAdditional()
    {
        for (int i = 0; i < values.Extras?.Additional?.Count; i++)
        {
            (string name, Number value) = values.AdditionalFactors.Items[i];
            if (!_tariff.Additional!.IsSet(value))
            {
                continue;
            }

            if (FactorNames.Of(_tariff).FindLike(name) is { } own)
            {
                Add("additionalFactors." + name, QuoteWarning.NamedLikeFactor, Texts.NamedLikeFactor.With(name, own.Title, own.Path));
            }

            if (asksReasons && _tariff.AdditionalNeedReasons && values.GetReason(name) is null)
            {
                Add("reasons." + name, QuoteWarning.MissingReason, Texts.MissingReason.With(name));
            }
        }
    }

    // A warning about a risk is said once, for the first that it holds for. One that cannot be ruled out is said too.
    private void Try(Trigger warning, Outcome[] outcomes, decimal premium)
    {
        var run = new Run(values) { Premium = premium };
        List<Reading>? readings = warning.NeedsRisk ? null : Conditions.Try(warning, ref run);
        for (int i = 0; warning.NeedsRisk && readings is null && i < _tariff.Risks.Length; i++)
        {
            run.Risk = _tariff.Risks[i];
            readings = outcomes[i].IsPriced ? Conditions.Try(warning, ref run) : null;
        }

        for (int i = 0; i < readings?.Count; i++)
        {
            Add(readings[i].Path, warning.Code!, Phrase.Neutral("{0} ({1})", warning.Message, WorkingText.Of(readings[i])));
        }

        if (readings is null && FaultText.Of(run.Faults, values) is [var cause, ..])
        {
            Add(cause.Field, warning.Code!, Texts.NotChecked.With(warning.Message, cause.Text));
        }
    }

    private readonly bool HasStep(Factor factor)
    {
        var run = new Run(values);
        return (factor.Value is not null || values.Slots[factor.Field.Slot].IsGiven) && ContractRules.AdmitsAnywhere(factor, ref run);
    }
}
