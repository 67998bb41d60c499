namespace TariffKit.Contracts;

/// <summary>The parts of a contract that are neither numbers in slots nor records.</summary>
internal sealed class Extras
{
    private AdditionalFactorCollection? _additional;

    /// <summary>By the id of a factor or the name of an additional one.</summary>
    public Dictionary<string, string>? Reasons { get; set; }

    public AdditionalFactorCollection? Additional => _additional;

    public TermDraft? TermDraft { get; set; }

    public AdditionalFactorCollection MakeAdditional(ContractValues owner) =>
        _additional ?? Once.Keep(ref _additional, new AdditionalFactorCollection(owner));

    public Extras CopyFor(ContractValues owner) => new()
    {
        Reasons = Reasons is null ? null : new Dictionary<string, string>(Reasons, Reasons.Comparer),
        TermDraft = TermDraft,
        _additional = _additional?.CopyFor(owner),
    };
}
