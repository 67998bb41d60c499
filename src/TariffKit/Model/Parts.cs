namespace TariffKit.Model;

/// <param name="Field">What it takes.</param>
/// <param name="When">Where it applies.</param>
/// <param name="Corridor">Narrower ranges that depend on other fields.</param>
internal readonly record struct Input(Field Field, Condition When, Table? Corridor);

/// <summary>A risk. Its base is a rate on the sum insured or on an exposure, or else an amount.</summary>
internal sealed class Risk(int index, Field sum, Figure figure, Key? exposure, bool isRate, Rounding? rounding, Key? sumFrom)
{
    public int Index { get; } = index;
    public Field Field { get; } = sum;
    public int Slot { get; } = sum.Slot;
    public Figure Base { get; } = figure;
    public bool IsRate { get; } = isRate;

    /// <summary>What the rate is charged on, or what is rounded for an amount. Null for an amount alone.</summary>
    public Key? Exposure { get; } = exposure;
    public Rounding? ExposureRounding { get; } = rounding;

    /// <summary>What gives its sum insured, when the contract does not.</summary>
    public Key? SumFrom { get; } = sumFrom;

    /// <summary>Whether the rate is a plain number, on the sum insured as given.</summary>
    public bool IsPlain { get; } = isRate && figure.Constant.IsGiven && exposure is { Kind: KeyKind.OwnSum } && rounding is null && sumFrom is null;

    /// <summary>Whether the contract gives its sum.</summary>
    public required bool HasSum { get; init; }
    public bool IsOnSum => HasSum || SumFrom is not null;

    /// <summary>Whether the spec names the exposure, and so the worksheet does.</summary>
    public required bool NamesExposure { get; init; }
    public required Number Per { get; init; }
    public required Condition When { get; init; }
    public required Adjustment[] RateAdjustments { get; init; }
    public required Adjustment[] Adjustments { get; init; }
}

/// <summary>A factor. The underwriter gives a number, unless one of its four figures says otherwise.</summary>
internal sealed class Factor
{
    public required Field Field { get; init; }
    public required Condition When { get; init; }
    public required Table? Corridor { get; init; }
    public required Figure? Raise { get; init; }
    public required Figure? Lower { get; init; }
    public required Figure? On { get; init; }

    /// <summary>The value that the tariff applies itself.</summary>
    public required Figure? Value { get; init; }

    /// <summary>By a risk's index, whether it applies to that risk. Null for all.</summary>
    public required bool[]? Risks { get; init; }
    public required string? Group { get; init; }

    /// <summary>Whether it can differ from one risk of a contract to the next.</summary>
    public required bool VariesByRisk { get; init; }

    /// <summary>Whether an adjustment applies it, and so the resulting coefficient leaves it out.</summary>
    public required bool IsLate { get; init; }
    public required bool NeedsReason { get; init; }

    /// <summary>Its numbers, if it is the same for every risk, and marks alone settle it.</summary>
    public required QuickTable? Quick { get; init; }

    /// <summary>Whether it multiplies the resulting coefficient by itself.</summary>
    public bool IsInProduct => Group is null && !IsLate;
    public bool IsNumber => (Value ?? On ?? Raise ?? Lower) is null;

    /// <summary>A number that multiplies every risk whenever it is given, so that no rule needs asking.</summary>
    public bool IsFree => IsNumber && Corridor is null && When.IsAlways && Risks is null && IsInProduct && !Field.IsRequired;
}

/// <summary>A least and a greatest value: of the resulting coefficient, or of the total of the group with this id.</summary>
internal sealed record Bounds(Label Label, string? Group, Figure? Min, Figure? Max, bool Refuses)
{
    /// <summary>What they allow, when that is the same for every contract.</summary>
    public ValueSet? Fixed { get; } = Min is null or ConstantFigure && Max is null or ConstantFigure
        ? ValueSet.Between(DecimalText.Trim(Min?.Constant.Exact ?? decimal.MinValue), DecimalText.Trim(Max?.Constant.Exact ?? decimal.MaxValue))
        : null;

    /// <summary>Whether they are two plain numbers, and refuse nothing.</summary>
    public bool AlwaysHold { get; } = Min is ConstantFigure && Max is ConstantFigure && !Refuses;
}

/// <summary>Credits and debits that add up. The coefficient is 1 plus their bounded total.</summary>
internal sealed record Group(Bounds Bounds, Factor[] Members, bool IsLate);

/// <summary>One step applied to a rate, a risk's premium or the contract's. It has a figure, a rounding, or a factor or group to apply.</summary>
internal sealed record Adjustment(Label Label, Condition When, AdjustmentKind Kind, Figure? Figure, Rounding? Rounding, Key? Applied);

/// <summary>A refusal, or a warning with its code: a condition, and the key that the message points at. Over a list, it is tried on each record.</summary>
internal sealed record Trigger(Label Label, Condition When, Key Key, LocalizedText Message, Field? List, string? Code)
{
    public bool NeedsRisk { get; } = Key.NeedsRisk || When.Reads(key => key.NeedsRisk);
}

/// <summary>A named figure or class.</summary>
/// <param name="Key">What reads it.</param>
/// <param name="Figure">For a class, the number of its choice.</param>
/// <param name="Source">The first key that it reads, for an error to point at.</param>
/// <param name="IsKept">Whether it reads more than plain inputs, and so is worked out apart, and kept.</param>
internal sealed record NamedValue(Key Key, Figure Figure, Key? Source, bool IsKept);

/// <summary>A tax or fee apart from the premium.</summary>
internal sealed record Charge(Field Field, Condition When, Figure Amount, Rounding Rounding);
