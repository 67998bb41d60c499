namespace TariffKit;

/// <summary>A risk, factor or field, as a tariff describes it. Immutable.</summary>
public class TariffItem
{
    internal TariffItem(string id, LocalizedText title, Described? origin) => (Id, Title, Origin) = (id, title, origin);

    /// <summary>Its id in the spec.</summary>
    public string Id { get; }

    /// <summary>Its title, or its id when the spec gives none.</summary>
    public LocalizedText Title { get; }

    /// <summary>Its place in the filed document, if the spec says.</summary>
    public LocalizedText? Source => Origin?.Source;

    /// <summary>The spec's remark on it, if any.</summary>
    public LocalizedText? Note => Origin?.Note;

    /// <summary>Other names that a book's column may have for it, such as the filed document's own. Most often empty.</summary>
    public IReadOnlyList<string> Aliases => Array.AsReadOnly(Origin?.Aliases ?? []);

    /// <summary>When it applies, in words. Null for always.</summary>
    public LocalizedText? Condition
    {
        get
        {
            LocalizedText? when = When?.Describe();
            LocalizedText? risks = RiskTitles is null ? null : Phrase.Of("this is insured: {0}", "застраховано: {0}", Phrase.Join(" or ", " или ", RiskTitles));
            return when is null || risks is null ? when ?? risks : Phrase.Of("{0}, and {1}", "{0} и {1}", risks, when);
        }
    }

    internal Described? Origin { get; }

    /// <summary>The risks that a factor is limited to.</summary>
    internal LocalizedText[]? RiskTitles { get; set; }

    internal Condition? When => Origin switch
    {
        InputDefinition input => input.When,
        RiskDefinition risk => risk.When,
        FactorDefinition factor => factor.When,
        _ => null,
    };
}
