namespace TariffKit.Contracts;

/// <summary>The parts of a contract that are not one number in one slot.</summary>
internal sealed class Extras
{
    private AdditionalFactorCollection? _additional;
    private List<SlotValues>?[]? _lists;

    /// <summary>By the id of a factor or the name of an additional one.</summary>
    public Dictionary<string, string>? Reasons { get; set; }

    public AdditionalFactorCollection? Additional => _additional;

    /// <summary>By slot.</summary>
    public List<SlotValues>?[]? Lists => _lists;

    public TermDraft? TermDraft { get; set; }

    public AdditionalFactorCollection MakeAdditional(ContractValues owner) =>
        _additional ?? Once.Keep(ref _additional, new AdditionalFactorCollection(owner));

    public List<SlotValues> MakeList(int slot, int slotCount)
    {
        List<SlotValues>?[] lists = _lists ?? Once.Keep(ref _lists, new List<SlotValues>?[slotCount]);
        return lists[slot] ?? Once.Keep(ref lists[slot], []);
    }

    public Extras CopyFor(ContractValues owner) => new()
    {
        Reasons = Reasons is null ? null : new Dictionary<string, string>(Reasons, Reasons.Comparer),
        TermDraft = TermDraft,
        _additional = _additional?.CopyFor(owner),
        _lists = _lists is null ? null : Array.ConvertAll(_lists, list => list?.ConvertAll(record => new SlotValues(record.Layout, [.. record.Slots]))),
    };
}
