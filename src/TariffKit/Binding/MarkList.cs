namespace TariffKit.Binding;

/// <summary>Gathers what conditions and small tables need to know of keys, and then sorts each key's values by all of that.</summary>
internal sealed class MarkList
{
    // Enough for ages, powers and counts.
    private const int MostWholes = 400;

    private readonly List<Entry> _entries = [];

    public void Add(Key key, ValueSet values, Marks marks) => _entries.Add(new Entry(key, values, marks));

    /// <summary>The key that reads a field from its slot, if anything here tests that.</summary>
    public Key? KeyOf(Field field) => _entries.Find(entry => entry.Key.Slot >= 0 && entry.Key.Field == field)?.Key;

    /// <summary>Those that are likeliest to need a search come first.</summary>
    public SortedKey[] Sort(bool inSlots) =>
    [
        .. _entries.GroupBy(entry => entry.Key)
            .Where(key => SlotOf(key.Key) >= 0 == inSlots)
            .OrderBy(key => key.Key.Field.Type != TariffFieldType.Number)
            .Select(Sort),
    ];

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
