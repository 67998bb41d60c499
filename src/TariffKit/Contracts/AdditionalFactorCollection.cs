using System.Collections;

namespace TariffKit;

/// <summary>Coefficients that the insurer names for one contract, in the order added. Names ignore letter case.</summary>
public sealed class AdditionalFactorCollection : IReadOnlyCollection<KeyValuePair<string, decimal>>
{
    private readonly ContractValues _owner;

    internal AdditionalFactorCollection(ContractValues owner) => _owner = owner;

    /// <inheritdoc/>
    public int Count => Items.Count;

    internal List<(string Name, Number Value)> Items { get; } = [];

    /// <summary>The factor of this name; null when there is none. Setting null removes it and its reason.</summary>
    /// <exception cref="TariffException">The name or the value is refused.</exception>
    public decimal? this[string name]
    {
        get => IndexOf(name) is int index and >= 0 ? Items[index].Value.Exact : null;
        set => Errors.ThrowIf(TrySet(name, value));
    }

    /// <summary>Adds a factor, with the underwriter's reason if one is given.</summary>
    /// <exception cref="TariffException">The name is taken, or the name, value or reason is refused.</exception>
    public void Add(string name, decimal value, string? reason = null)
    {
        Errors.ThrowIf(IndexOf(name) >= 0 ? Errors.Duplicate(PathOf(name)) : TrySet(name, value));
        if (reason is not null && _owner.TrySetReason(name.Trim(), reason) is { } error)
        {
            Items.RemoveAt(Items.Count - 1);
            Errors.ThrowIf(error);
        }
    }

    /// <summary>Removes a factor and its reason. False when there was none.</summary>
    public bool Remove(string name)
    {
        int index = IndexOf(name);
        if (index >= 0)
        {
            _owner.SetReason(Items[index].Name, null);
            Items.RemoveAt(index);
        }

        return index >= 0;
    }

    /// <summary>Removes every factor and its reason.</summary>
    public void Clear()
    {
        Items.ForEach(item => _owner.SetReason(item.Name, null));
        Items.Clear();
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, decimal>> GetEnumerator() =>
        Items.Select(item => new KeyValuePair<string, decimal>(item.Name, item.Value.Exact)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static bool IsName(string name) => name.Length is > 0 and <= Limits.NameLength && Phrase.OneLine(name) == name;

    internal int IndexOf(string? name)
    {
        name = name?.Trim();
        int index = Items.Count - 1;
        while (index >= 0 && !string.Equals(Items[index].Name, name, StringComparison.OrdinalIgnoreCase))
        {
            index--;
        }

        return index;
    }

    internal TariffError? TrySet(string? name, decimal? value)
    {
        name = name?.Trim() ?? "";
        int index = IndexOf(name);
        if (value is not decimal given)
        {
            Remove(name);
            return null;
        }

        TariffError? error = CheckName(name, isNew: index < 0) ?? _owner.Tariff.Additional!.Check(PathOf(name), given);
        if (error is null && index < 0)
        {
            Items.Add((name, new Number(given)));
        }
        else if (error is null)
        {
            Items[index] = (Items[index].Name, new Number(given));
        }

        return error;
    }

    internal AdditionalFactorCollection CopyFor(ContractValues owner)
    {
        var copy = new AdditionalFactorCollection(owner);
        copy.Items.AddRange(Items);
        return copy;
    }

    private static string PathOf(string name) => "additionalFactors." + (IsName(name) ? name : Phrase.Excerpt(name));

    private TariffError? CheckName(string name, bool isNew)
    {
        // Under a filed factor's id, a value would pass for that factor while escaping its range.
        if (!IsName(name) || _owner.Tariff.FindFactor(name) is not null)
        {
            string shown = Phrase.Excerpt(name);
            return new TariffError(PathOf(name), TariffErrorCodes.InvalidValue, Texts.BadName.With(shown, Limits.NameLength), shown);
        }

        return isNew && Count == Limits.AdditionalFactors ? Errors.TooMuch("additionalFactors", Limits.AdditionalFactors, Texts.Factors) : null;
    }
}
