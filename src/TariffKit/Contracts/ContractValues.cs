using System.ComponentModel;

namespace TariffKit.CompilerServices;

/// <summary>Everything that a contract has been given.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ContractValues : SlotValues
{
    private Term? _term;
    private RetroPeriod? _retro;
    private Extras? _extras;
    private Records? _lists;

    internal ContractValues(ContractType type)
        : base(type.Layout, new Number[type.Layout.Fields.Length]) => Type = type;

    /// <summary>A copy that later changes to the original leave alone.</summary>
    internal ContractValues(ContractValues original)
        : base(original)
    {
        (Type, _term, _retro) = (original.Type, original._term, original._retro);
        _extras = original._extras?.CopyFor(this);
        _lists = original._lists?.Copy();
    }

    public Term? Term
    {
        get => _term;
        set
        {
            _term = value is Term term && Tariff.TermOffer.Check(term) is { } error ? throw new TariffException(error) : value;
            _extras?.TermDraft = null;
        }
    }

    public RetroPeriod? Retro
    {
        get => _retro;
        set => _retro = TryRetro(value) is { } error ? throw new TariffException(error) : value;
    }

    public AdditionalFactorCollection AdditionalFactors => MakeExtras().MakeAdditional(this);

    internal ContractType Type { get; }

    internal TariffModel Tariff => Type.Tariff;

    internal Term PricedTerm => _term.GetValueOrDefault();

    /// <summary>The parts that most contracts never use; null until one is.</summary>
    internal Extras? Extras => _extras;

    /// <summary>What is wrong with a term that was set part by part; null for any other.</summary>
    internal TariffError? DraftError => _extras?.TermDraft switch
    {
        null => null,
        _ when _term is Term term => Tariff.TermOffer.Check(term),
        var draft => draft.Resolve(out _),
    };

    internal bool HasUnsoundDraft => _extras?.TermDraft is not null && DraftError is not null;

    public RecordList<TRecord> List<TRecord>(int slot, Func<SlotValues, TRecord> wrap)
        where TRecord : TariffRecord => new(Layout.Fields[slot], MakeRecords(slot), wrap);

    public string? GetReason(string factor) => _extras?.Reasons is { } reasons && reasons.TryGetValue(factor, out string? reason) ? reason : null;

    public void SetReason(string factor, string? reason) => Errors.ThrowIf(TrySetReason(factor, reason));

    internal Records MakeRecords(int slot) => Records.Make(ref _lists, slot, Layout);

    internal Records? FindRecords(int slot) => Records.Find(_lists, slot);

    internal int CountRecords(int slot) => FindRecords(slot)?.Count ?? 0;

    internal TariffError? TrySetReason(string factor, string? reason)
    {
        if (string.IsNullOrWhiteSpace(reason))
        {
            _extras?.Reasons?.Remove(factor);
            return null;
        }

        if (reason!.Length > Limits.ReasonLength)
        {
            return Errors.TooMuch("reasons." + factor, Limits.ReasonLength, Texts.Characters);
        }

        (MakeExtras().Reasons ??= new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase))[factor] = reason;
        return null;
    }

    internal TariffError? TryRetro(RetroPeriod? retro) =>
        retro?.Years is int years and > 0 && Tariff.Retro!.Years.Find(years) is null or Model.Refusal
            ? Checks.RetroNotOffered(years, Tariff.Retro.Offered)
            : null;

    /// <summary>The parts may not make a term yet, or one on offer; pricing reports that, so their order never matters.</summary>
    internal void SetTermDraft(TermDraft draft)
    {
        MakeExtras().TermDraft = draft.IsEmpty ? null : draft;
        _term = !draft.IsEmpty && draft.CanResolve && draft.Resolve(out Term term) is null ? term : null;
    }

    /// <summary>Replaces every value with a copy of another contract's.</summary>
    internal void CopyFrom(ContractValues original)
    {
        original.Slots.CopyTo(Writable, 0);
        _term = original._term;
        _retro = original._retro;
        _extras = original._extras?.CopyFor(this);
        _lists = original._lists?.Copy();
    }

    /// <summary>For pricing a book row after row through one contract.</summary>
    internal void Clear()
    {
        Array.Clear(Writable, 0, Slots.Length);
        (_term, _retro, _extras, _lists) = (null, null, null, null);
    }

    private Extras MakeExtras() => _extras ?? Once.Keep(ref _extras, new Extras());
}
