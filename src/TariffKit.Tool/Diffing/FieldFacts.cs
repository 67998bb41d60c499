using TariffKit.Contracts;
using TariffKit.Model;
using TariffKit.Numbers;
using TariffKit.Tool.Describing;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Diffing;

/// <summary>What a tariff says of its inputs, values, risks and factors.</summary>
internal sealed class FieldFacts(TariffModel tariff, MarkdownPage page, TestText tests, FactList facts)
{
    public void AddAll()
    {
        foreach ((Field field, Condition when, Table? corridor) in tariff.Inputs)
        {
            AddInput(field, when, corridor, tests.Titles.Of(field));
            Array.ForEach(field.Items, item => AddInput(item, Condition.Always, null, $"{tests.Titles.Of(item)} ({tests.Titles.Of(field)})"));
        }

        foreach (NamedValue value in tariff.Values.Where(value => value.Key.Kind != KeyKind.ValueExtreme))
        {
            facts.Add(Part(Texts.NamedValue, value.Key.Field), value.Figure, value.Key.Field);
        }

        Array.ForEach(tariff.Risks, AddRisk);
        Array.ForEach(tariff.Factors, AddFactor);
        if (tariff.Additional is { } additional)
        {
            var place = Place.Of(additional.Path, page.Show(additional.Title));
            AddRanges(facts.At(place, Texts.Allowed), additional.Rule.Allowed);
            facts.AddFlag(place, Texts.NeedsReason, tariff.AdditionalNeedReasons);
        }
    }

    private Place Part(LocalizedText kind, Field field) => Place.Of(field.Path, page.Say(Texts.Named, kind, tests.Titles.Of(field)));

    private void AddRanges(Place place, ValueSet allowed) => facts.Add(place, Meaning.Of(allowed), () => tests.Ranges(allowed));

    private void AddInput(Field field, Condition when, Table? corridor, string title)
    {
        var place = Place.Of(field.Path, page.Say(Texts.Named, Texts.Input, title));
        Place allowed = facts.At(place, Texts.Allowed);
        if (field.Type == TariffFieldType.Choice)
        {
            Array.ForEach(field.Choices, choice => facts.Add(allowed.Then(choice.Id, () => ""), "", () => tests.Titles.Of(field, choice)));
        }
        else
        {
            // A corridor's own rows say what it allows.
            string ranges = corridor is null ? Meaning.Of(field.Rule.Allowed) : "";
            facts.Add(allowed, $"{field.Type} {field.Rule.Decimals} {ranges}", () => page.Show(field.AllowedText()));
            facts.Add(allowed.Then("corridor", () => ""), corridor);
        }

        if (field.Default.IsGiven)
        {
            string meaning = field.IsNumeric ? Meaning.Of(field.Default.Exact) : field.Write(field.Default);
            facts.Add(facts.At(place, Texts.Default), meaning, () => page.Show(field.Show(field.Default)));
        }

        facts.AddFlag(place, Texts.Required, field.IsRequired);
        facts.Add(place, when);
    }

    private void AddRisk(Risk risk)
    {
        Place place = Part(Texts.Risk, risk.Field);
        string exposure = risk.Exposure is null ? "" : tests.Name(risk.Exposure);
        string per = risk is { Per.Exact: 100, NamesExposure: false }
            ? page.Say(Texts.BasePercent, "")
            : page.Say(Texts.BaseRate, risk.Per.Exact, exposure, "");
        string basis = (risk.IsRate ? per : page.Say(Texts.BaseAmount, "")).TrimEnd(':', ' ');
        facts.Add(place.Then("base", () => basis), risk.Base);

        decimal? unit = risk.ExposureRounding?.Unit;
        string meaning = $"{risk.IsRate} {Meaning.Of(risk.Per.Exact)} {risk.Exposure?.Name} {Meaning.Of(unit ?? 0)}";
        Place kind = facts.At(place, Texts.Base).Then("kind", () => "");
        facts.Add(kind, meaning, () => unit is null ? basis : page.Say(Texts.ExposureRounded, basis, exposure, unit));
        if (risk.IsOnSum)
        {
            ValueSet sums = risk.Field.Rule.Allowed;
            string source = risk.SumFrom is null ? "" : page.Say(Texts.SumFrom, tests.Titles.Of(risk.SumFrom.Field)) + "; ";
            facts.Add(facts.At(place, Texts.SumInsured), $"{risk.SumFrom?.Name} {Meaning.Of(sums)}", () => source + tests.Ranges(sums));
        }

        facts.AddFlag(place, Texts.Required, risk.Field.IsRequired);
        facts.Add(place, risk.When);
    }

    private void AddFactor(Factor factor)
    {
        Place place = Part(Texts.Factor, factor.Field);
        if (factor is { IsNumber: true, Corridor: null })
        {
            AddRanges(facts.At(place, Texts.Corridor), factor.Field.Rule.Allowed);
        }

        facts.Add(place, factor.Value);
        facts.Add(facts.At(place, Texts.Corridor), factor.Corridor);
        facts.Add(facts.At(place, Texts.Raise), factor.Raise);
        facts.Add(facts.At(place, Texts.Lower), factor.Lower);
        facts.Add(facts.At(place, Texts.IfOn), factor.On);
        facts.AddFlag(place, Texts.Required, factor.Field.IsRequired);
        facts.AddFlag(place, Texts.NeedsReason, factor.NeedsReason);
        facts.Add(place, factor.When);
        if (factor.Risks is { } applies)
        {
            Field[] risks = [.. tariff.Risks.Where(risk => applies[risk.Index]).Select(risk => risk.Field)];
            string ids = Meaning.Sorted(risks.Select(risk => risk.Id));
            facts.Add(facts.At(place, Texts.OnlyFor), ids, () => string.Join("; ", risks.Select(risk => tests.Titles.Of(risk))));
        }

        if (Array.Find(tariff.Groups, group => group.Bounds.Group == factor.Group) is { } own)
        {
            facts.Add(facts.At(place, Texts.Group), factor.Group!, () => tests.Titles.Of(own.Bounds));
        }
    }
}
