using System.Collections;

namespace TariffKit;

/// <summary>The records of a list input, up to 1,000. The tariff's own rule on their number waits for pricing.</summary>
/// <typeparam name="TRecord">The generated record class.</typeparam>
public sealed class RecordList<TRecord> : IReadOnlyList<TRecord>
    where TRecord : TariffRecord
{
    private readonly Field _field;
    private readonly Records _records;
    private readonly Func<SlotValues, TRecord> _wrap;

    internal RecordList(Field field, Records records, Func<SlotValues, TRecord> wrap) => (_field, _records, _wrap) = (field, records, wrap);

    /// <inheritdoc/>
    public int Count => _records.Count;

    /// <inheritdoc/>
    public TRecord this[int index] => _wrap(_records.ValuesAt(index));

    /// <summary>Adds a record. Later changes to it show in the contract.</summary>
    /// <exception cref="TariffException">The list is full.</exception>
    public void Add(TRecord record) => _records.Add(Count < Limits.Records
        ? (record ?? throw new ArgumentNullException(nameof(record))).Values.Slots
        : throw new TariffException(Errors.TooMuch(_field.Path, Limits.Records, Texts.Records)));

    /// <summary>Removes a record. False when it was not in the list.</summary>
    public bool Remove(TRecord record) => record is not null && _records.Remove(record.Values.Slots);

    /// <summary>Removes every record.</summary>
    public void Clear() => _records.Clear();

    /// <inheritdoc/>
    public IEnumerator<TRecord> GetEnumerator() => _records.Values.Select(_wrap).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
