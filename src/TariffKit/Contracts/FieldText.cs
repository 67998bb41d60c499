namespace TariffKit.Contracts;

/// <summary>A field's values as a request writes them, and as a person reads them.</summary>
internal static class FieldText
{
    public static string? Allowed(this Field field) => field.Type switch
    {
        TariffFieldType.Date when field.Role == FieldRole.Input => DateRanges.Write(field.Rule.Allowed),
        TariffFieldType.Number or TariffFieldType.Integer or TariffFieldType.List or TariffFieldType.NamedNumbers => field.Rule.Allowed.ToString(),
        _ => null,
    };

    public static LocalizedText AllowedText(this Field field) => field.Type switch
    {
        TariffFieldType.Date => field.Role == FieldRole.Input ? Texts.ADateIn.With(field.Rule.Allowed.DescribeDates()) : Texts.ADate,
        TariffFieldType.Text => Texts.TextUpTo.With(Limits.ReasonLength),
        TariffFieldType.List => Texts.RecordRanges.With(field.Rule.Allowed.Describe()),
        TariffFieldType.Boolean or TariffFieldType.Choice => field.Describe(field.Rule.Allowed),
        _ => field.Rule.Describe(),
    };

    public static object? ToObject(this Field field, in Number value) => field.Type switch
    {
        _ when !value.IsGiven => null,
        TariffFieldType.Boolean => value.Exact != 0,
        TariffFieldType.Choice => field.Choices[(int)value.Exact - 1].Id,
        TariffFieldType.Integer => (int)value.Exact,
        TariffFieldType.Date => DateRanges.DayOf(value.Exact),
        _ => value.Exact,
    };

    public static string Write(this Field field, in Number value) => ValueReader.Write(field.ToObject(value));

    public static string Write(this Field field, ValueSet values) => field.Type switch
    {
        TariffFieldType.Choice => Phrase.List(field.ChoicesIn(values).Select(choice => choice.Id)).English,
        TariffFieldType.Date => DateRanges.Write(values),
        _ => values.ToString(),
    };

    public static LocalizedText Show(this Field field, in Number value) => field.Type switch
    {
        _ when !value.IsGiven => Texts.NotGiven,
        TariffFieldType.Boolean => value.Exact != 0 ? Texts.Yes : Texts.No,
        TariffFieldType.Choice => field.Choices[(int)value.Exact - 1].Title,
        TariffFieldType.Date => Phrase.Neutral("{0}", DateRanges.DayOf(value.Exact)),
        _ => Phrase.Neutral("{0}", value.Exact),
    };

    public static LocalizedText Describe(this Field field, ValueSet values)
    {
        if (values is { HasNull: false, Intervals: [{ HasMin: false, HasMax: false }] })
        {
            return Texts.Given;
        }

        IEnumerable<LocalizedText> parts = field.Type switch
        {
            TariffFieldType.Boolean => new[] { new Number(1), new Number(0) }.Where(flag => values.Contains(flag)).Select(flag => field.Show(flag)),
            TariffFieldType.Choice when field.Role == FieldRole.Factor => field.ChoicesIn(values).Select(choice => choice.Title),
            TariffFieldType.Choice => field.ChoicesIn(values).Select(choice => Texts.Quoted.With(choice.Title)),
            TariffFieldType.Date when values.Intervals.Length > 0 => [values.DescribeDates()],
            _ => values.Intervals.Length > 0 || !values.HasNull ? [values.Describe()] : [],
        };
        bool saysNotGiven = values.HasNull && !(parts.Any() && (field.IsRequired || field.Default.IsGiven));
        return Phrase.Join(parts.Skip(3).Any() ? Texts.LongOr : Texts.Or, saysNotGiven ? parts.Append(Texts.NotGiven) : parts);
    }
}
