using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TariffKit.CompilerServices;

/// <summary>The values of a contract or a record. Every setter, typed or by path, ends here.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class SlotValues
{
    private readonly QuickCheck[] _checks;

    // The same array as Slots, or empty while a quote shares that. A contract that is priced once is then never copied.
    private Number[] _writable;

    internal SlotValues(Layout layout, Number[] slots) => (Layout, Slots, _writable, _checks) = (layout, slots, slots, layout.Checks);

    private protected SlotValues(SlotValues shared)
    {
        (Layout, Slots, _checks) = (shared.Layout, shared.Slots, shared._checks);
        _writable = shared._writable = [];
    }

    internal Layout Layout { get; }

    /// <summary>For reading only.</summary>
    internal Number[] Slots { get; private set; }

    private protected Number[] Writable => _writable.Length > 0 ? _writable : Unshare();

    public decimal? GetNumber(int slot) => Slots[slot].OrNull;

    public int? GetInteger(int slot) => (int?)GetNumber(slot);

    public bool? GetBoolean(int slot) => GetNumber(slot) is decimal value ? value != 0 : null;

    public DateTime? GetDate(int slot) => GetInteger(slot) is int day ? Term.DayOf(day) : null;

    /// <summary>A required value is missing only from a contract that was created by name.</summary>
    public T Required<T>(int slot, T? value)
        where T : struct => value ?? throw new TariffException(Checks.Missing(Layout.Fields[slot].Path, Layout.Fields[slot]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetNumber(int slot, decimal? value)
    {
        if (value is not decimal given)
        {
            Writable[slot] = default;
        }
        else if (!TrySetQuickly(slot, given))
        {
            SetSlowly(slot, given);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetBoolean(int slot, bool? value) => SetNumber(slot, value is bool given ? (given ? 1 : 0) : null);

    public void SetDate(int slot, DateTime? value) => SetNumber(slot, value is DateTime day ? Term.NumberOf(day) : null);

    /// <summary>Returns the fault, if any, and then changes nothing.</summary>
    internal TariffError? TrySet(int slot, decimal value) => TrySetQuickly(slot, value) ? null : TrySetSlowly(slot, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySetQuickly(int slot, decimal value)
    {
        // A sign, or a scale with no check, shows in the flags.
        var parts = DecimalParts.Of(value);
        Number[] slots = _writable;
        if ((uint)slot >= (uint)slots.Length || ((uint)(parts.Flags & ~((QuickCheck.Scales - 1) << 16)) | parts.High) != 0)
        {
            return false;
        }

        ref readonly QuickCheck check = ref _checks[(slot * QuickCheck.Scales) + (parts.Flags >> 16)];
        if (!check.Takes(parts.Low))
        {
            return false;
        }

        slots[slot] = new Number(parts, check.Approximate(parts.Low));
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SetSlowly(int slot, decimal value) => Errors.ThrowIf(TrySetSlowly(slot, value));

    private TariffError? TrySetSlowly(int slot, decimal value)
    {
        Field field = Layout.Fields[slot];
        TariffError? error = field.Check(field.Path, value);
        if (error is null)
        {
            Writable[slot] = new Number(value);
        }

        return error;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Number[] Unshare() => _writable = Slots = [.. Slots];
}
