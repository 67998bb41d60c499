namespace TariffKit.Tool.Cells;

/// <summary>What a header says of its column's cells, beside their field.</summary>
/// <param name="Scale">1,000 for sums that are given in thousands.</param>
/// <param name="NamesCoefficient">It is headed as a coefficient, like "K12", where 1 may mean "not applied".</param>
internal sealed record ColumnMeaning(decimal Scale = 1, bool NamesCoefficient = false)
{
    public static ColumnMeaning Plain { get; } = new();
}
