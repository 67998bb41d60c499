namespace TariffKit;

/// <summary>Which edition of a tariff a spec is, and when it is in force. Immutable.</summary>
public sealed class TariffEdition
{
    internal TariffEdition(string family, string id, DateTime? from, DateTime? until) => (Family, Id, From, Until) = (family, id, from, until);

    /// <summary>The name that all editions of the tariff share.</summary>
    public string Family { get; }

    /// <summary>The edition's own label, such as "2025".</summary>
    public string Id { get; }

    /// <summary>The first day on which a contract may start. Null for no bound.</summary>
    public DateTime? From { get; }

    /// <summary>The last day on which a contract may start. Null for no bound.</summary>
    public DateTime? Until { get; }

    internal bool HasDates => From is not null || Until is not null;

    internal bool IsInForce(DateTime date) => !(date.Date < From || date.Date > Until);

    internal LocalizedText DescribeDates() => (From, Until) switch
    {
        (_, null) => Texts.InForceFrom.With(From),
        (null, _) => Texts.InForceUntil.With(Until),
        _ => Texts.InForceBetween.With(From, Until),
    };
}
