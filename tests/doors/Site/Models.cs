using System.ComponentModel.DataAnnotations;
using TariffKit;
using TariffKit.Fixtures;
using TariffKit.Products;

namespace Site;

/// <summary>A premium, and whatever else the action was given.</summary>
public sealed record Priced(decimal Premium, string? Other = null);

public sealed class Order
{
    public string? Territory { get; set; }

    public required EveryForm Contract { get; set; }
}

public sealed class Renewal
{
    public GeneralLiability Contract { get; } = new() { Factors = { Territory = 2m } };
}

public sealed record Portfolio(Dictionary<string, EveryForm> Contracts, GeneralLiability? Liability);

public sealed class Search
{
    public required TariffRequest<GeneralLiability> Request { get; set; }

    [StringLength(9)]
    public string? Industry { get; set; }
}

public sealed record Extension(Term Term, RetroPeriod? Retro);

public static class Insurer
{
    /// <summary>An app's own class, under a name that TariffKit has too.</summary>
    public sealed record Quote(string Number);
}
