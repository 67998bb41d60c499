namespace TariffKit.Surface;

/// <summary>The dates of a priced contract, and how parts of them are measured and rounded.</summary>
internal sealed class Cover
{
    private static readonly NumberRule ExpenseShares = new(ValueSet.Between(0, 1));

    private readonly Rounding _rounding;

    public Cover(Quote quote, ProRataBasis basis)
    {
        Start = quote.Term.Start ?? throw new TariffException(TermErrors.NeedsDates(quote.Term));
        End = quote.Term.End.GetValueOrDefault();
        Basis = basis is ProRataBasis.Days or ProRataBasis.Months
            ? basis
            : throw new TariffException(Errors.WrongType("basis", basis.ToString(), Texts.DaysOrMonths));
        _rounding = quote.Content.Heading.Rounding;
    }

    /// <summary>An earlier day is most likely a date that was never set.</summary>
    public static DateTime EarliestDay { get; } = new(1900, 1, 1);

    public DateTime Start { get; }
    public DateTime End { get; }
    public ProRataBasis Basis { get; }
    public int Length => From(Start);

    public static void RequireDay(string field, DateTime day, DateTime first, DateTime last)
    {
        if (day.Date < first || day.Date > last)
        {
            string allowed = $"[{Phrase.Date(first)}..{Phrase.Date(last)}]";
            Errors.ThrowIf(Errors.NotAllowed(field, TariffErrorCodes.OutOfRange, day, Phrase.Date(day), allowed, Texts.Dates.With(first, last)));
        }
    }

    public static void RequireExpenseShare(decimal expenseShare) => Errors.ThrowIf(ExpenseShares.Check("expenseShare", expenseShare));

    public static decimal Round(Fraction exact, Rounding rounding) =>
        exact.TryRound(rounding, out decimal rounded) ? rounded : throw new TariffException(FaultText.TooLarge("", exact));

    /// <summary>From a day to the end, with a part month as whole.</summary>
    public int From(DateTime firstDay) => Between(firstDay, End);

    /// <summary>What is left after a day, with a part month as used.</summary>
    public int After(DateTime lastDay) => lastDay.Date < Start ? Length : Math.Max(0, Length - Between(Start, lastDay));

    public Fraction Share(int part) => Fraction.From(part).Over(Fraction.From(Length));

    public decimal Round(Fraction exact) => Round(exact, _rounding);

    private int Between(DateTime first, DateTime last) =>
        Basis == ProRataBasis.Days ? (last.Date - first.Date).Days + 1 : MonthCount.Between(first, last);
}
