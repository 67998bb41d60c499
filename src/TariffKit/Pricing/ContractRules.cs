using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>The rules between fields, which need no arithmetic. Nothing that was given is ever passed over.</summary>
internal static class ContractRules
{
    /// <summary>What a typed contract has by construction: its required inputs, and a whole term that is on offer.</summary>
    public static void CheckComplete(Checklist checks, ref Run run)
    {
        if (run.Values.HasUnsoundDraft)
        {
            run.Fail(new Fault.UnsoundDraft());
        }

        foreach (Field field in checks.NeededInputs)
        {
            if (field.Type == TariffFieldType.List)
            {
                CheckRecords(field, ref run);
            }
            else if (!run.Slots[field.Slot].IsGiven)
            {
                run.Fail(new Fault.Missing(field.Path, field));
            }
        }
    }

    /// <summary>Whether <see cref="Check"/> could find anything. Reasons and a term that was set part by part are among the extras.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasWork(Checklist checks, ref Run run) => !checks.IsEmpty || run.Values.Extras is not null || IsOutOfForce(ref run);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Check(Checklist checks, ref Run run)
    {
        CheckComplete(checks, ref run);

        // A condition on an input that is missing says nothing, so it must not accuse another field.
        bool isComplete = run.Faults is null;
        foreach (ref readonly Input input in checks.Inputs.AsSpan())
        {
            bool applies = run.Holds(input.When);
            CheckGiven(input.Field, applies, isComplete, ref run);
            if (input.Corridor is not null && applies)
            {
                CheckCorridor(input.Field, input.Corridor, ref run);
            }
        }

        foreach (Risk risk in checks.Risks)
        {
            CheckGiven(risk.Field, run.Holds(risk.When), isComplete, ref run);
        }

        foreach (Factor factor in checks.Factors)
        {
            CheckGiven(factor.Field, AdmitsAnywhere(factor, ref run), isComplete, ref run);
        }

        foreach (Trigger refusal in checks.Refusals)
        {
            if (isComplete && Conditions.Try(refusal, ref run) is { } found)
            {
                Refuse(refusal, found, ref run);
            }
        }

        if (IsOutOfForce(ref run))
        {
            run.Fail(new Fault.NotInForce());
        }

        if (run.Tariff.Additional is not null && run.Values.Extras?.Reasons is { } reasons)
        {
            CheckReasons(reasons, ref run);
        }
    }

    /// <summary>Whether a factor applies to any insured risk. Where it does, it is held to its corridor.</summary>
    public static bool AdmitsAnywhere(Factor factor, ref Run run)
    {
        bool isAdmitted = false;
        for (int i = 0; i < (factor.VariesByRisk ? run.Tariff.Risks.Length : 1); i++)
        {
            run.Risk = factor.VariesByRisk ? run.Tariff.Risks[i] : null;
            if ((run.Risk is null || run.Insures(run.Risk)) && run.Admits(factor))
            {
                isAdmitted = true;
                if (factor.Corridor is not null)
                {
                    CheckCorridor(factor.Field, factor.Corridor, ref run);
                }
            }
        }

        run.Risk = null;
        return isAdmitted;
    }

    /// <summary>The contract's cell of a corridor, with the innermost table that holds it. Null after reporting why there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ranges? FindCorridor(ref Table table, ref Run run)
    {
        Figure? cell = TableLookup.Find(table, ref run);
        while (cell is Table inner)
        {
            table = inner;
            cell = TableLookup.Find(table, ref run);
        }

        return cell as Ranges;
    }

    /// <summary>Given where it does not apply, or missing where it does. With &amp; and |, sound contracts all take the same branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAmiss(Field field, bool isGiven, bool applies) => (isGiven != applies) & (isGiven | field.IsRequired);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOutOfForce(ref Run run) =>
        run.Tariff.Edition is { } edition && run.Term.Start is DateTime start && !edition.IsInForce(start);

    private static void Refuse(Trigger refusal, List<Reading> keys, ref Run run)
    {
        foreach (Reading key in keys)
        {
            run.Fail(new Fault.RefusedByRule(refusal, key));
        }
    }

    private static void CheckRecords(Field list, ref Run run)
    {
        Records? records = run.Values.FindRecords(list.Slot);
        for (int record = 0; record < records?.Count; record++)
        {
            Number[] slots = records[record];
            foreach (Field item in list.Items)
            {
                if (item.IsRequired && !slots[item.Slot].IsGiven)
                {
                    run.Fail(new Fault.Missing(list.PathOf(record, item), item));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckGiven(Field field, bool applies, bool isComplete, ref Run run)
    {
        if (field.Type == TariffFieldType.List)
        {
            CheckCount(field, applies, isComplete, ref run);
        }
        else if (IsAmiss(field, run.Slots[field.Slot].IsGiven, applies))
        {
            Report(field, applies, isComplete, ref run);
        }
    }

    private static void CheckCount(Field list, bool applies, bool isComplete, ref Run run)
    {
        int count = run.Values.CountRecords(list.Slot);
        if (IsAmiss(list, count > 0, applies))
        {
            Report(list, applies, isComplete, ref run);
        }
        else if (count > 0 && !list.Rule.Wholes.Contains(count))
        {
            run.Fail(new Fault.WrongCount(list));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Report(Field field, bool applies, bool isComplete, ref Run run)
    {
        Number value = run.Slots[field.Slot];
        if (applies || (isComplete && (field.Type == TariffFieldType.List || field.Speaks(value))))
        {
            run.Fail(applies ? new Fault.Missing(field.Path, field) : new Fault.CannotApply(field));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CheckCorridor(Field field, Table table, ref Run run)
    {
        ref readonly Number value = ref field.OrDefault(run.Slots[field.Slot]);
        if (field.IsSet(value) && FindCorridor(ref table, ref run) is { } ranges)
        {
            run.Steps?.Add(new Step.Corridor(field, run.Risk, ranges.Allowed));
            if (!ranges.Hold(value))
            {
                run.Fail(new Fault.OutsideCorridor(field, value, ranges.Allowed, Keys.ReadingsOf(table, ref run)));
            }
        }
    }

    // Any name can be an additional factor's, so a misspelt one shows only when all the fields are in.
    private static void CheckReasons(Dictionary<string, string> reasons, ref Run run)
    {
        foreach (string name in reasons.Keys)
        {
            if (run.Tariff.FindFactor(name) is null && !(run.Values.Extras!.Additional?.IndexOf(name) >= 0))
            {
                run.Fail(new Fault.ReasonForNothing(name));
            }
        }
    }
}
