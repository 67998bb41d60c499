using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Puts a contract through its tariff's <see cref="Screen"/>.</summary>
internal static class Screening
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Passes(Screen screen, ref Run run)
    {
        foreach (ref readonly ScreenedField field in screen.Fields.AsSpan())
        {
            ref readonly Number value = ref run.Slots[field.Slot];
            if (!value.IsGiven || (field.Corridor.Cells is not null && (field.Corridor.Find(run.Marks) as Ranges)?.Hold(value) != true))
            {
                return false;
            }
        }

        foreach (ScreenedList list in screen.Lists)
        {
            Records? records = run.Values.FindRecords(list.Field.Slot);
            bool isGiven = records is { Count: > 0 };
            if (ContractRules.IsAmiss(list.Field, isGiven, run.Marks.Pass(list.Bits))
                || (isGiven && !(list.Field.Rule.Wholes.Contains(records!.Count) && AllPass(list, records, ref run))))
            {
                return false;
            }
        }

        return run.Marks.MeetDemands && !run.Marks.Pass(screen.Refusals);
    }

    // Loops that call nothing keep their state in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool AllPass(ScreenedList list, Records records, ref Run run)
    {
        foreach (int slot in list.RequiredSlots)
        {
            for (int i = 0; i < records.Count; i++)
            {
                if (!records[i][slot].IsGiven)
                {
                    return false;
                }
            }
        }

        foreach (Clearance clearance in list.Clearances)
        {
            for (int i = 0; i < records.Count; i++)
            {
                if (!FormulaPricer<Estimate>.TryFlat(clearance.Formula, records[i], ref run, out Estimate value) || !clearance.Range.Holds(value))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
