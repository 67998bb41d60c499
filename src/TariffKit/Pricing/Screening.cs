using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Puts a contract through its tariff's <see cref="Screen"/>. Nothing here calls out, so its loops stay in registers.</summary>
internal static class Screening
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Passes(Screen screen, ref Run run)
    {
        foreach (ref readonly ScreenedField field in screen.Fields.AsSpan())
        {
            ref readonly Number value = ref run.Slots[field.Slot];
            if (!value.IsGiven || (field.Corridor.Cells is not null && (field.Corridor.Find(run.Marks) as Ranges)?.SurelyHold(value) != true))
            {
                return false;
            }
        }

        foreach (ScreenedList list in screen.Lists)
        {
            if (!Passes(list, ref run))
            {
                return false;
            }
        }

        return run.Marks.MeetDemands && !run.Marks.Pass(screen.Refusals);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Passes(ScreenedList list, ref Run run)
    {
        Records? records = run.Values.FindRecords(list.Field.Slot);
        int count = records?.Count ?? 0;
        for (int i = 0; i < count; i++)
        {
            Number[] record = records![i];
            foreach (int slot in list.RequiredSlots)
            {
                if (!record[slot].IsGiven)
                {
                    return false;
                }
            }

            foreach (Clearance clearance in list.Clearances)
            {
                if (!FormulaPricer<Estimate>.TryFlat(clearance.Formula, record, ref run, out Estimate value) || !clearance.Range.Holds(value))
                {
                    return false;
                }
            }
        }

        bool isCountAllowed = count == 0 || list.Field.Rule.Wholes.SurelyContain(count);
        return isCountAllowed && !ContractRules.IsAmiss(list.Field, count > 0, run.Marks.Pass(list.Bits));
    }
}
