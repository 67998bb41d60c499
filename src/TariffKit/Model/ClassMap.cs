using System.Runtime.CompilerServices;

namespace TariffKit.Model;

/// <summary>Something for each class of an axis, found from a value. Choices, flags and small whole numbers need no search.</summary>
internal readonly struct ClassMap<T>
{
    public ClassMap(Axis axis, T[] byClass, Field field, int mostWholes)
    {
        Axis = axis;
        ByClass = byClass;
        decimal greatest = field.Rule.Allowed.Intervals.LastOrDefault()?.Max ?? 0;
        ByWhole = new T[(int)Math.Max(0, Math.Min(greatest, Math.Min(mostWholes, Number.NoPlace - 2))) + 2];
        ByWhole[0] = byClass[field.Default.IsGiven ? axis.ClassOf(field.Default) : axis.NotGiven];
        for (int i = 1; i < ByWhole.Length; i++)
        {
            ByWhole[i] = byClass[axis.ClassOf(new Number(i - 1))];
        }
    }

    public Axis Axis { get; }
    public T[] ByClass { get; }

    /// <summary>For "not given", 0, 1, 2 and so on.</summary>
    public T[] ByWhole { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly T Find(scoped in Number value)
    {
        T[] byWhole = ByWhole;
        int place = value.Place;
        return ref (uint)place < (uint)byWhole.Length ? ref byWhole[place] : ref Search(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly T Find(int count) => ref count + 1 < ByWhole.Length ? ref ByWhole[count + 1] : ref Search(new Number(count));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public ref readonly T Search(scoped in Number value) => ref ByClass[Axis.ClassOf(value)];
}
