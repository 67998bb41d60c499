namespace TariffKit.Tool.Describing;

/// <summary>The sections on what a contract gives: inputs, risks and factors.</summary>
internal sealed class FieldSections(Plan plan, MarkdownPage page, TestText tests, FigureText figures) : Section(page)
{
    private readonly TariffDefinition _tariff = plan.Definition;

    private string Field => Page.Say("Field", "Поле");

    private string Required => Page.Say("Required", "Обязательно");

    private string Allowed => Page.Say("Allowed", "Допустимо");

    public void Inputs()
    {
        if (_tariff.Inputs.Length == 0)
        {
            return;
        }

        Dictionary<InputDefinition, (TariffField Field, string Path)> inputs = [];
        foreach (TariffField field in plan.Layout.Fields.Take(_tariff.Inputs.Length))
        {
            inputs.Add((InputDefinition)field.Origin!, (field, field.Path));
            foreach (TariffField item in field.ItemFields)
            {
                inputs.Add((InputDefinition)item.Origin!, (item, $"{field.Path}.N.{item.Id}"));
            }
        }

        InputDefinition[] ordered = [.. _tariff.Inputs.SelectMany(input => input.Fields.Prepend(input))];
        Heading("Inputs", "Исходные данные");
        Items([Page.Say("Input", "Показатель"), Field, Allowed, Required, Page.Say("Default", "По умолчанию"), When], ordered, input =>
        {
            (TariffField field, string path) = inputs[input];
            return [Page.Show(field.Title), path, Takes(input, field), Yes(input.Required), field.DefaultValue.IsGiven ? Page.Show(field.Show(field.DefaultValue)) : "", tests.When(input.When)];
        });
    }

    public void Risks()
    {
        Heading("Risks", "Риски");
        Items([Page.Say("Risk", "Риск"), Field, Page.Say("Base", "База"), Page.Say("Sum insured", "Страховая сумма"), Required, When], _tariff.Risks, risk =>
        [
            Page.Show(risk.Field.Title),
            risk.HasSum ? risk.Field.Path : Page.Say("{0} (no sum insured)", "{0} (без страховой суммы)", risk.Id),
            Base(risk),
            risk.Allowed is null ? "" : tests.Ranges(risk.Field.Rule.Allowed),
            Yes(risk.Required),
            tests.When(risk.When),
        ]);
    }

    public void Factors()
    {
        if (_tariff.Factors.Length == 0 && _tariff.AdditionalFactors is null)
        {
            return;
        }

        Heading("Factors", "Коэффициенты");
        string[] headers = [Page.Say("Factor", "Коэффициент"), Field, Page.Say("Value", "Значение"), Required, When, Page.Say("Only for", "Только для рисков"), Page.Say("Group", "Группа")];
        Items(headers, _tariff.AdditionalFactors is { } additional ? _tariff.Factors.Append(additional) : _tariff.Factors, factor => factor == _tariff.AdditionalFactors
            ? [Page.Show(plan.Paths.Find("additionalFactors")!.Field.Title), "additionalFactors.NAME", tests.Ranges(plan.AdditionalRule!.Allowed), "", "", "", ""]
            :
            [
                Page.Show(factor.Field.Title),
                factor.Value is null ? factor.Field.Path : Page.Say("{0} (set by the tariff)", "{0} (определяется тарифом)", factor.Id),
                Value(factor),
                Yes(factor.Required),
                tests.When(factor.When),
                string.Join("; ", (factor.Field.RiskTitles ?? []).Select(Page.Show)),
                Array.Find(_tariff.Groups, group => group.Id == factor.Group) is { } group ? Page.Show(Layout.TitleOf(group, group.Id)) : "",
            ]);
    }

    private string Yes(bool flag) => flag ? Page.Say("yes", "да") : "";

    private string Takes(InputDefinition input, TariffField field)
    {
        string ranges = input.Corridor is null ? tests.Ranges(field.Rule.Allowed) : figures.Of(input.Corridor, $"{Page.Show(field.Title)}: {Page.Say("allowed", "допустимые значения")}");
        return input.Type switch
        {
            TariffFieldType.Boolean => Page.Say("yes or no", "да или нет"),
            TariffFieldType.Choice => string.Join("; ", input.Choices.Select(choice => Page.Show(choice.Title) is var title && title == choice.Id ? title : $"{title} ({choice.Id})")),
            TariffFieldType.List => Page.Say("records: {0}", "записей: {0}", ranges),
            _ when field.Rule.Decimals == 0 => Page.Say("{0}, in whole numbers", "{0}, целое число", ranges),
            _ when field.Rule.Decimals is int decimals => Page.Say("{0}, with at most {1} decimals", "{0}, знаков после запятой не более {1}", ranges, decimals),
            _ => ranges,
        };
    }

    private string Base(RiskDefinition risk)
    {
        string title = Page.Show(risk.Field.Title), exposure = tests.Name(risk.ExposureKey);
        bool isPercent = risk is { Per: 100, Exposure: null };
        string text = risk.Rate is null ? Page.Say("amount: {0}", "сумма: {0}", figures.Of(risk.Amount, Page.Say("{0}: amount", "{0}: сумма", title)))
            : isPercent && risk.Rate is ConstantFigure ? figures.Of(risk.Rate, title) + "%"
            : isPercent ? Page.Say("rate, %: {0}", "ставка, %: {0}", figures.Of(risk.Rate, Page.Say("{0}: rate, %", "{0}: ставка, %", title)))
            : Page.Say("rate per {0} of '{1}': {2}", "ставка за {0} от «{1}»: {2}", risk.Per, exposure, figures.Of(risk.Rate, Page.Say("{0}: rate", "{0}: ставка", title)));
        return risk.RoundUpTo is decimal unit ? Page.Say("{0}; '{1}' is first rounded up to a multiple of {2}", "{0}; «{1}» сначала округляется вверх до кратного {2}", text, exposure, unit) : text;
    }

    private string Value(FactorDefinition factor)
    {
        string title = Page.Show(factor.Field.Title);
        (string Kind, Figure? Figure)[] kinds =
        [
            (Page.Say("allowed", "допустимо"), factor.Corridor), (Page.Say("raise", "повышающий"), factor.Raise),
            (Page.Say("lower", "понижающий"), factor.Lower), (Page.Say("if on", "если включён"), factor.On),
        ];
        return factor.Value is not null ? figures.Of(factor.Value, title)
            : factor is { Allowed: not null, Corridor: null } ? tests.Ranges(factor.Field.Rule.Allowed)
            : string.Join("; ", kinds.Where(kind => kind.Figure is not null).Select(kind => $"{kind.Kind}: {figures.Of(kind.Figure, $"{title}: {kind.Kind}")}"));
    }
}
