using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>Reads a contract's keys, and tests them.</summary>
internal static class Keys
{
    /// <summary>The least of some records would be a guess, so a record that lacks the field is reported.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Number Read(Key key, ref Run run)
    {
        Number value = key.Slot >= 0 ? key.Field.OrDefault(run.Slots[key.Slot]) : Peek(key, ref run);
        if (!value.IsGiven && key.IsExtreme && FirstLacking(key, ref run) is int record and >= 0)
        {
            run.Fail(new Fault.Missing(key.List!.PathOf(record, key.Field), key.List.Items[key.Field.Slot]));
        }

        return value;
    }

    /// <summary>For a key that is not computed. One that has no value is asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Number Need(Key key, ref Run run)
    {
        Number value = Read(key, ref run);
        if (!value.IsGiven)
        {
            ReportMissing(key, ref run);
        }

        return value;
    }

    public static bool HasValue(Key key, ref Run run) =>
        key.IsComputed ? ComputedKeys.ClassOf(key, Axis.NoEdges, ref run) < Axis.NoEdges.NotGiven : Read(key, ref run).IsGiven;

    /// <summary>For a key that has no value: whether that is for want of something else, and not because it was left out.</summary>
    public static bool IsUnknown(Key key, ref Run run) =>
        key.MayBeUnknown && !(key.Kind == KeyKind.ValueExtreme && run.Values.CountRecords(key.List!.Slot) == 0);

    /// <summary>What a map has for a key's value, without reporting anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Find<T>(Key key, in ClassMap<T> map, ref Run run) => key.Slot >= 0 ? map.Find(run.Slots[key.Slot]) : FindWorkedOut(key, map, ref run);

    public static Reading ReadingOf(Key key, ref Run run)
    {
        if (!key.IsComputed)
        {
            return new Reading(key, Peek(key, ref run), PathOf(key, ref run), run.Record);
        }

        Fraction? exact = ComputedKeys.Exactly(key, ref run);
        return exact is Fraction choice && key.Field.Type == TariffFieldType.Choice
            ? new Reading(key, new Number((int)(choice.Numerator / choice.Denominator)), PathOf(key, ref run), run.Record)
            : new Reading(key, default, PathOf(key, ref run), run.Record, exact);
    }

    public static Reading[] ReadingsOf(Table table, ref Run run)
    {
        var readings = new Reading[table.Keys.Length];
        for (int i = 0; i < readings.Length; i++)
        {
            readings[i] = ReadingOf(table.Keys[i], ref run);
        }

        return readings;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void ReportMissing(Key key, ref Run run)
    {
        if (key.IsComputed)
        {
            // Working it out reports what is in the way.
            KeyPricer<Fraction>.Read(key, ref run);
            return;
        }

        run.Fail(key.IsTerm ? new Fault.NeedsDates(run.Term) : new Fault.Missing(PathOf(key, ref run), key.IsExtreme ? key.List! : key.Field));
    }

    /// <summary>A request has no path for a value or a sum that comes from one, so they go by the first field that they read.</summary>
    public static string PathOf(Key key, ref Run run) => key.Kind switch
    {
        KeyKind.OwnSum when run.Risk!.SumFrom is { } source => PathOf(source, ref run),
        KeyKind.DerivedSum => PathOf(run.Tariff.RiskOf(key.Field).SumFrom!, ref run),
        KeyKind.Value or KeyKind.RecordValue => run.Tariff.Values[key.Field.Slot].Source is { } source ? PathOf(source, ref run) : "",
        KeyKind.OwnSum or KeyKind.Risk => run.Risk!.Field.Path,
        KeyKind.RecordField => key.List!.PathOf(run.Record, key.Field),
        _ => key.List?.Path ?? key.Field.Path,
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ref readonly T FindWorkedOut<T>(Key key, in ClassMap<T> map, ref Run run)
    {
        if (key.IsComputed)
        {
            return ref ComputedKeys.Find(key, map, ref run);
        }

        Number value = Peek(key, ref run);
        bool isUnknown = !value.IsGiven && (key.IsTerm || (key.IsExtreme && FirstLacking(key, ref run) >= 0));
        return ref isUnknown ? ref map.ByClass[map.Axis.Unknown] : ref map.Find(value);
    }

    private static Number Peek(Key key, ref Run run) => key.Kind switch
    {
        _ when key.IsRounded => run.Exposure,
        KeyKind.Input => key.Field.OrDefault(run.Slots[key.Slot]),
        KeyKind.Factor when key.Field.IsSet(run.Slots[key.Field.Slot]) => run.Slots[key.Field.Slot],
        KeyKind.Factor => key.Field.Type == TariffFieldType.Boolean ? new Number(0) : default,
        KeyKind.TotalSum or KeyKind.DerivedTotal => Sums.Total(ref run),
        KeyKind.RetroYears => new Number(run.RetroYears),
        KeyKind.RecordCount => new Number(run.Values.CountRecords(key.List!.Slot)),
        KeyKind.OwnSum => Sums.Of(run.Risk!, ref run),
        KeyKind.DerivedSum => Sums.Of(run.Tariff.RiskOf(key.Field), ref run),
        KeyKind.Premium => new Number(run.Premium),
        KeyKind.Risk => new Number(run.Risk!.Index + 1),
        KeyKind.Months => run.Term.Months is int months ? new Number(months) : default,
        KeyKind.WholeMonths => run.Term.WholeMonthsIn(run.Values.PricedTerm) is int whole ? new Number(whole) : default,
        KeyKind.Start => run.Term.Start is DateTime start ? new Number(Term.NumberOf(start)) : default,
        KeyKind.End => run.Term.End is DateTime end ? new Number(Term.NumberOf(end)) : default,
        KeyKind.Days => run.Term.Days is int days ? new Number(days) : default,
        KeyKind.RecordField => key.Field.OrDefault(run.Item![key.Field.Slot]),
        _ => FirstLacking(key, ref run) < 0 ? Extreme(key, ref run) : default,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Number OfRecord(Key key, int record, ref Run run) =>
        key.List!.Items[key.Field.Slot].OrDefault(run.Values.FindRecords(key.List.Slot)![record][key.Field.Slot]);

    private static int FirstLacking(Key key, ref Run run)
    {
        for (int record = 0; record < run.Values.CountRecords(key.List!.Slot); record++)
        {
            if (!OfRecord(key, record, ref run).IsGiven)
            {
                return record;
            }
        }

        return -1;
    }

    private static Number Extreme(Key key, ref Run run)
    {
        Number extreme = default;
        for (int record = 0; record < run.Values.CountRecords(key.List!.Slot); record++)
        {
            Number value = OfRecord(key, record, ref run);
            bool isFurther = key.Kind == KeyKind.RecordMin ? value.Exact < extreme.Exact : value.Exact > extreme.Exact;
            extreme = record == 0 || isFurther ? value : extreme;
        }

        return extreme;
    }
}
