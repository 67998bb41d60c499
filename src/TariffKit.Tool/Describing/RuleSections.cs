namespace TariffKit.Tool.Describing;

/// <summary>The sections on what the tariff does with a contract: groups, term, retro, clamp, refusals and adjustments.</summary>
internal sealed class RuleSections(TariffDefinition tariff, MarkdownPage page, TestText tests, FigureText figures) : Section(page)
{
    private string[] BoundHeaders => [Page.Say("At least", "Не менее"), Page.Say("At most", "Не более"), Page.Say("Past a bound", "За границей")];

    public void Groups()
    {
        if (tariff.Groups.Length > 0)
        {
            Heading("Groups", "Группы");
            Page.Paragraph(Page.Say(
                "A group's factors are shares that add up. Its coefficient is 1 + their total, and the bounds apply to the total.",
                "Коэффициенты группы — это доли, которые складываются. Коэффициент группы равен 1 + их сумма; границы относятся к сумме."));
            Items([Page.Say("Group", "Группа"), .. BoundHeaders], tariff.Groups, group =>
                [Page.Show(Layout.TitleOf(group, group.Id)), .. BoundCells(group, Page.Show(Layout.TitleOf(group, group.Id)))]);
        }
    }

    public void Terms()
    {
        Heading("Term", "Срок");
        bool varies = Array.Exists(tariff.Terms, rule => rule.When is not null);
        if (varies)
        {
            Page.Paragraph(Page.Say("The first rule that applies is used; where none does, only 12 months are offered.", "Действует первое подходящее правило; если такого нет, возможен только срок 12 месяцев."));
        }
        else if (tariff.Terms.Length == 0)
        {
            Page.Paragraph(Page.Say("Only 12 months are offered.", "Возможен только срок 12 месяцев."));
        }

        foreach ((int index, TermRule rule) in tariff.Terms.Index())
        {
            if (varies)
            {
                Page.Heading(3, Page.Say("Rule {0}", "Правило {0}", index + 1));
            }

            Remark("Applies when", "Условие", tests.When(rule.When));
            Remarks(rule);
            WriteTerm(rule);
        }
    }

    public void Retro()
    {
        if (tariff.Retro is { } retro)
        {
            Heading("Retroactive period", "Ретроактивный период");
            Remarks(retro);
            WriteScale(Page.Say("Years", "Лет"), retro.Years);
            Page.Paragraph(Page.Say("A part year counts as whole. A period that is not listed is refused.", "Неполный год считается полным. Период, которого нет в таблице, ведёт к отказу."));
        }
    }

    public void Clamp()
    {
        if (tariff.Clamp is { } clamp)
        {
            Heading("Clamp", "Границы итогового коэффициента");
            Page.Paragraph(Page.Say("These bound the product of all factors.", "Ограничивается произведение всех коэффициентов."));
            Items([Page.Say("Title", "Название"), .. BoundHeaders, Page.Say("Term", "Срок"), Page.Say("Retro", "Ретроактивный период")], [clamp], _ =>
            [
                Page.Show(clamp.Title),
                .. BoundCells(clamp, Page.Say("Clamp", "Итоговый коэффициент")),
                tariff.Terms.Length > 0 ? Place(clamp.IncludesTerm) : "",
                tariff.Retro is not null ? Place(clamp.IncludesRetro) : "",
            ]);
        }

        string Place(bool isInside) => isInside ? Page.Say("inside the clamp", "входит в произведение") : Page.Say("after the clamp", "применяется после");
    }

    public void Refusals()
    {
        if (tariff.Refusals.Length > 0)
        {
            Heading("Refusals", "Отказы");
            Items(
                [Page.Say("Refused when", "Условие отказа"), Page.Say("Field at fault", "Поле"), Page.Say("Message", "Сообщение")],
                tariff.Refusals,
                refusal => [tests.When(refusal.When), tests.Name(refusal.FieldKey), Page.Show(refusal.Message)]);
        }
    }

