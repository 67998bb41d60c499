using TariffKit.Contracts;
using TariffKit.Model;
using TariffKit.Numbers;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Describing;

/// <summary>The sections on what a contract gives: inputs, risks, factors, and the fields of its term and retroactive period.</summary>
internal sealed class FieldSections(TariffModel tariff, MarkdownPage page, TestText tests, FigureText figures) : Section(page)
{
    private static readonly string AnySum = ValueSet.Parse(Limits.SumInsured).ToString();

    private string Path => Page.Say(Texts.Field);

    private string Required => Page.Say(Texts.Required);

    private string Allowed => Page.Say(Texts.Allowed);

    public void Inputs()
    {
        if (tariff.Inputs.Length == 0)
        {
            return;
        }

        // A record's field has no condition or corridor of its own.
        IEnumerable<(Input Input, string Path)> rows = tariff.Inputs.SelectMany(input => input.Field.Items
            .Select(item => (new Input(item, Condition.Always, null), $"{input.Field.Path}.N.{item.Id}"))
            .Prepend((input, input.Field.Path)));
        Heading(Texts.Inputs);
        string[] headers = [Page.Say(Texts.Input), Path, Allowed, Required, Page.Say(Texts.Default), When];
        Items(headers, rows, row => row.Input.Field.Label, row =>
        {
            Field field = row.Input.Field;
            return [Page.Show(field.Title), row.Path, Takes(row.Input), Yes(field.IsRequired), DefaultOf(field), tests.When(row.Input.When)];
        });
    }

    public void Values()
    {
        NamedValue[] values = Array.FindAll(tariff.Values, value => value.Key.Kind != KeyKind.ValueExtreme);
        if (values.Length == 0)
        {
            return;
        }

        Heading(Texts.Values);
        Items([Page.Say(Texts.Title), Page.Say(Texts.Key), Page.Say(Texts.ForEach), Page.Say(Texts.Value)], values, value => value.Key.Field.Label, value =>
        {
            string title = Page.Show(value.Key.Field.Title);
            return [title, value.Key.Name, Page.Show(value.Key.List?.Title), figures.Of(value.Figure, title, value.Key.Field)];
        });
    }

    public void Risks()
    {
        Heading(Texts.Risks);
        Items([Page.Say(Texts.Risk), Path, Page.Say(Texts.Base), Page.Say(Texts.SumInsured), Required, When], tariff.Risks, risk => risk.Field.Label, risk =>
        [
            Page.Show(risk.Field.Title),
            risk.HasSum ? risk.Field.Path : Page.Say(risk.IsOnSum ? Texts.WithDerivedSum : Texts.WithoutSum, risk.Field.Id),
            Base(risk),
            Join(
                risk.SumFrom is null ? "" : Page.Say(Texts.SumFrom, risk.SumFrom.Field.Title),
                risk.Field.Rule.Allowed.ToString() == AnySum ? "" : tests.Ranges(risk.Field.Rule.Allowed)),
            Yes(risk.Field.IsRequired),
            tests.When(risk.When),
        ]);
    }

    public void Factors()
    {
        if (tariff.Factors.Length == 0 && tariff.Additional is null)
        {
            return;
        }

        Heading(Texts.Factors);
        string[] headers = [Page.Say(Texts.Factor), Path, Page.Say(Texts.Value), Required, When, Page.Say(Texts.OnlyFor), Page.Say(Texts.Group)];
        List<Field> fields = [.. tariff.Factors.Select(factor => factor.Field)];
        fields.AddRange(tariff.Additional is { } additional ? [additional] : []);
        Items(headers, fields, field => field.Label, field => field == tariff.Additional
            ? [Page.Show(field.Title), "additionalFactors.NAME", Join(tests.Ranges(field.Rule.Allowed), Reason(tariff.AdditionalNeedReasons)), "", "", "", ""]
            : Cells(tariff.FactorOf(field)));
    }

