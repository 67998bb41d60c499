namespace TariffKit;

/// <summary>What a tariff needs of its generated class, without reflection.</summary>
internal abstract partial class ContractClass
{
    public abstract TariffContract Create();
}

internal sealed partial class ContractClass<TContract>(Func<TContract> create) : ContractClass
    where TContract : TariffContract
{
    public override TariffContract Create() => create();
}
