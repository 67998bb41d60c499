namespace TariffKit.Binding;

/// <summary>Gathers what conditions and small tables need to know of keys, and then sorts each key's values by all of that.</summary>
internal sealed class MarkList
{
    // Enough for ages, powers and counts.
    private const int MostWholes = 400;

    private readonly List<Entry> _entries = [];

    public void Add(Key key, ValueSet values, Marks marks) => _entries.Add(new Entry(key, values, marks));

    public SortedKey[] Sort(bool inSlots) =>
        Array.ConvertAll([.. _entries.GroupBy(entry => entry.Key).Where(key => SlotOf(key.Key) >= 0 == inSlots)], Sort);

    private static int SlotOf(Key key) => key.Kind == KeyKind.RecordField ? key.Field.Slot : key.Slot;

    private static SortedKey Sort(IGrouping<Key, Entry> entries)
    {
        var axis = new Axis(entries.Select(entry => entry.Values));
        var byClass = new Marks[axis.ClassCount];
        foreach ((_, ValueSet values, Marks marks) in entries)
        {
            foreach (int valueClass in axis.ClassesIn(values))
            {
                byClass[valueClass].Join(marks);
            }
        }

        Key key = entries.Key;
        return new SortedKey(key, SlotOf(key), new ClassMap<Marks>(axis, byClass, key.Field, MostWholes));
    }

    private sealed record Entry(Key Key, ValueSet Values, Marks Marks);
}
