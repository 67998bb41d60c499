namespace TariffKit;

/// <summary>One value of a choice field. Immutable.</summary>
public sealed class TariffChoice
{
    internal TariffChoice(string id, LocalizedText title) => (Id, Title) = (id, title);

    /// <summary>What a request says.</summary>
    public string Id { get; }

    /// <summary>What a person reads.</summary>
    public LocalizedText Title { get; }
}
