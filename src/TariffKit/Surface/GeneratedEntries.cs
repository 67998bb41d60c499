namespace TariffKit.CompilerServices;

// The two calls of generated code that reach the surface, kept here so that their own layers need not know of it.
public sealed partial class TariffDefinition
{
    public Tariff Build<TContract>(Func<TContract> create)
        where TContract : TariffContract => new(Binding.Binder.Bind(this), new ContractClass<TContract>(_ => create()));
}

public sealed partial class ContractValues
{
    public static SlotValues NewRecord(Tariff tariff, int slot) => tariff.Type.Layout.NewRecord(slot);
}
