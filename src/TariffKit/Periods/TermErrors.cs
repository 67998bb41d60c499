using static TariffKit.TariffErrorCodes;

namespace TariffKit.Periods;

/// <summary>Faults in a term or a retroactive period that no tariff could take.</summary>
internal static class TermErrors
{
    public static TariffError Count(string path, decimal count, decimal min, decimal max) =>
        Errors.NotAllowed(path, OutOfRange, count, DecimalText.Write(count), ValueSet.Between(min, max).ToString(), Texts.FromTo.With(min, max));

    public static TariffError EndsBeforeStart(DateTime start, DateTime end) =>
        new("term.end", Conflict, Texts.EndsBeforeStart.With(start, end), Phrase.Date(end), ">= " + Phrase.Date(start));

    public static TariffError TooLong(DateTime date) =>
        new("term.end", LimitExceeded, Texts.TermTooLong.With(date, Limits.TermMonths), Phrase.Date(date));

    public static TariffError NeedsDates(Term term) => new("term", DatesRequired, Texts.NeedsDates.With(term.Describe()), term.ToString());

    public static TariffError RetroDoesNotFit(DateTime since, Term term) => term.Start is DateTime start
        ? new("retro.since", Conflict, Texts.RetroAfterStart.With(since, start), Phrase.Date(since), "<= " + Phrase.Date(start))
        : new("retro.since", DatesRequired, Texts.RetroNeedsDates.With(since), Phrase.Date(since));
}
