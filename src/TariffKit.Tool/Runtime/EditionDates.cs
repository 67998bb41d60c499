namespace TariffKit.Tool.Runtime;

internal static class EditionDates
{
    /// <summary>The tariff for contracts of any start. It is the same one when it has no dates.</summary>
    public static Tariff Lift(Tariff tariff) => tariff.Edition is { HasDates: true } edition
        ? Tariff.Untyped(tariff.Model with { Edition = new TariffEdition(edition.Family, edition.Id, null, null) })
        : tariff;
}
