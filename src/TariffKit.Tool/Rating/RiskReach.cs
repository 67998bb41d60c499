using TariffKit.Model;

namespace TariffKit.Tool.Rating;

/// <summary>Tells the parts of a tariff that can differ from one risk of a contract to the next.</summary>
internal static class RiskReach
{
    public static bool Varies(Group group) => Varies(group.Bounds) || Array.Exists(group.Members, member => member.VariesByRisk);

    public static bool Varies(Bounds bounds) => Varies(bounds.Min) || Varies(bounds.Max);

    /// <summary>The resulting coefficient, before the clamp.</summary>
    public static bool CoefficientVaries(TariffModel tariff) =>
        tariff.VaryingFactors.Length > 0 || Array.Exists(tariff.Groups, group => !group.IsLate && Varies(group));

    private static bool Varies(Figure? figure) => figure switch
    {
        Name name => name.Key.NeedsRisk,
        Formula formula => Varies(formula.First) || formula.Links.Any(link => Varies(link.Operand)),
        Aggregate aggregate => Varies(aggregate.Figure),
        Rounded rounded => Varies(rounded.Figure),
        Table table =>
            table.Keys.Any(key => key.NeedsRisk) || Varies(table.Otherwise) || table.Rows.Any(row => Varies(row.Value) || Varies(row.Rate)),
        _ => false,
    };
}
