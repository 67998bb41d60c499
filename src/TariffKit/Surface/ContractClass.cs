namespace TariffKit;

/// <summary>What a tariff needs of its generated class, without reflection.</summary>
internal abstract partial class ContractClass
{
    public abstract TariffContract Create(Tariff tariff);
}

internal sealed partial class ContractClass<TContract>(Func<Tariff, TContract> create) : ContractClass
    where TContract : TariffContract
{
    public override TariffContract Create(Tariff tariff) => create(tariff);
}
