using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Forms;

/// <summary>One contract's share of a form or query.</summary>
internal sealed class ContractForm
{
    private readonly RequestShape _shape;
    private readonly string _prefix;
    private readonly List<TariffError> _strays = [];
    private Likeness? _likeness;

    public ContractForm(Tariff tariff, string prefix, IEnumerable<PostedField> fields, IOtherFields others)
    {
        _shape = RequestShape.Of(tariff);
        _prefix = prefix;
        List<PostedField> own = [];
        foreach (PostedField field in fields)
        {
            string? name = FieldName.After(prefix, field.Name);
            if (name is not null && IsOwn(name, others))
            {
                own.Add(field with { Name = name });
            }
            else if (name is null && IsStray(field.Name, others))
            {
                _strays.Add(Faults.Of(FieldName.Shallow(field.Name), TariffErrorCodes.UnknownField, Texts.OutsidePrefix(prefix)));
            }
        }

        IsEmpty = own.Count == 0 && _strays.Count == 0;
        Values = new FormReader(_shape).Read(own);
    }

    public bool IsEmpty { get; }

    public FormValues Values { get; }

    /// <summary>The full name of the control that an error belongs under.</summary>
    public string NameOf(TariffError error) =>
        _strays.Contains(error) ? error.Field : FieldName.Join(_prefix, Values.Names.Of(error.Field));

    /// <summary>A new contract, or null if any field is faulty.</summary>
    public TariffContract? Create(out IReadOnlyList<TariffError> errors)
    {
        // No field takes a bare object, so the tariff counts it as faulty, and keeps quiet about what follows from its absence.
        _shape.Tariff.TryCreateContract(
            Values.All.Select(value => KeyValuePair.Create(value.Path, value.Fault is null ? value.Value : new object())),
            out TariffContract? contract,
            out IReadOnlyList<TariffError> refusals);
        errors = WithOwnFaults(refusals);
        return errors.Count == 0 ? contract : null;
    }

    /// <summary>Sets the form's fields in a contract and leaves its others; or changes nothing and gives null, if any is faulty.</summary>
    public TariffContract? Update(TariffContract contract, out IReadOnlyList<TariffError> errors)
    {
        TariffContract trial = contract.Clone();
        errors = WithOwnFaults(ApplyTo(trial));

        // Reading it back finds half a term, or a record without a required field.
        if (errors.Count > 0 || !_shape.Tariff.TryParseRequest(trial.ToJson(), out _, out errors))
        {
            return null;
        }

        ApplyTo(contract);
        return contract;
    }

    private List<TariffError> ApplyTo(TariffContract contract)
    {
        List<TariffError> errors = [];
        IEnumerable<FieldValue> parts = Values.All.Where(value => value.Value is not null || !Values.Wholes.Contains(value.Path));
        foreach (FieldValue value in Values.Wholes.Select(path => new FieldValue(path, null)).Concat(parts))
        {
            if (!contract.TrySet(value.Path, value.Value, out TariffError? error))
            {
                errors.Add(error);
            }
        }

        return errors;
    }

    private List<TariffError> WithOwnFaults(IEnumerable<TariffError> refusals)
    {
        TariffError[] faults = [.. Values.All.Select(value => value.Fault).OfType<TariffError>()];
        var faulty = faults.Select(fault => fault.Field).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [.. _strays, .. faults, .. refusals.Where(error => !faulty.Contains(error.Field)).DistinctBy(error => error.ToString())];
    }

    private bool IsOwn(string name, IOtherFields others) =>
        _prefix.Length > 0 || FormReader.FindPlain(_shape, FieldName.Words(name)) is not null || IsStray(name, others);

    private bool IsStray(string name, IOtherFields others)
    {
        if (others.IsLeftToAnotherContract(name) || others.IsTakenByApp(name))
        {
            return false;
        }

        // The words shared with the prefix say nothing: a model called Input is not a misspelt "inputs".
        string[] words = FieldName.Words(name);
        int shared = FieldName.Words(_prefix).Zip(words[..^1]).TakeWhile(pair => ContractClass.Names(pair.First, pair.Second)).Count();
        _likeness ??= new Likeness(_shape.Tariff);
        return _likeness.IsLikeAField(words[shared..]);
    }
}
