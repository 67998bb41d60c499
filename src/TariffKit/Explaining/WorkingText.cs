namespace TariffKit.Explaining;

/// <summary>Words how a figure was found.</summary>
internal static class WorkingText
{
    /// <summary>Null when there is nothing to say.</summary>
    public static LocalizedText? Of(Working working) => working switch
    {
        Working.RowChosen(var keys, null) => Texts.AnyOther.With(Of(keys)),
        Working.RowChosen(var keys, { } row) => Phrase.Join("; ", keys.Zip(row.Tests, InCell).OfType<object>()),
        Working.EndHeld(var keys, var row) => Texts.HeldAtEnd.With(Of(keys), row.Band.Min),
        Working.Line line => Line(line),
        Working.Tier tier => Tier(tier),
        Working.Calculated calculated => FormulaText.Of(calculated),
        Working.Rounded(var rounding, var from) => Texts.RoundedFrom.With(from.Shown(), rounding.Describe()),
        Working.ProRata(int count, int inYear) => Phrase.Neutral("{0} / {1}", count, inYear),
        Working.ActualYears(int years, int days, int inYear) => Phrase.Neutral(years == 0 ? "{1} / {2}" : "{0} + {1} / {2}", years, days, inYear),
        Working.YearsPlusRest(int years, var rest, var value) => Texts.YearsPlusRest.With(years, value.Shown(), rest.Describe()),
        _ => throw new ArgumentOutOfRangeException(nameof(working), working, "This working has no words."),
    };

    public static LocalizedText Of(Reading[] keys) => Phrase.Join("; ", keys.Where(key => key.IsGiven).Select(Of));

    public static LocalizedText Of(Reading key) => Phrase.Neutral("{0}: {1}", TitleOf(key.Key, key.Record), ValueOf(key));

    public static object ValueOf(Reading key) => key.Exact is Fraction exact ? exact.Shown() : key.Key.Field.Show(key.Value);

    public static LocalizedText Of(Take take, IEnumerable<object> values) => take switch
    {
        Take.Max => Texts.Greatest.With(Phrase.List(values)),
        Take.Min => Texts.Least.With(Phrase.List(values)),
        Take.Mean => Texts.Mean.With(Phrase.List(values)),
        _ => Phrase.Join(" + ", values),
    };

    public static LocalizedText TitleOf(Key key, int record) =>
        key.IsPerRecord ? Texts.Numbered.With(key.Field.Title, record + 1) : key.Field.Title;

    private static LocalizedText? InCell(Reading key, Test cell)
    {
        if (cell.IsAny)
        {
            return null;
        }

        bool isDate = key.Key.Field.Type == TariffFieldType.Date;
        bool isBand = key.IsGiven && (key.Key.Field.IsNumeric || isDate) && cell.Values.Intervals is not [{ IsPoint: true }];
        return isBand ? Phrase.Neutral("{0} ({1})", Of(key), isDate ? cell.Values.DescribeDates() : cell.Values.Describe()) : Of(key);
    }

    private static LocalizedText Line(Working.Line line) => Phrase.Neutral(
        "{0}; {1} + ({2} − {1}) × ({3} − {4}) / ({5} − {4})",
        Of(line.Keys), line.FromValue.Shown(), line.ToValue.Shown(), ValueOf(line.Keys.Last()), line.From.Band.Min, line.To.Band.Min);

    private static LocalizedText Tier(Working.Tier tier)
    {
        decimal per = tier.Table.Per.Exact;
        string sum = (tier.Flat.Sign == 0 ? "" : "{0} + ") + "({1} − {2}) × {3}" + (per == 1 ? "" : " / {4}") + " = {5}";
        string pattern = tier.Row.Rate!.Constant is { IsGiven: true, Exact: 0 } ? "{0}" : sum;
        return Phrase.Neutral(pattern, tier.Flat.Shown(), tier.Reach.Shown(), tier.Row.Band.Min, tier.PerUnit.Shown(), per, tier.Value.Shown());
    }
}
