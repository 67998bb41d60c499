namespace TariffKit.Model;

/// <summary>A bound tariff: its names resolved, its tables indexed, and its parts sorted by the work that they need. Immutable.</summary>
internal sealed record TariffModel(Input[] Inputs, Risk[] Risks, Factor[] Factors, Group[] Groups, Trigger[] Refusals)
{
    public required string Name { get; init; }
    public required Label Label { get; init; }
    public required string Currency { get; init; }
    public required string Fingerprint { get; init; }
    public required TariffEdition? Edition { get; init; }

    /// <summary>By slot: inputs, then risks, then factors.</summary>
    public required Field[] Fields { get; init; }

    /// <summary>What each additional factor takes; null when there can be none.</summary>
    public required Field? Additional { get; init; }
    public required bool AdditionalNeedReasons { get; init; }
    public required TermRule[] Terms { get; init; }

    /// <summary>For a contract that meets no rule's condition.</summary>
    public required TermRule AnnualOnly { get; init; }
    public required TermOffer TermOffer { get; init; }
    public required RetroRule? Retro { get; init; }
    public required Bounds? Clamp { get; init; }
    public required bool ClampsTerm { get; init; }
    public required bool ClampsRetro { get; init; }
    public required Adjustment[] Adjustments { get; init; }
    public required Charge[] Charges { get; init; }
    public required Trigger[] Warnings { get; init; }

    /// <summary>By the slots of their keys' fields.</summary>
    public required NamedValue[] Values { get; init; }
    public required Rounding Rounding { get; init; }
    public required bool RoundsContractOnly { get; init; }

    /// <summary>The keys that conditions and small tables read.</summary>
    public required SortedKey[] SlotKeys { get; init; }
    public required SortedKey[] WorkedOutKeys { get; init; }

    /// <summary>The runs of slots whose factors are <see cref="Factor.IsFree"/>.</summary>
    public required (int Start, int Length)[] FreeSlots { get; init; }

    /// <summary>The factors that marks alone settle, in both forms.</summary>
    public Factor[] TabledFactors { get; } = Array.FindAll(Factors, IsTabled);
    public QuickTable[] QuickFactors { get; } = Array.ConvertAll(Array.FindAll(Factors, IsTabled), factor => factor.Quick!.Value);

    /// <summary>The other factors outside groups: those that are the same for every risk, and those that are not.</summary>
    public Factor[] SharedFactors { get; } =
        Array.FindAll(Factors, factor => factor is { IsFree: false, IsInProduct: true, VariesByRisk: false, Quick: null });
    public Factor[] VaryingFactors { get; } = Array.FindAll(Factors, IsVarying);
    public bool SharesAllFactors { get; } = Groups.Length == 0 && !Array.Exists(Factors, IsVarying);

    public required Checklist Checks { get; init; }
    public required Screen Screen { get; init; }

    public Factor[] FactorsWithReasons { get; } = Array.FindAll(Factors, factor => factor.NeedsReason);

    public Risk RiskOf(Field sum) => Risks[sum.Slot - Inputs.Length];

    public Factor FactorOf(Field field) => Factors[field.Slot - Inputs.Length - Risks.Length];

    public Factor? FindFactor(string id)
    {
        foreach (Factor factor in Factors)
        {
            if (factor.Field.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
            {
                return factor;
            }
        }

        return null;
    }

    private static bool IsTabled(Factor factor) => factor.Quick is not null;

    private static bool IsVarying(Factor factor) => factor is { IsInProduct: true, VariesByRisk: true };
}