    public void Periods()
    {
        Field[] fields = [.. new PathIndex(tariff).Fields.Where(field => field.Path.Split('.')[0] is "term" or "retro")];
        Heading(tariff.Retro is null ? Texts.TermFields : Texts.PeriodFields);
        Page.Table([Page.Say(Texts.Title), Path, Allowed, Page.Say(Texts.Default)], fields.Select(field =>
            new[] { Page.Show(field.Title), field.Path, Takes(new Input(field, Condition.Always, null)), DefaultOf(field) }));
        Page.Paragraph(Page.Say(Texts.TermFieldsRule) + (tariff.Retro is null ? "" : " " + Page.Say(Texts.RetroFieldsRule)));
    }

    private string DefaultOf(Field field) => field.Default.IsGiven ? Page.Show(field.Show(field.Default)) : "";

    private string[] Cells(Factor factor) =>
    [
        Page.Show(factor.Field.Title),
        factor.Value is null ? factor.Field.Path : Page.Say(Texts.SetByTariff, factor.Field.Id),
        Join(Value(factor), factor.IsLate ? Page.Say(Texts.AppliedLate) : "", Reason(factor.NeedsReason)),
        Yes(factor.Field.IsRequired),
        tests.When(factor.When),
        string.Join("; ", tariff.Risks.Where(risk => factor.Risks?[risk.Index] == true).Select(risk => Page.Show(risk.Field.Title))),
        Page.Show(Array.Find(tariff.Groups, group => group.Bounds.Group == factor.Group)?.Bounds.Label.Title),
    ];

    private string Reason(bool isNeeded) => isNeeded ? Page.Say(Texts.NeedsReason) : "";

    private string Yes(bool flag) => flag ? Page.Say(Texts.Yes) : "";

    private string Takes(Input input)
    {
        Field field = input.Field;
        string ranges = input.Corridor is null
            ? tests.Ranges(field.Rule.Allowed)
            : figures.Of(input.Corridor, $"{Page.Show(field.Title)}: {Page.Say(Texts.CorridorOf)}");
        return field.Type switch
        {
            TariffFieldType.Boolean => Page.Say(Texts.YesOrNo),
            TariffFieldType.Choice => string.Join("; ", field.Choices.Select(Name)),
            TariffFieldType.Date => Page.Show(field.AllowedText()),
            TariffFieldType.List => Page.Say(Texts.Records, ranges),
            _ when field.Rule.Decimals == 0 => Page.Say(Texts.InWholeNumbers, ranges),
            _ when field.Rule.Decimals is int decimals => Page.Say(Texts.WithDecimals, ranges, decimals),
            _ => ranges,
        };
    }

    private string Name(TariffChoice choice) => Page.Show(choice.Title) == choice.Id ? choice.Id : $"{Page.Show(choice.Title)} ({choice.Id})";

    private string Base(Risk risk)
    {
        string title = Page.Show(risk.Field.Title);
        string exposure = risk.Exposure is null ? "" : tests.Name(risk.Exposure);
        bool isPercent = risk is { Per.Exact: 100, NamesExposure: false };
        string text = !risk.IsRate ? Page.Say(Texts.BaseAmount, figures.Of(risk.Base, Page.Say(Texts.AmountOf, title)))
            : isPercent && risk.Base is ConstantFigure ? figures.Of(risk.Base, title) + "%"
            : isPercent ? Page.Say(Texts.BasePercent, figures.Of(risk.Base, Page.Say(Texts.PercentOf, title)))
            : Page.Say(Texts.BaseRate, risk.Per.Exact, exposure, figures.Of(risk.Base, Page.Say(Texts.RateOf, title)));
        return risk.ExposureRounding?.Unit is decimal unit ? Page.Say(Texts.ExposureRounded, text, exposure, unit) : text;
    }

    private string Value(Factor factor)
    {
        string title = Page.Show(factor.Field.Title);
        (string Kind, Figure? Figure)[] kinds =
        [
            (Page.Say(Texts.Corridor), factor.Corridor), (Page.Say(Texts.Raise), factor.Raise),
            (Page.Say(Texts.Lower), factor.Lower), (Page.Say(Texts.IfOn), factor.On),
        ];
        return factor.Value is not null ? figures.Of(factor.Value, title)
            : factor is { IsNumber: true, Corridor: null } ? tests.Ranges(factor.Field.Rule.Allowed)
            : string.Join("; ", kinds.Where(kind => kind.Figure is not null)
                .Select(kind => $"{kind.Kind}: {figures.Of(kind.Figure, $"{title}: {kind.Kind}")}"));
    }
}
