namespace TariffKit;

/// <summary>A priced contract, with the way to its premium. Immutable and safe to share between threads.</summary>
public sealed partial class Quote
{
    private readonly ContractValues? _values;
    private IQuoteContent? _content;

    /// <summary>A new quote. The values are its own copy.</summary>
    internal Quote(decimal premium, ContractValues values) => (Premium, _values) = (premium, values);

    internal Quote(IQuoteContent stored) => (Premium, _content) = (stored.Premium, stored);

    /// <summary>The contract's premium.</summary>
    public decimal Premium { get; }

    /// <summary>The taxes and fees that are due beside the premium, in the spec's order; most often empty.</summary>
    public IReadOnlyList<QuoteCharge> Charges => Content.Charges ?? [];

    /// <summary>What is to be paid: the premium and the charges.</summary>
    public decimal Total => Content.Total;

    /// <summary>The three-letter code of the currency.</summary>
    public string Currency => Content.Heading.Currency;

    /// <summary>The <see cref="Tariff.Name"/> of the tariff that priced it.</summary>
    public string TariffName => Content.Heading.Name;

    /// <summary>The <see cref="Tariff.Title"/> of the tariff that priced it.</summary>
    public LocalizedText TariffTitle => Content.Heading.Title;

    /// <summary>The <see cref="TariffEdition.Id"/> of the tariff that priced it, if it has one.</summary>
    public string? Edition => Content.Heading.Edition;

    /// <summary>The <see cref="Tariff.Fingerprint"/> of the tariff that priced it.</summary>
    public string Fingerprint => Content.Heading.Fingerprint;

    /// <summary>The term that was priced.</summary>
    public Term Term => Content.Heading.Term;

    /// <summary>The lines at the head of the worksheet: the term first, and then each input as it was priced.</summary>
    public IReadOnlyList<LocalizedText> Details => Content.Details;

    /// <summary>The insured risks, in the spec's order.</summary>
    public IReadOnlyList<RiskQuote> Risks => Content.Risks;

    /// <summary>What deserves a second look; most often empty.</summary>
    public IReadOnlyList<QuoteWarning> Warnings => Content.Warnings;

    /// <summary>The named values that pricing read, each with its working.</summary>
    public IReadOnlyList<QuoteStep> Values => Content.NamedValues;

    /// <summary>The way from the risks' premiums to the contract's, and on through any charges to the total.</summary>
    public IReadOnlyList<QuoteStep> Steps => Content.Steps;

    internal IQuoteContent Content => _content ?? Once.Keep(ref _content, new LiveQuote(Premium, _values!));

    /// <summary>The worksheet, as plain text.</summary>
    public string Explain(TariffLanguage language = TariffLanguage.English) => Worksheet.Of(Content, language);

    /// <summary>The worksheet, in Russian for a Russian culture and in English for any other.</summary>
    public string Explain(CultureInfo culture) => Explain(LocalizedText.LanguageOf(culture));

    /// <summary>The premium and its currency.</summary>
    public override string ToString() => Phrase.Neutral("{0} {1}", Premium, Currency).English;
}
