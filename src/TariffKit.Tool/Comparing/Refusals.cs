namespace TariffKit.Tool.Comparing;

/// <summary>Which editions refuse a contract, in the order of a report's columns.</summary>
internal enum RefusedBy
{
    New,
    Old,
    Both,
}

/// <summary>Counts refused contracts.</summary>
internal sealed class Refusals
{
    /// <summary>By <see cref="RefusedBy"/>.</summary>
    public long[] Counts { get; } = new long[3];

    public long Total => Counts.Sum();

    public void Add(RefusedBy editions) => Counts[(int)editions]++;
}
