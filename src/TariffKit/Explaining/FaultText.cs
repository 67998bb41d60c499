using static TariffKit.TariffErrorCodes;

namespace TariffKit.Explaining;

/// <summary>Words the faults that pricing found in one contract.</summary>
internal sealed class FaultText(ContractValues values)
{
    private readonly TariffModel _tariff = values.Tariff;

    public static IReadOnlyList<TariffError> Of(List<Fault>? faults, ContractValues values)
    {
        if (faults is null)
        {
            return [];
        }

        var text = new FaultText(values);
        var errors = new List<TariffError>();
        foreach (TariffError error in faults.Distinct().Select(text.Word).TakeWhile(_ => errors.Count < Limits.Errors))
        {
            if (!errors.Exists(known => known.Field == error.Field && Repeats(error, known)))
            {
                errors.Add(error);
            }
        }

        return errors.AsReadOnly();
    }

    public static TariffError TooLarge(string path, Fraction value) =>
        new(path, LimitExceeded, Texts.TooManyDigits.With(value.Shown()), FractionText.Write(value));

    // Dates would not help a term that is refused anyway.
    private static bool Repeats(TariffError error, TariffError known) =>
        error.Code == DatesRequired || ((known.Code, known.Value) == (error.Code, error.Value) && (error.Code != Refused || known.Message == error.Message));

    private static TariffError BySpec(string path, LocalizedText? message, LocalizedText cause) =>
        new(path, Refused, Phrase.Neutral("{0} ({1})", message ?? Texts.NotCovered, cause));

    private static TariffError OutsideCorridor(Fault.OutsideCorridor fault) => Checks.Outside(
        fault.Field.Path, fault.Value.Exact, fault.Allowed, Texts.InCorridor.With(fault.Allowed.Describe(), WorkingText.Of(fault.Keys)));

    private static TariffError NoRow(Table table, Reading key, ValueSet held)
    {
        if (table.Kind == TableKind.Interpolated && key.Key == table.Keys[table.Keys.Length - 1])
        {
            held = ValueSet.Between(
                table.Below == PastEnd.Refuse ? held.Intervals[0].Min : decimal.MinValue,
                table.Above == PastEnd.Refuse ? held.Intervals[held.Intervals.Length - 1].Max : decimal.MaxValue);
        }

        // The error's path is not a value's own, so the message names it.
        Field field = key.Key.Field;
        object shown = key.Key.IsComputed ? Phrase.Neutral("{0} ({1})", WorkingText.ValueOf(key), field.Title) : field.Show(key.Value);
        return new(key.Path, NotInTable, Texts.NoRow.With(shown, table.Subject.Title, field.Describe(held)), Write(key), field.Write(held));
    }

    private static string Write(Reading key) => key.Exact is Fraction exact ? FractionText.Write(exact) : key.Key.Field.Write(key.Value);

    private static TariffError DividedByZero(Reading? cause) => cause is null
        ? new("", DivisionByZero, Texts.DividedByNothing)
        : new(cause.Path, DivisionByZero, Texts.DividedByZero.With(WorkingText.Of(cause)), Write(cause));

    private static TariffError DatesReversed(Reading from, Reading to)
    {
        LocalizedText text = Texts.DatesReversed.With(WorkingText.ValueOf(from), to.Key.Field.Title, WorkingText.ValueOf(to));
        return new(from.Path, Conflict, text, Write(from), "<= " + Write(to));
    }

    private static TariffError SumNotAllowed(Field sum, Reading source) => new(
        source.Path, OutOfRange, Texts.SumNotAllowed.With(sum.Title, WorkingText.ValueOf(source), sum.Rule.Describe()), Write(source), sum.Allowed());

    private static TariffError PastBound(Fault.PastBound fault)
    {
        LocalizedText text = (fault.IsMax ? Texts.AboveBound : Texts.BelowBound).With(fault.Bounds.Title(), fault.Value.Shown(), fault.Bound.Shown());
        return new("factors", OutsideClamp, text, FractionText.Write(fault.Value), (fault.IsMax ? "<= " : ">= ") + FractionText.Write(fault.Bound));
    }

