using System.Runtime.CompilerServices;

namespace TariffKit.Pricing;

/// <summary>What pricing found for one risk or charge. A run keeps the risks' in their order, and then the charges'.</summary>
internal readonly record struct Outcome(bool IsPriced, decimal Amount, bool IsClamped = false, decimal Sum = 0)
{
    public static Outcome[] NewFor(TariffModel tariff) => new Outcome[tariff.Risks.Length + tariff.Charges.Length];
}

/// <summary>The state of pricing one contract. It lives on the stack, so that pricing allocates nothing.</summary>
internal struct Run
{
    // Many faults can come to one error, so this leaves room for the limit on errors.
    private const int MaxFaults = 20 * Limits.Errors;

    public readonly ContractValues Values;
    public readonly TariffModel Tariff;
    public readonly Number[] Slots;

    /// <summary>Each is null unless it is wanted.</summary>
    public readonly Outcome[]? Outcomes;
    public List<Step>? Steps;

    /// <summary>Null until there is one.</summary>
    public List<Fault>? Faults;

    /// <summary>These numbers could not decide something, or met a fault, so the pass must be made again in better ones.</summary>
    public bool Unsure;
    public Term Term;
    public int RetroYears;

    /// <summary>The record at hand, of the list that is being gone through: its number, and its slots.</summary>
    public int Record;
    public Number[]? Item;

    /// <summary>That of the risk at hand, after any rounding.</summary>
    public Number Exposure;

    /// <summary>What the adjustment at hand starts from; and the contract's premium, once that is known.</summary>
    public PassValue Amount;
    public decimal Premium;

    /// <summary>Tells this run's kept values from those of others. Zero until it keeps one.</summary>
    public long Stamp;

    /// <summary>Those of the contract's keys, and of the record at hand.</summary>
    public Marks Marks;

    // A number, since storing a reference through a ref costs a write barrier for every risk.
    private int _riskNumber;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run(ContractValues values, Outcome[]? outcomes = null, List<Step>? steps = null)
    {
        Values = values;
        Outcomes = outcomes;
        Steps = steps;
        Tariff = values.Tariff;
        Slots = values.Slots;
        Term = values.PricedTerm;
        if (Tariff.Retro is not null && values.Retro?.TryCountYears(Term, out RetroYears) == false)
        {
            Fail(new Fault.RetroDoesNotFit());
        }

        if (Tariff.SlotKeys.Length + Tariff.WorkedOutKeys.Length > 0)
        {
            Marking.MarkContract(ref this);
        }
    }

    /// <summary>The risk being priced; null for the contract as a whole.</summary>
    public Risk? Risk
    {
        readonly get => _riskNumber == 0 ? null : Tariff.Risks[_riskNumber - 1];
        set => _riskNumber = value is null ? 0 : value.Index + 1;
    }

    /// <summary>A constant null in the quick passes, so that the JIT drops their worksheet code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly List<Step>? StepsOf<T>() => typeof(T) == typeof(Fraction) ? Steps : null;

    /// <summary>Whether to report a fault in a figure: only the exact pass knows it, and after another fault it may rest on a stand-in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ShouldReport<T>()
    {
        Unsure = true;
        return typeof(T) == typeof(Fraction) && Faults is null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fail(Fault fault)
    {
        Unsure = true;
        Faults ??= [];
        if (Faults.Count < MaxFaults)
        {
            Faults.Add(fault);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(Condition condition) => condition.Bits != 0 ? Marks.Pass(condition.Bits) : Conditions.Pass(condition.Alternatives, ref this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Insures(Risk risk) => Slots[risk.Slot].IsGiven || (!risk.HasSum && Holds(risk.When));

    /// <summary>Whether a factor's risks and condition let it apply to the risk at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(Factor factor) => (factor.Risks is null || factor.Risks[_riskNumber - 1]) && Holds(factor.When);
}
