namespace TariffKit.Model;

/// <summary>
/// A quick look that most sound contracts pass, and no contract that breaks a rule which it covers. It refuses nothing:
/// a contract that does not pass gets every check.
/// </summary>
/// <param name="Refusals">The alternatives that must fail.</param>
/// <param name="Fields">The inputs that are always required, and have a flat corridor, or have none and are no keys.</param>
/// <param name="Lists">Those whose condition has bits.</param>
/// <param name="Rest">What is left to check in a contract that passes.</param>
internal sealed record Screen(ulong Refusals, ScreenedField[] Fields, ScreenedList[] Lists, Checklist Rest);

/// <summary>A required input, with the grid of its corridor if it has one.</summary>
internal readonly record struct ScreenedField(int Slot, Grid Corridor);

/// <summary>A list, and the bits of its condition. Each record must be clear of some refusals, and fill the required slots that those do not read.</summary>
internal sealed record ScreenedList(Field Field, ulong Bits, int[] RequiredSlots, Clearance[] Clearances);

/// <summary>A flat formula, and a range of its values in which a refusal cannot hold.</summary>
internal sealed record Clearance(FlatLink[] Formula, Estimate.Interior Range);