    public void Adjustments()
    {
        Dictionary<Adjustment, string> targets = [];
        List<Adjustment> ordered = [];
        foreach (RiskDefinition risk in tariff.Risks)
        {
            Add(risk.RateAdjustments, Page.Say("Final rate of '{0}'", "Итоговая ставка «{0}»", risk.Field.Title));
            Add(risk.Adjustments, Page.Say("Premium of '{0}'", "Премия «{0}»", risk.Field.Title));
        }

        Add(tariff.Adjustments, Page.Say("Contract's premium", "Премия по договору"));
        if (ordered.Count > 0)
        {
            Heading("Adjustments, in order", "Поправки, по порядку");
            Items([Page.Say("Applies to", "К чему"), Page.Say("Title", "Название"), Page.Say("Action", "Действие"), When], ordered, adjustment =>
                [targets[adjustment], Page.Show(adjustment.Title), Action(adjustment, targets[adjustment]), tests.When(adjustment.When)]);
        }

        void Add(Adjustment[] adjustments, string target)
        {
            ordered.AddRange(adjustments);
            Array.ForEach(adjustments, adjustment => targets[adjustment] = target);
        }
    }

    private string Action(Adjustment adjustment, string target)
    {
        string verb = adjustment.Kind switch
        {
            AdjustmentKind.Multiply => Page.Say("multiply by", "умножить на"),
            AdjustmentKind.Add => Page.Say("add", "прибавить"),
            AdjustmentKind.AtLeast => Page.Say("at least", "не менее"),
            AdjustmentKind.AtMost => Page.Say("at most", "не более"),
            _ => Page.Say("round", "округлить"),
        };
        return $"{verb} {(adjustment.Rounding is { } rounding ? Page.Show(rounding.Describe()) : figures.Of(adjustment.Figure, $"{target}: {verb}"))}";
    }

    private string[] BoundCells(Bounds bounds, string title) =>
    [
        figures.Of(bounds.Min, Page.Say("{0}: at least", "{0}: не менее", title)),
        figures.Of(bounds.Max, Page.Say("{0}: at most", "{0}: не более", title)),
        (bounds.Min ?? bounds.Max) is null ? "" : bounds.Refuses ? Page.Say("refused", "отказ") : Page.Say("held at the bound", "берётся граница"),
    ];

    private void WriteTerm(TermRule rule)
    {
        WriteScale(Page.Say("Days", "Дней"), rule.Days);
        if (rule.Days.Length > 0)
        {
            Page.Paragraph(Page.Say("A shorter term is refused, and a longer one goes by months.", "Более короткий срок ведёт к отказу, более длинный считается по месяцам."));
        }

        Row[] year = rule.MonthScale.Find(12) is null ? [new Row("12", 1m)] : [];
        WriteScale(Page.Say("Months", "Месяцев"), [.. rule.Months.Concat(year).OrderBy(row => Interval.Parse(row.Tests)!.Min)]);
        Page.Paragraph(Page.Say("A part month counts as whole. Other terms over a year: {0}.", "Неполный месяц считается полным. Прочие сроки свыше года: {0}.", rule.OverYear switch
        {
            OverYear.ProRata => Page.Say("months / 12", "месяцы / 12"),
            OverYear.ByDays => Page.Say("days / 365", "дни / 365"),
            OverYear.YearsPlusScale => Page.Say("whole years + the coefficient of the rest", "полные годы + коэффициент за остаток"),
            _ => Page.Say("refused", "отказ"),
        }));
    }

    private void WriteScale(string unit, Row[] rows) => Page.Table([unit, Page.Say("Coefficient", "Коэффициент")], rows.Select(row =>
    {
        string band = Page.Show(Interval.Parse(row.Tests)!.Describe());
        return new[] { band, figures.Of(row.Value, $"{unit}: {band}") };
    }));
}
