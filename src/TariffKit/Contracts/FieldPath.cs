namespace TariffKit.Contracts;

internal enum PathKind
{
    Slot,
    RecordField,
    TermStart,
    TermEnd,
    TermMonths,
    TermDays,
    RetroYears,
    RetroSince,
    Additional,
    Reason,

    // These four take a whole value: null, or a typed Term or RetroPeriod.
    Term,
    Retro,
    List,
    AllAdditional,
}

/// <summary>A path that has been looked up, so that it can be set many times. Immutable.</summary>
/// <param name="Path">As the tariff spells it.</param>
/// <param name="Kind">Where its value goes.</param>
/// <param name="Field">What it takes.</param>
/// <param name="Name">The factor that a reason or an additional factor names.</param>
/// <param name="List">The list of a record's field.</param>
/// <param name="Record">The record's number, from zero.</param>
internal sealed record FieldPath(string Path, PathKind Kind, Field Field, string Name = "", Field? List = null, int Record = 0)
{
    /// <summary>The top-level key of a request that holds it.</summary>
    public string Section { get; } = Path.Split('.')[0];

    /// <summary>Returns the fault, if any, and then changes nothing.</summary>
    public TariffError? Set(ContractValues values, object? value)
    {
        if (Kind >= PathKind.Term)
        {
            return SetWhole(values, value);
        }

        if (Kind == PathKind.Reason)
        {
            return value is null or string ? values.TrySetReason(Name, (string?)value) : Errors.WrongType(Path, ValueReader.Write(value), Field.AllowedText());
        }

        if (Field.Type == TariffFieldType.Date)
        {
            return value is null ? SetDate(values, null) : ValueReader.ReadDate(Path, value, out DateTime date) ?? SetDate(values, date);
        }

        return value is null ? SetNumber(values, null) : ValueReader.ReadNumber(Field, Path, value, out decimal number) ?? SetNumber(values, number);
    }

    /// <summary>For numbers, and for choices and booleans in the form that slots store.</summary>
    public TariffError? SetNumber(ContractValues values, decimal? number)
    {
        switch (Kind)
        {
            case PathKind.Slot when number is decimal given:
                return values.TrySet(Field.Slot, given);
            case PathKind.Slot:
                values.SetNumber(Field.Slot, null);
                return null;
            case PathKind.Additional:
                return values.AdditionalFactors.TrySet(Name, number);
        }

        if (number is decimal value && Field.Check(Path, value) is { } error)
        {
            return NotOffered(values, value) ?? error;
        }

        switch (Kind)
        {
            case PathKind.RetroYears:
                return SetRetro(values, number is null ? null : RetroPeriod.OfYears((int)number), values.Retro?.Start is not null);
            case PathKind.TermMonths:
                values.SetTermDraft(Draft(values) with { Months = (int?)number });
                break;
            case PathKind.TermDays:
                values.SetTermDraft(Draft(values) with { Days = (int?)number });
                break;
            case PathKind.RecordField when number is not null || Record < values.CountRecords(List!.Slot):
                AddRecord(values, List!, Record).SetNumber(Field.Slot, number);
                break;
        }

        return null;
    }

    public TariffError? SetDate(ContractValues values, DateTime? date)
    {
        if (Kind is PathKind.Slot or PathKind.RecordField)
        {
            return SetNumber(values, date is DateTime day ? Term.NumberOf(day) : null);
        }

        if (Kind == PathKind.RetroSince)
        {
            return SetRetro(values, date is null ? null : RetroPeriod.Since(date.Value), values.Retro?.Years is not null);
        }

        values.SetTermDraft(Kind == PathKind.TermStart ? Draft(values) with { Start = date } : Draft(values) with { End = date });
        return null;
    }

    public object? Get(ContractValues values) => Kind switch
    {
        PathKind.Slot => Field.ToObject(values.Slots[Field.Slot]),
        PathKind.RecordField => Record < values.CountRecords(List!.Slot) ? Field.ToObject(values.MakeRecords(List.Slot)[Record][Field.Slot]) : null,
        PathKind.TermStart => Draft(values).Start,
        PathKind.TermEnd => Draft(values).End,
        PathKind.TermMonths => Draft(values).Months,
        PathKind.TermDays => Draft(values).Days,
        PathKind.RetroYears => values.Retro?.Years,
        PathKind.RetroSince => values.Retro?.Start,
        PathKind.Additional => values.Extras?.Additional?[Name],
        PathKind.Reason => values.GetReason(Name),
        PathKind.Term => values.Term,
        PathKind.Retro => values.Retro,
        PathKind.List => values.CountRecords(Field.Slot),
        _ => values.Extras?.Additional?.Count ?? 0,
    };

    /// <summary>The record of this number; the list grows to hold it.</summary>
    public static SlotValues AddRecord(ContractValues values, Field list, int record)
    {
        Records records = values.MakeRecords(list.Slot);
        while (records.Count <= record)
        {
            records.Add(new Number[list.Items.Length]);
        }

        return records.ValuesAt(record);
    }

    private static TermDraft Draft(ContractValues values) => values.Extras?.TermDraft ?? TermDraft.Of(values.Term);

    private static TariffError? SetRetro(ContractValues values, RetroPeriod? retro, bool otherFormIsGiven)
    {
        bool isTwice = otherFormIsGiven && retro is not null;
        TariffError? error = isTwice ? new TariffError("retro", TariffErrorCodes.Conflict, Texts.RetroTwice) : values.TryRetro(retro);
        if (error is null && !otherFormIsGiven)
        {
            values.Retro = retro;
        }

        return error;
    }

    // A well-formed period that the tariff lacks is refused just as its typed setter refuses it.
    private TariffError? NotOffered(ContractValues values, decimal count) => count < 1 || count % 1 != 0 ? null : Kind switch
    {
        PathKind.TermMonths when count <= Limits.TermMonths => Checks.TermNotOffered(Term.OfMonths((int)count), values.Tariff.TermOffer),
        PathKind.TermDays when count <= Limits.TermDays => Checks.TermNotOffered(Term.OfDays((int)count), values.Tariff.TermOffer),
        PathKind.RetroYears when count <= Limits.RetroYears => values.TryRetro(RetroPeriod.OfYears((int)count)),
        _ => null,
    };

    private TariffError? SetWhole(ContractValues values, object? value)
    {
        switch (Kind, value)
        {
            case (PathKind.Term, null or Term):
                TariffError? error = value is Term term ? values.Tariff.TermOffer.Check(term) : null;
                if (error is null)
                {
                    values.Term = (Term?)value;
                }

                return error;
            case (PathKind.Retro, null or RetroPeriod):
                return SetRetro(values, (RetroPeriod?)value, false);
            case (PathKind.List, null):
                values.MakeRecords(Field.Slot).Clear();
                return null;
            case (PathKind.AllAdditional, null):
                values.AdditionalFactors.Clear();
                return null;
            default:
                return Errors.WrongType(Path, ValueReader.Write(value), Kind switch
                {
                    PathKind.Term => Texts.TermParts,
                    PathKind.Retro => Texts.RetroParts,
                    PathKind.List => Texts.AListOfRecords,
                    _ => Texts.NamedNumbers,
                });
        }
    }
}
