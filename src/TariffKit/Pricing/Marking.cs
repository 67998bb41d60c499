using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Sorts keys into their classes, and joins the marks of those.</summary>
internal static class Marking
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void MarkContract(ref Run run)
    {
        Mark(run.Tariff.SlotKeys, run.Slots, ref run.Marks);
        foreach (ref readonly SortedKey key in run.Tariff.WorkedOutKeys.AsSpan())
        {
            run.Marks.Join(key.Key.Kind == KeyKind.RecordCount
                ? key.Marks.Find(run.Values.CountRecords(key.Key.List!.Slot))
                : Keys.FindWorkedOut(key.Key, key.Marks, ref run));
        }
    }

    /// <summary>For keys that stand in slots: a contract's, or a record's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Mark(SortedKey[] keys, Number[] slots, ref Marks marks)
    {
        Marks joined = marks;
        int left = MarkWholes(keys, slots, ref joined);
        marks = joined;
        if (left > 0)
        {
            MarkOthers(keys, left, slots, ref marks);
        }
    }

    /// <summary>Marks the keys that need no search, and counts the others. It calls nothing, so its state stays in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MarkWholes(SortedKey[] keys, Number[] slots, ref Marks marks)
    {
        int left = 0;
        foreach (ref readonly SortedKey key in keys.AsSpan())
        {
            int place = slots[key.Slot].Place;
            Marks[] byWhole = key.Marks.ByWhole;
            if ((uint)place < (uint)byWhole.Length)
            {
                marks.Join(byWhole[place]);
            }
            else
            {
                left++;
            }
        }

        return left;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MarkOthers(SortedKey[] keys, int left, Number[] slots, ref Marks marks)
    {
        for (int i = 0; left > 0; i++)
        {
            ref readonly Number value = ref slots[keys[i].Slot];
            if (value.Place >= keys[i].Marks.ByWhole.Length)
            {
                marks.Join(keys[i].Marks.Search(value));
                left--;
            }
        }
    }
}
