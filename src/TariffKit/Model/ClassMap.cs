using System.Runtime.CompilerServices;

namespace TariffKit.Model;

/// <summary>Something for each class of an axis, found from a value. Choices, flags and small whole numbers need no search.</summary>
internal readonly struct ClassMap<T>
{
    // For "not given", 0, 1, 2 and so on.
    private readonly T[] _byWhole;

    public ClassMap(Axis axis, T[] byClass, Field field, int mostWholes)
    {
        Axis = axis;
        ByClass = byClass;
        decimal greatest = field.Rule.Allowed.Intervals.LastOrDefault()?.Max ?? 0;
        _byWhole = new T[(int)Math.Max(0, Math.Min(greatest, mostWholes)) + 2];
        _byWhole[0] = byClass[field.Default.IsGiven ? axis.ClassOf(field.Default) : axis.NotGiven];
        for (int i = 1; i < _byWhole.Length; i++)
        {
            _byWhole[i] = byClass[axis.ClassOf(new Number(i - 1))];
        }
    }

    public Axis Axis { get; }
    public T[] ByClass { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly T Find(scoped in Number value)
    {
        T[] byWhole = _byWhole;
        return ref value.IsWholeBelow(byWhole.Length - 1, out int place) ? ref byWhole[place] : ref Search(value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref readonly T Search(scoped in Number value) => ref ByClass[Axis.ClassOf(value)];
}
