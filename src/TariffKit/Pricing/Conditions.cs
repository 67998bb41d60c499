using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Tests the conditions that have no bits, one test after another.</summary>
internal static class Conditions
{
    /// <summary>An input left out is the user's answer. A key that cannot be known is not, and is asked for if the outcome hangs on it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Pass(Test[][] alternatives, ref Run run)
    {
        Key? hangsOn = null;
        foreach (Test[] alternative in alternatives)
        {
            bool isPossible = true;
            Key? unknown = null;
            foreach (Test test in alternative)
            {
                bool? verdict = test is ComputedTest computed
                    ? isPossible ? ComputedKeys.Find(test.Key, computed.Verdicts, ref run) : false
                    : Verdict(test, ref run);
                unknown ??= verdict is null ? test.Key : null;
                isPossible &= verdict != false;
            }

            if (isPossible && unknown is null)
            {
                return true;
            }

            hangsOn ??= isPossible ? unknown : null;
        }

        if (hangsOn is not null)
        {
            Keys.ReportMissing(hangsOn, ref run);
        }

        return false;
    }

    /// <summary>For a contract that is not finished. Null when the outcome hangs on a key that is open, or cannot be known.</summary>
    public static bool? Decide(Condition condition, Predicate<Key> isOpen, ref Run run)
    {
        bool? holds = condition.IsAlways;
        foreach (Test[] alternative in condition.Alternatives)
        {
            bool? passesAll = true;
            foreach (Test test in alternative)
            {
                var aside = Aside.Begin(ref run);
                bool passes = Pass([[test]], ref run);
                passesAll &= aside.End(ref run) && !isOpen(test.Key) ? passes : null;
            }

            holds |= passesAll;
        }

        return holds;
    }

    /// <summary>Tries a refusal or a warning on the contract, or on each record of its list. Gives its key wherever it holds; null for nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<Reading>? Try(Trigger trigger, ref Run run)
    {
        if (trigger.List is not null)
        {
            return run.Values.FindRecords(trigger.List.Slot) is { } records ? TryEach(trigger, records, ref run) : null;
        }

        return run.Holds(trigger.When) ? [Keys.ReadingOf(trigger.Key, ref run)] : null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static List<Reading>? TryEach(Trigger trigger, Records records, ref Run run)
    {
        List<Reading>? found = null;
        for (int record = 0; record < records.Count; record++)
        {
            run.Record = record;
            run.Item = records[record];
            if (run.Holds(trigger.When))
            {
                (found ??= []).Add(Keys.ReadingOf(trigger.Key, ref run));
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool? Verdict(Test test, ref Run run)
    {
        Number value = Keys.Read(test.Key, ref run);
        return !value.IsGiven && test.Key.IsTerm ? null : test.Values.Contains(value);
    }
}
