namespace TariffKit.Contracts;

/// <summary>All that a contract or a record was given, as paths and values.</summary>
internal static class GivenValues
{
    private const int MaxShown = 40;

    public static IEnumerable<(string Path, object? Value)> Of(ContractValues values)
    {
        // However a whole term was set, it is the same term.
        if (values.Term is Term term)
        {
            yield return ("term", term);
        }

        foreach (FieldPath path in values.Type.Paths.Given(values))
        {
            if (values.Term is null || !path.Path.StartsWith("term.", StringComparison.Ordinal))
            {
                yield return (path.Path, path.Get(values));
            }

            for (int i = 0; path.Kind == PathKind.List && i < values.CountRecords(path.Field.Slot); i++)
            {
                foreach ((string id, object? value) in OfRecord(values.MakeRecords(path.Field.Slot).ValuesAt(i)))
                {
                    yield return ($"{path.Path}.{DecimalText.Write(i)}.{id}", value);
                }
            }
        }
    }

    public static IEnumerable<(string Path, object? Value)> OfRecord(SlotValues record) => record.Layout.Fields
        .Where(field => record.Slots[field.Slot].IsGiven)
        .Select(field => (field.Id, field.ToObject(record.Slots[field.Slot])));

    public static string Show(string name, IEnumerable<(string Path, object? Value)> values)
    {
        IEnumerable<string> parts = values
            .Take(MaxShown + 1)
            .Select((given, i) => i < MaxShown ? $" {given.Path} = {Phrase.Excerpt(ValueReader.Write(given.Value))}" : " …");
        return $"{name} {{{string.Join(",", parts)} }}";
    }
}
