namespace TariffKit.Model;

/// <summary>A table's rows, sorted by one key after another. Each step down keeps the rows that hold one class of that key's values.</summary>
internal sealed class RowTree
{
    // Wide cells stand in many branches. Past so many entries, branches wait until a contract reaches them.
    private const int MaxEntries = 1_000_000;

    private readonly ClassMap<RowTree?> _branches;
    private readonly Lazy<RowTree>? _late;
    private readonly int _column;
    private ValueSet? _held;

    private RowTree(Row[] rows, int[] columns, int level, Growth growth)
    {
        Rows = rows;
        Cell = rows[0].Value;
        if (level == columns.Length)
        {
            return;
        }

        _column = columns[level];
        if (growth.Entries > MaxEntries)
        {
            _late = new Lazy<RowTree>(() => Of(rows, [.. columns.Skip(level)]));
            return;
        }

        var axis = new Axis(rows.Select(row => row.Tests[_column].Values).Distinct());
        axis = growth.Axes[level] = growth.Axes[level]?.HasEdgesOf(axis) == true ? growth.Axes[level]! : axis;
        var branches = new RowTree?[axis.ClassCount];
        List<Row>?[] sorted = Sort(axis);
        for (int i = 0; i < sorted.Length; i++)
        {
            // A band spans neighbouring classes, and the gaps between points have the same rows.
            if (sorted[i] is { } kept)
            {
                growth.Entries += kept.Count;
                branches[i] = Same(branches, i - 1, kept) ?? Same(branches, i - 2, kept) ?? new RowTree([.. kept], columns, level + 1, growth);
            }
        }

        // In proportion to the edges, since a large table has many branches.
        _branches = new ClassMap<RowTree?>(axis, branches, rows[0].Tests[_column].Key.Field, mostWholes: 2 * axis.EdgeCount);
    }

    /// <summary>In the spec's order; never none.</summary>
    public Row[] Rows { get; }

    /// <summary>The value of the first row, which past the last key is the only one.</summary>
    public Figure Cell { get; }

    /// <summary>The rows that hold each class of the next key; null where none does.</summary>
    public ref readonly ClassMap<RowTree?> Branches => ref (_late?.Value ?? this)._branches;

    /// <summary>The values of the next key that some row here prices.</summary>
    public ValueSet Held => _held ??=
        ValueSet.Of(Rows.Where(row => row.Value is not Refusal).SelectMany(row => row.Tests[_column].Values.Intervals));

    public static RowTree Of(Row[] rows, int[] columns) => new(rows, columns, 0, new Growth(columns.Length));

    private static RowTree? Same(RowTree?[] branches, int valueClass, List<Row> rows) =>
        valueClass >= 0 && branches[valueClass] is { } branch && branch.Rows.SequenceEqual(rows) ? branch : null;

    private List<Row>?[] Sort(Axis axis)
    {
        var sorted = new List<Row>?[axis.ClassCount];
        foreach (Row row in Rows)
        {
            foreach (int valueClass in axis.ClassesIn(row.Tests[_column].Values))
            {
                (sorted[valueClass] ??= []).Add(row);
            }
        }

        return sorted;
    }

    private sealed class Growth(int levels)
    {
        public int Entries { get; set; }

        // The last on each level. Most long tables have the same bands under every branch, and one axis for all stays in the cache.
        public Axis?[] Axes { get; } = new Axis?[levels];
    }
}