    private static TariffError TooLow(Fault.TooLow fault)
    {
        LocalizedText subject = fault.Subject?.Title ?? (fault.IsZeroAllowed ? Texts.Premium : Texts.Coefficient);
        LocalizedText text = (fault.IsZeroAllowed ? Texts.BelowZero : Texts.NotAboveZero).With(subject, fault.Value.Shown());
        return new(fault.Path, NotPositive, text, FractionText.Write(fault.Value), fault.IsZeroAllowed ? ">= 0" : "> 0");
    }

    private TariffError Word(Fault fault) => fault switch
    {
        Fault.NoRisk => NoRisk(),
        Fault.Missing(var path, var field) => Checks.Missing(path, field),
        Fault.CannotApply(var field) => CannotApply(field),
        Fault.WrongCount(var list) => Checks.Outside(list.Path, values.CountRecords(list.Slot), list.Rule.Allowed, list.AllowedText()),
        Fault.OutsideCorridor outside => OutsideCorridor(outside),
        Fault.ReasonForNothing(var name) => ReasonForNothing(name),
        Fault.RefusedByRule(var rule, var key) => BySpec(key.Path, rule.Message, WorkingText.Of(key)),
        Fault.RefusedByCell(var cell, var keys, int blamed) => BySpec(keys[blamed].Path, cell.Message, WorkingText.Of(keys)),
        Fault.NoRow(var table, var key, var held) => NoRow(table, key, held),
        Fault.PastBound past => PastBound(past),
        Fault.TooLow low => TooLow(low),
        Fault.TooLarge(var path, var value) => TooLarge(path, value),
        Fault.DividedByZero(var cause) => DividedByZero(cause),
        Fault.DatesReversed(var from, var to) => DatesReversed(from, to),
        Fault.SumNotAllowed(var risk, var source) => SumNotAllowed(risk.Field, source),
        Fault.UnsoundDraft => values.DraftError!,
        Fault.NeedsDates(var term) => TermErrors.NeedsDates(term),
        Fault.TermNotOffered(var term, _, { Message: { } message }) => BySpec("term", message, Texts.ForTerm.With(term.Describe())),
        Fault.TermNotOffered(var term, var rule, _) => Checks.TermNotOffered(term, rule.Offer),
        Fault.RetroNotOffered(int years, { Message: { } message }) => BySpec("retro", message, Texts.Years.With(years)),
        Fault.RetroNotOffered(int years, _) => Checks.RetroNotOffered(years, _tariff.Retro!.Offered),
        Fault.RetroDoesNotFit => TermErrors.RetroDoesNotFit(values.Retro!.Value.Start!.Value, values.PricedTerm),
        Fault.NotInForce => OutOfForce(values.PricedTerm.Start!.Value),
        _ => throw new ArgumentOutOfRangeException(nameof(fault), fault, "This fault has no words."),
    };

    private TariffError NoRisk()
    {
        Risk[] withSums = Array.FindAll(_tariff.Risks, risk => risk.HasSum);
        return withSums.Length > 0
            ? new("sumInsured", NothingInsured, Texts.NoSumGiven.With(Names(withSums)))
            : new("inputs", NothingInsured, Texts.NoRiskSelected.With(Names(_tariff.Risks)));

        // English is what programs log, and Russian what underwriters read.
        static LocalizedText Names(Risk[] risks) => Phrase.List(risks.Select(risk => new LocalizedText(risk.Field.Id, risk.Field.Title.Russian)));
    }

    private TariffError CannotApply(Field field)
    {
        int count = values.CountRecords(field.Slot);
        Number value = count > 0 ? new Number(count) : values.Slots[field.Slot];
        LocalizedText shown = count > 0 ? Texts.RecordCount.With(count) : field.Show(value);
        return new(field.Path, NotApplicable, Texts.CannotApply.With(field.Title, shown, _tariff.ConditionOf(field)), field.Write(value));
    }

    private TariffError ReasonForNothing(string name)
    {
        string[] known = [.. values.AdditionalFactors.Select(factor => factor.Key), .. _tariff.Factors.Select(factor => factor.Field.Id)];
        return Checks.Unknown("reasons." + name, Spelling.Nearest(name, known), known);
    }

    private TariffError OutOfForce(DateTime start) =>
        new("term.start", NotInForce, Texts.NotInForce.With(start, _tariff.Edition!.DescribeDates()), Phrase.Date(start));
}
