namespace TariffKit.Documents;

/// <summary>What a sheet says besides the calculation. A number, date or name that is not given is left as a line to fill in by pen.</summary>
public sealed class SheetOptions
{
    /// <summary>The most that <see cref="RateDecimals"/> can be.</summary>
    public const int MaxRateDecimals = 12;

    /// <summary>The language of words, numbers and dates. English by default, whatever the machine's culture.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is neither English nor Russian.</exception>
    public TariffLanguage Language
    {
        get;
        set => field = value is TariffLanguage.English or TariffLanguage.Russian
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Language), value, "Allowed English or Russian.");
    }

    /// <summary>A heading in place of the usual one, such as "Calculation of the premium".</summary>
    public string? Heading { get; set; }

    /// <summary>The sheet's number among the contract's annexes.</summary>
    public string? AnnexNumber { get; set; }

    /// <summary>The contract's number.</summary>
    public string? ContractNumber { get; set; }

    /// <summary>The day on which the contract is made. The time of day is not shown.</summary>
    public DateTime? ContractDate { get; set; }

    /// <summary>The insurer's name.</summary>
    public string? Insurer { get; set; }

    /// <summary>The policyholder's name.</summary>
    public string? Policyholder { get; set; }

    /// <summary>The position and name of the person who signs for the insurer.</summary>
    public string? InsurerSignatory { get; set; }

    /// <summary>The position and name of the person who signs for the policyholder.</summary>
    public string? PolicyholderSignatory { get; set; }

    /// <summary>
    /// The decimals to which final rates are shown, from 0 to <see cref="MaxRateDecimals"/>. It never changes a premium.
    /// By default there are enough, within that limit, for each sum insured × its rate to give its premium.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is outside that range.</exception>
    public int? RateDecimals
    {
        get;
        set => field = value is null or (>= 0 and <= MaxRateDecimals)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(RateDecimals), value, $"Allowed 0 to {MaxRateDecimals}.");
    }

    /// <summary>
    /// Whether to print the warnings that are meant for the underwriter too, such as a referral to head office.
    /// By default the sheet has only those that concern both parties.
    /// </summary>
    public bool ShowAllWarnings { get; set; }
}
