using System.ComponentModel;

namespace TariffKit;

/// <summary>One record of a list input, such as a driver: the base of every generated record class.</summary>
public abstract class TariffRecord
{
    /// <summary>For generated classes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TariffRecord(SlotValues values) => Values = values;

    /// <summary>For generated classes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal SlotValues Values { get; }

    /// <summary>Whether both objects stand for the one record, so that a change to either shows in both.</summary>
    public sealed override bool Equals(object? obj) => obj is TariffRecord other && other.Values.Slots == Values.Slots;

    /// <inheritdoc/>
    public sealed override int GetHashCode() => Values.Slots.GetHashCode();

    /// <summary>The values given, for debuggers and logs.</summary>
    public override string ToString() => GivenValues.Show(GetType().Name, GivenValues.OfRecord(Values));
}
