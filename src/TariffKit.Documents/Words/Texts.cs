namespace TariffKit.Documents.Words;

/// <summary>
/// What a language must supply; <see cref="English"/> and <see cref="Russian"/> are the tables. {0} is a part that
/// <see cref="Wording.Fill"/> fills in.
/// </summary>
internal sealed class Texts
{
    // The language itself
    public required string Tag { get; init; }
    public required string DatePattern { get; init; }
    public required string DecimalMark { get; init; }
    public required string GroupMark { get; init; }

    /// <summary>Which of a noun's forms, written "day|days", goes with a count.</summary>
    public required Func<long, int> PluralForm { get; init; }

    // Amounts in words
    public required Dictionary<string, CurrencyName> Currencies { get; init; }
    public required string WithMinorUnits { get; init; }
    public required string WithFraction { get; init; }

    /// <summary>21 in the feminine, by which to tell that Humanizer speaks this language.</summary>
    public required string TwentyOne { get; init; }

    // The head
    public required string Annex { get; init; }
    public required string ToContract { get; init; }
    public required string QuoteTitle { get; init; }
    public required string ChangeTitle { get; init; }
    public required string RefundTitle { get; init; }
    public required string Insurer { get; init; }
    public required string Policyholder { get; init; }

    // Sections
    public required string Terms { get; init; }
    public required string TermsAfterChange { get; init; }
    public required string Values { get; init; }
    public required string Risks { get; init; }
    public required string Factors { get; init; }
    public required string RiskWorking { get; init; }
    public required string ContractWorking { get; init; }
    public required string ChangeFrom { get; init; }
    public required string CoverEnds { get; init; }
    public required string EndsBeforeCover { get; init; }
    public required string Warnings { get; init; }

    // Tables
    public required string Number { get; init; }
    public required string Risk { get; init; }
    public required string SumInsured { get; init; }
    public required string BaseRate { get; init; }
    public required string BasePremium { get; init; }
    public required string Coefficients { get; init; }
    public required string Rate { get; init; }
    public required string Premium { get; init; }
    public required string Total { get; init; }
    public required string Factor { get; init; }
    public required string Item { get; init; }
    public required string Allowed { get; init; }
    public required string Value { get; init; }
    public required string Reason { get; init; }
    public required string SetByTariff { get; init; }
    public required string ForRisk { get; init; }
    public required string ForRisks { get; init; }
    public required string SeeWorking { get; init; }
    public required string Unrounded { get; init; }

    // Notes under tables
    public required string RateFormula { get; init; }
    public required string AmountFormula { get; init; }
    public required string ExactRate { get; init; }
    public required string Decimals { get; init; }
    public required string RiskRounding { get; init; }
    public required string CutShort { get; init; }
    public required string ChargesLeftOut { get; init; }

    // The close
    public required string TotalToPay { get; init; }
    public required string AdditionalPremium { get; init; }
    public required string ReturnedPremium { get; init; }
    public required string InWords { get; init; }
    public required string Tariff { get; init; }
    public required string TariffBefore { get; init; }
    public required string Edition { get; init; }
    public required string Signatory { get; init; }
    public required string Signature { get; init; }
}
