using TariffKit.Contracts;
using TariffKit.Model;
using TariffKit.Numbers;
using TariffKit.Tool.Describing;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Diffing;

/// <summary>What a tariff says of a whole contract: rounding, periods, bounds, refusals, adjustments, charges and warnings.</summary>
internal sealed class RuleFacts(TariffModel tariff, MarkdownPage page, TestText tests, FactList facts)
{
    public void AddHead()
    {
        Place head = Part(Texts.Tariff);
        facts.Add(facts.At(head, Texts.Currency), tariff.Currency, () => tariff.Currency);
        string per = page.Say(tariff.RoundsContractOnly ? Texts.RoundedOnce : Texts.RoundedByRisk);
        facts.Add(facts.At(head, Texts.Rounding), Meaning.Of(tariff.Rounding) + per, () => $"{page.Show(tariff.Rounding.Describe())}, {per}");
        if (tariff.Edition is { HasDates: true } edition)
        {
            facts.Add(facts.At(head, Texts.InForce), edition.DescribeDates().English, () => page.Show(edition.DescribeDates()));
        }
    }

    public void AddRest()
    {
        foreach ((Bounds bounds, _, _) in tariff.Groups)
        {
            AddBounds(Place.Of("groups." + bounds.Group, page.Say(Texts.Named, Texts.Group, tests.Titles.Of(bounds))), bounds);
        }

        AddPeriods();
        if (tariff.Clamp is { } clamp)
        {
            AddBounds(Part(Texts.ClampHeading), clamp);
            facts.AddFlag(facts.At(Part(Texts.ClampHeading), Texts.Term), Texts.InsideClamp, tariff.ClampsTerm);
            facts.AddFlag(facts.At(Part(Texts.ClampHeading), Texts.Retro), Texts.InsideClamp, tariff.ClampsRetro);
        }

        Array.ForEach(tariff.Refusals, refusal => AddTrigger(Part(Texts.Refusals), refusal));
        foreach (Risk risk in tariff.Risks)
        {
            AddSteps(Place.Of("rate of " + risk.Field.Id, page.Say(Texts.FinalRateOf, tests.Titles.Of(risk.Field))), risk.RateAdjustments);
            AddSteps(Place.Of("premium of " + risk.Field.Id, page.Say(Texts.PremiumOf, tests.Titles.Of(risk.Field))), risk.Adjustments);
        }

        AddSteps(Part(Texts.ContractPremium), tariff.Adjustments);
        foreach ((Field field, Condition when, Figure amount, Rounding rounding) in tariff.Charges)
        {
            var place = Place.Of(field.Path, page.Say(Texts.Named, Texts.Charge, tests.Titles.Of(field)));
            facts.Add(place, amount);
            AddRounding(facts.At(place, Texts.Rounding), rounding);
            facts.Add(place, when);
        }

        Array.ForEach(tariff.Warnings, warning => AddTrigger(Part(Texts.Warnings), warning));
    }

    private Place Part(LocalizedText name) => Place.Of(name.English, page.Say(name));

    private void AddRounding(Place place, Rounding rounding) => facts.Add(place, Meaning.Of(rounding), () => page.Show(rounding.Describe()));

    private void AddBounds(Place place, Bounds bounds)
    {
        facts.Add(facts.At(place, Texts.AtLeast), bounds.Min);
        facts.Add(facts.At(place, Texts.AtMost), bounds.Max);
        LocalizedText past = bounds.Refuses ? Texts.Refused : Texts.HeldAtBound;
        facts.Add(facts.At(place, Texts.PastBound), past.English, () => page.Say(past));
    }

    private void AddPeriods()
    {
        foreach ((int index, TermRule rule) in tariff.Terms.Index())
        {
            Place place = Part(Texts.Term).Then($"{index}", () => tariff.Terms.Length > 1 ? page.Say(Texts.Rule, index + 1) : "");
            facts.Add(place, rule.When);
            AddScale(place, Texts.Days, rule.Days);
            AddScale(place, Texts.Months, rule.Months);
            facts.Add(facts.At(place, Texts.OverAYear), $"{rule.OverYear}", () => page.Say(RuleSections.NameOf(rule.OverYear)));
        }

        if (tariff.Retro is { } retro)
        {
            AddScale(Part(Texts.RetroPeriod), Texts.Years, retro.Years);
        }
    }

    private void AddScale(Place place, LocalizedText unit, Scale scale)
    {
        foreach (Band band in scale.Bands)
        {
            facts.Add(place.Then($"{unit} {band.From} {band.To}", () => $"{page.Say(unit)}: {page.Show(band.Written.Describe())}"), band.Figure);
        }
    }

    // Its condition is all that there is to match it by, so a changed one is listed as gone, and as new.
    private void AddTrigger(Place part, Trigger trigger)
    {
        Place place = part.Then($"{trigger.Code} {trigger.List?.Id} {Meaning.Of(trigger.When)}", () => page.Show(trigger.Message));
        facts.Add(place, "", () => tests.When(trigger.When));
    }

    // A step is matched by its kind and its number among those, so that a new step of another kind disturbs none.
    private void AddSteps(Place part, Adjustment[] steps)
    {
        string Verb(Adjustment step) => page.Say(RuleSections.VerbOf(step.Kind));
        if (steps.Length > 1)
        {
            facts.Add(facts.At(part, Texts.Order), string.Join(",", steps.Select(step => step.Kind)), () => string.Join(", ", steps.Select(Verb)));
        }

        foreach ((int index, Adjustment step) in steps.GroupBy(step => step.Kind).SelectMany(kind => kind.Index()))
        {
            string title = step.Label.OwnTitle is { } own ? page.Show(own) + ": " : "";
            Place place = part.Then($"{step.Kind} {index}", () => title + Verb(step));
            facts.Add(place, step.Figure);
            if (step.Rounding is { } rounding)
            {
                AddRounding(place, rounding);
            }
            else if (step.Applied is { } late)
            {
                facts.Add(place, late.Name, () => tests.Name(late));
            }

            facts.Add(place, step.When);
        }
    }
}
