namespace TariffKit.Documents.Words;

/// <summary>A currency in one language. A noun is written as its plural forms: "rouble|roubles".</summary>
internal sealed record CurrencyName(string Unit, string MinorUnit = "", int Decimals = 2)
{
    public bool IsFeminine { get; init; }

    /// <summary>What stands after figures, if that is not the currency's code.</summary>
    public string? Sign { get; init; }
}
