using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace TariffKit;

/// <summary>
/// A contract to price: the base of every generated class. Any number of threads may price or read one,
/// as long as none is changing it.
/// </summary>
public abstract partial class TariffContract
{
    private readonly Tariff _tariff;

    /// <summary>For generated classes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TariffContract(Tariff tariff) => (_tariff, Values) = (tariff, new ContractValues(tariff.Type));

    /// <summary>How long cover runs. Null is 12 months.</summary>
    /// <exception cref="TariffException">The tariff does not offer the term.</exception>
    public Term? Term
    {
        get => Values.Term;
        set => Values.Term = value;
    }

    /// <summary>For generated classes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal ContractValues Values { get; }

    /// <summary>The tariff that prices this contract.</summary>
    public Tariff GetTariff() => _tariff;

    /// <summary>Prices the contract. Later changes to it leave the quote as it is.</summary>
    /// <exception cref="TariffException">The tariff refuses the contract.</exception>
    public Quote Calculate() => new(CalculatePremium(), new ContractValues(Values));

    /// <summary>The premium of <see cref="Calculate"/>, without building a quote, and so as a rule without allocating.</summary>
    /// <exception cref="TariffException">The tariff refuses the contract.</exception>
    public decimal CalculatePremium()
    {
        decimal premium = Pricer.Price(Values, null, out List<Fault>? faults);
        return faults is null ? premium : throw Refusal(faults);
    }

    /// <summary>Prices the contract, or gives every reason why the tariff refuses it.</summary>
    public bool TryCalculate([NotNullWhen(true)] out Quote? quote, out IReadOnlyList<TariffError> errors)
    {
        decimal premium = Pricer.Price(Values, null, out List<Fault>? faults);
        quote = faults is null ? new Quote(premium, new ContractValues(Values)) : null;
        errors = FaultText.Of(faults, Values);
        return faults is null;
    }

    /// <summary>Sets a field by its path, in any letter case, with the checks of its typed setter. Null clears it.</summary>
    /// <param name="path">Such as <c>factors.territory</c>, <c>term.start</c> or <c>inputs.drivers.0.age</c>.</param>
    /// <param name="value">A number, boolean, date or enum, or its invariant text: <c>1.2</c>, <c>true</c>, <c>2027-01-15</c>, <c>raise</c>.</param>
    /// <exception cref="TariffException">The path or the value is refused; the contract stays as it was.</exception>
    public void Set(string path, object? value) => Errors.ThrowIf(TrySet(path, value, out TariffError? error) ? null : error);

    /// <summary>Like <see cref="Set"/>, but gives the fault as a value.</summary>
    public bool TrySet(string path, object? value, [NotNullWhen(false)] out TariffError? error)
    {
        error = Values.Type.Paths.Resolve(path ?? "", out FieldPath? field) ?? field!.Set(Values, value);
        return error is null;
    }

    /// <summary>
    /// The value given for a field: a decimal, int, bool, DateTime, or a string for text and for a choice's id.
    /// For a list, its count. Null when it is not given.
    /// </summary>
    /// <exception cref="TariffException">The tariff has no such field.</exception>
    public object? Get(string path) =>
        Values.Type.Paths.Resolve(path ?? "", out FieldPath? field) is { } error ? throw new TariffException(error) : field!.Get(Values);

    /// <summary>The tariff's name and the values given, for debuggers and logs. Long ones are cut short.</summary>
    public override string ToString() => GivenValues.Show(_tariff.Name, GivenValues.Of(Values));

    private TariffException Refusal(List<Fault> faults) => new(FaultText.Of(faults, Values));
}
