namespace TariffKit.Contracts;

/// <summary>A term set by path, one part at a time and in any order.</summary>
internal sealed record TermDraft(DateTime? Start, DateTime? End, int? Months, int? Days)
{
    public bool IsEmpty => Start is null && End is null && Months is null && Days is null;

    /// <summary>Whether there are enough parts to try; it spares building an error after each part.</summary>
    public bool CanResolve => Start is null ? End is null : End is not null || Months is not null || Days is not null;

    public static TermDraft Of(Term? given) => given switch
    {
        null => new TermDraft(null, null, null, null),
        { Start: not null } term => new TermDraft(term.Start, term.End, null, null),
        { } term => new TermDraft(null, null, term.Days is null ? term.Months : null, term.Days),
    };

    public TariffError? Resolve(out Term term)
    {
        term = default;
        if (Start is not DateTime start)
        {
            if (End is not null || (Months is not null && Days is not null))
            {
                return PartMissing("term.start");
            }

            term = Days is int count ? Term.OfDays(count) : Term.OfMonths(Months ?? 12);
            return null;
        }

        if (End is null && Months is null && Days is null)
        {
            return PartMissing("term.end");
        }

        if ((End ?? EndFrom(start)) is not DateTime end)
        {
            return TermErrors.TooLong(start);
        }

        return Term.TryBetween(start, end, out term) ?? Disagrees("term.months", Months, term.Months, term) ?? Disagrees("term.days", Days, term.Days, term);
    }

    private static TariffError PartMissing(string path) => new(path, TariffErrorCodes.Required, Texts.TermIncomplete);

    private static TariffError? Disagrees(string path, int? given, int? counted, Term term) => given is int count && count != counted
        ? new(path, TariffErrorCodes.Conflict, Texts.DisagreesWithDates.With(count, term.Describe()), DecimalText.Write(count))
        : null;

    // Null when the calendar ends first.
    private DateTime? EndFrom(DateTime start) => Days switch
    {
        int days => (DateTime.MaxValue - start).Days >= days - 1 ? start.AddDays(days - 1) : null,
        null => MonthCount.LastDay(start, Months.GetValueOrDefault()),
    };
}
