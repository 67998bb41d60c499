namespace TariffKit;

/// <summary>
/// How far back cover reaches before the term starts. Immutable. <c>default</c> is no retroactive period.
/// </summary>
public readonly partial struct RetroPeriod : IEquatable<RetroPeriod>
{
    private readonly int _years;
    private readonly int _sinceDay;

    private RetroPeriod(int years, int sinceDay) => (_years, _sinceDay) = (years, sinceDay);

    /// <summary>The years. Null for a period given by its date.</summary>
    public int? Years => _sinceDay == 0 ? _years : null;

    /// <summary>The first day. Null for a period given in years.</summary>
    public DateTime? Start => _sinceDay != 0 ? Term.DayOf(_sinceDay) : null;

    /// <summary>Whether two periods were given alike.</summary>
    public static bool operator ==(RetroPeriod left, RetroPeriod right) => left.Equals(right);

    /// <summary>Whether two periods differ.</summary>
    public static bool operator !=(RetroPeriod left, RetroPeriod right) => !left.Equals(right);

    /// <summary>A period of 0 to 9,999 years. Zero is none.</summary>
    /// <exception cref="TariffException">The count is outside that range.</exception>
    public static RetroPeriod OfYears(int years) => years is >= 0 and <= Limits.RetroYears
        ? new RetroPeriod(years, 0)
        : throw new TariffException(TermErrors.Count("retro.years", years, 0, Limits.RetroYears));

    /// <summary>
    /// A period from this day to the day before cover starts, so the term needs dates. A part year counts as whole.
    /// The time of day is ignored.
    /// </summary>
    public static RetroPeriod Since(DateTime date) => new(0, Term.NumberOf(date));

#if NET
    /// <summary>A period from this day to the day before cover starts, so the term needs dates. A part year counts as whole.</summary>
    public static RetroPeriod Since(DateOnly date) => Since(date.ToDateTime(default));
#endif

    /// <inheritdoc/>
    public bool Equals(RetroPeriod other) => _years == other._years && _sinceDay == other._sinceDay;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is RetroPeriod other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (_sinceDay * 397) ^ _years;

    /// <summary>The period in English, such as "3 years".</summary>
    public override string ToString() => Describe().English;

    /// <summary>False for a date that does not lie before the term's start, or when the term has none.</summary>
    internal bool TryCountYears(Term term, out int years)
    {
        years = _years;
        if (Start is not DateTime since)
        {
            return true;
        }

        if (term.Start is DateTime start && since < start)
        {
            years = (MonthCount.Between(since, start.AddDays(-1)) + 11) / 12;
        }

        return since <= term.Start;
    }

    internal LocalizedText Describe() => Start is DateTime since ? Texts.Since.With(since) : Texts.Years.With(_years);
}
