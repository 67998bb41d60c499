namespace TariffKit.Contracts;

/// <summary>The fields of a contract or a record, by slot, each with its setter's quick check.</summary>
internal sealed class Layout(Field[] fields)
{
    public Field[] Fields { get; } = fields;

    /// <summary>By slot, and then by scale.</summary>
    public QuickCheck[] Checks { get; } = ChecksOf(fields);

    private Layout?[] Lists { get; } = Array.ConvertAll(fields, list => list.Items.Length > 0 ? new Layout(list.Items) : null);

    public Layout OfRecord(int listSlot) => Lists[listSlot]!;

    public SlotValues NewRecord(int listSlot) => new(OfRecord(listSlot), new Number[Fields[listSlot].Items.Length]);

    private static QuickCheck[] ChecksOf(Field[] fields)
    {
        var checks = new QuickCheck[fields.Length * QuickCheck.Scales];
        for (int i = 0; i < checks.Length; i++)
        {
            checks[i] = new QuickCheck(fields[i / QuickCheck.Scales].Rule, i % QuickCheck.Scales);
        }

        return checks;
    }
}

/// <summary>What all the contracts of one tariff share.</summary>
internal sealed class ContractType(TariffModel tariff)
{
    // Typed setters need no paths.
    private PathIndex? _paths;

    public TariffModel Tariff { get; } = tariff;
    public Layout Layout { get; } = new(tariff.Fields);
    public PathIndex Paths => _paths ?? Once.Keep(ref _paths, new PathIndex(Tariff));
}
