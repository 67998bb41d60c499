namespace TariffKit.Tool.Runtime;

internal static class EditionDates
{
    /// <summary>Makes a tariff price contracts whatever their start. Returns whether it had dates.</summary>
    public static bool Lift(Tariff tariff)
    {
        if (tariff.Edition is not { HasDates: true } edition)
        {
            return false;
        }

        tariff.Plan.Definition.Edition = new TariffEdition(edition.Family, edition.Id, null, null);
        return true;
    }
}
