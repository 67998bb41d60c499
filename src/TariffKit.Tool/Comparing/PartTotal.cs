namespace TariffKit.Tool.Comparing;

/// <summary>A risk or a charge, its place in each edition or -1, and its amounts so far.</summary>
internal sealed record PartTotal(string Id, LocalizedText Title, int OldIndex, int NewIndex)
{
    public Change Total { get; private set; }

    /// <summary>Those of either edition, matched by id.</summary>
    public static PartTotal[] Match(IReadOnlyList<TariffItem> old, IReadOnlyList<TariffItem> next) =>
    [
        .. next.Concat(old).DistinctBy(part => part.Id, StringComparer.OrdinalIgnoreCase)
            .Select(part => new PartTotal(part.Id, part.Title, IndexOf(old, part.Id), IndexOf(next, part.Id))),
    ];

    /// <summary>Adds one contract's amounts, and returns their change. Null when it has neither.</summary>
    public decimal? Add(decimal? before, decimal? after)
    {
        var change = new Change(before ?? 0, after ?? 0);
        Total = Total.Plus(change);
        return (before ?? after) is null ? null : change.Amount;
    }

    private static int IndexOf(IReadOnlyList<TariffItem> parts, string id) =>
        parts.ToList().FindIndex(part => part.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
}
