namespace TariffKit.Explaining;

/// <summary>The lines at the head of a worksheet: the term, and each input as it was priced.</summary>
internal static class ContractDetails
{
    public static List<LocalizedText> Of(ContractValues values, StepBuilder steps)
    {
        List<LocalizedText> lines = [Texts.TermLine.With(values.PricedTerm.Describe())];
        var run = new Run(values);
        foreach ((Field field, Condition when, _) in values.Tariff.Inputs)
        {
            for (int record = 0; record < values.CountRecords(field.Slot); record++)
            {
                Number[] slots = values.MakeRecords(field.Slot)[record];
                IEnumerable<Field> priced = field.Items.Where(item => item.OrDefault(slots[item.Slot]).IsGiven);
                LocalizedText name = Texts.Numbered.With(field.Title, record + 1);
                lines.Add(Phrase.Neutral("{0} — {1}", name, Phrase.Join("; ", priced.Select(item => Line(item, slots)))));
            }

            if (values.Slots[field.Slot].IsGiven || (field.Default.IsGiven && run.Holds(when)))
            {
                LocalizedText line = Line(field, values.Slots);
                lines.Add(steps.CorridorOf(field) is { } corridor ? Texts.WithCorridor.With(line, corridor.Describe()) : line);
            }
        }

        return lines;
    }

    private static LocalizedText Line(Field field, Number[] slots) => slots[field.Slot].IsGiven
        ? Phrase.Neutral("{0}: {1}", field.Title, field.Show(slots[field.Slot]))
        : Texts.ByDefault.With(field.Title, field.Show(field.Default));
}
