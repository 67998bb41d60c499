using System.Diagnostics.CodeAnalysis;

namespace TariffKit;

/// <summary>
/// A product's description of itself, and the way to its contracts without naming their class.
/// Immutable and safe to share between threads.
/// </summary>
public sealed partial class Tariff
{
    private readonly ContractClass _class;

    internal Tariff(Plan plan, ContractClass contractClass) => (Plan, _class) = (plan, contractClass);

    /// <summary>The name of its class.</summary>
    public string Name => Plan.Definition.Name;

    /// <summary>Its title, or its name when the spec gives none.</summary>
    public LocalizedText Title => Layout.TitleOf(Plan.Definition, Name);

    /// <summary>The document that it was written from, if the spec says.</summary>
    public LocalizedText? Source => Plan.Definition.Source;

    /// <summary>The spec's remark on it, if any.</summary>
    public LocalizedText? Note => Plan.Definition.Note;

    /// <summary>The three-letter code of its currency.</summary>
    public string Currency => Plan.Definition.Currency;

    /// <summary>Which edition it is. Null when the spec does not say.</summary>
    public TariffEdition? Edition => Plan.Definition.Edition;

    /// <summary>A hash that changes with any figure or rule, and not with layout, comments, titles or examples.</summary>
    public string Fingerprint => Plan.Definition.Fingerprint;

    /// <summary>Its risks, in the spec's order.</summary>
    public IReadOnlyList<TariffItem> Risks => Array.ConvertAll(Plan.Definition.Risks, risk => Item(risk.Field));

    /// <summary>Its factors, in the spec's order, with those that the tariff sets itself.</summary>
    public IReadOnlyList<TariffItem> Factors => Array.ConvertAll(Plan.Definition.Factors, factor => Item(factor.Field));

    /// <summary>All that a request can set: sums insured, inputs, term, retro, factors, additional factors and reasons.</summary>
    public IReadOnlyList<TariffField> Fields => Plan.Paths.Fields;

    internal Plan Plan { get; }

    /// <summary>An empty contract, to fill in by path. Its required inputs are checked when it is priced.</summary>
    public TariffContract CreateContract() => _class.Create();

    /// <summary>
    /// Makes a contract from paths and their values, as a form posts them; see <see cref="TariffContract.Set"/>. Blank text is "not given".
    /// If any field is faulty, the errors list every fault, with those that pricing the rest finds.
    /// </summary>
    public bool TryCreateContract(IEnumerable<KeyValuePair<string, object?>> fields, [NotNullWhen(true)] out TariffContract? contract, out IReadOnlyList<TariffError> errors)
    {
        var request = new RequestReader(CreateContract());
        foreach (KeyValuePair<string, object?> field in fields ?? throw new ArgumentNullException(nameof(fields)))
        {
            request.Read(field.Key ?? "", field.Value is string text && string.IsNullOrWhiteSpace(text) ? null : field.Value);
        }

        return request.TryFinish(out contract, out errors);
    }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    private static TariffItem Item(TariffField field) => new(field.Id, field.Title, field.Origin) { RiskTitles = field.RiskTitles };
}
