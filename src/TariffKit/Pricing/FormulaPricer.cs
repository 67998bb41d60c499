using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>The one evaluator of formulas and multiples.</summary>
internal static class FormulaPricer<T>
    where T : struct, IArithmetic<T>
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T Calculate(Formula formula, ref Run run)
    {
        if (run.StepsOf<T>() is not { } steps)
        {
            return TryFlat(formula.Flat, run.Item, ref run, out T flat) ? flat : Fold(formula, null, ref run);
        }

        List<Fraction> operands = [];
        T result = Fold(formula, operands, ref run);
        steps.Add(new Working.Calculated(formula, operands, run.Record));
        return result;
    }

    /// <summary>False unless the formula is flat, and each shortcut has a number. It calls nothing, so a loop over records can afford it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFlat(FlatLink[] links, Number[]? item, ref Run run, out T result)
    {
        result = default;
        foreach (ref readonly FlatLink link in links.AsSpan())
        {
            ref readonly Number number = ref link.Operand.ItemSlot >= 0 ? ref item![link.Operand.ItemSlot]
                : ref link.Operand.Slot >= 0 ? ref run.Slots[link.Operand.Slot]
                : ref link.Operand.Table.Find(run.Marks);
            if (!number.IsGiven)
            {
                return false;
            }

            result = link.IsFirst ? default(T).Of(number) : Apply(link.Operation, result, default(T).Of(number));
        }

        return links.Length > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Apply(Operation operation, T left, T right)
    {
        // The commonest two are quicker to test for than to jump to.
        if (operation == Operation.Multiply)
        {
            return left.Times(right);
        }

        return operation == Operation.Subtract ? left.Minus(right) : operation switch
        {
            Operation.Add => left.Plus(right),
            Operation.Divide => left.Over(right),
            Operation.Min => left.Min(right),
            _ => left.Max(right),
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T Fold(Formula formula, List<Fraction>? operands, ref Run run)
    {
        T result = Operand(formula.First, operands, ref run);
        foreach (ref readonly Link link in formula.Links.AsSpan())
        {
            T operand = Operand(link.Operand, operands, ref run);
            bool isByZero = link.Operation == Operation.Divide && IsZero(operand, link.Operand, ref run);
            result = isByZero ? FigurePricer<T>.One : Apply(link.Operation, result, operand);
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Operand(Figure figure, List<Fraction>? operands, ref Run run)
    {
        if (figure is Formula { IsPart: true } part)
        {
            return operands is null ? Calculate(part, ref run) : Fold(part, operands, ref run);
        }

        T value = figure switch
        {
            Name name => KeyPricer<T>.Read(name.Key, ref run),
            Elapsed elapsed => default(T).Of(Count(elapsed, operands, ref run)),
            _ => FigurePricer<T>.Evaluate(figure, ref run),
        };
        if (run.StepsOf<T>() is not null)
        {
            operands!.Add(value.Exact);
        }

        return value;
    }

    private static bool IsZero(T divisor, Figure source, ref Run run)
    {
        bool isZero = !source.IsPositive && divisor.CompareTo(default(T).Of(0), ref run.Unsure) == 0;
        if (isZero && run.ShouldReport<T>())
        {
            run.Fail(new Fault.DividedByZero(Cause(source, ref run)));
        }

        return isZero;
    }

    // The key behind a divisor of zero: the first that is zero itself, or else the first of all.
    private static Reading? Cause(Figure divisor, ref Run run)
    {
        Reading? first = null;
        foreach (Key key in KeysIn(divisor))
        {
            Reading reading = Keys.ReadingOf(key, ref run);
            if (reading.Exact?.Sign == 0 && key.IsValue)
            {
                return Cause(run.Tariff.Values[key.Field.Slot].Figure, ref run) ?? reading;
            }

            if (reading.Value is { IsGiven: true, Exact: 0 })
            {
                return reading;
            }

            first ??= reading;
        }

        return first;
    }

    private static IEnumerable<Key> KeysIn(Figure figure) => figure switch
    {
        Name name => [name.Key],
        Elapsed elapsed => [elapsed.From],
        Formula formula => formula.Links.Select(link => link.Operand).Prepend(formula.First).SelectMany(KeysIn),
        Rounded rounded => KeysIn(rounded.Figure),
        _ => [],
    };

    // Years and months from a later day would come to 0 or less, which a band such as "< 23" would price without a word.
    private static int Count(Elapsed elapsed, List<Fraction>? operands, ref Run run)
    {
        Number from = Keys.Need(elapsed.From, ref run), to = Keys.Need(elapsed.To, ref run);
        if (!from.IsGiven || !to.IsGiven)
        {
            return 1;
        }

        int first = (int)from.Approximate, last = (int)to.Approximate;
        operands?.AddRange([Fraction.From(first), Fraction.From(last)]);
        if (elapsed.Unit == TimeUnit.Days)
        {
            return last - first;
        }

        if (last < first)
        {
            run.Fail(new Fault.DatesReversed(Keys.ReadingOf(elapsed.From, ref run), Keys.ReadingOf(elapsed.To, ref run)));
            return 1;
        }

        int months = MonthCount.Whole(Term.DayOf(first), Term.DayOf(last));
        return elapsed.Unit == TimeUnit.Years ? months / 12 : months;
    }
}
