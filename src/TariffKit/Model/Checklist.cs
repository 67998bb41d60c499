namespace TariffKit.Model;

/// <summary>The parts that some rule ties to other fields, each kind in the spec's order.</summary>
/// <param name="NeededInputs">Those that a typed contract has by construction: required ones, and lists, for their records' required fields.</param>
/// <param name="Inputs">Lists, and those with a condition or a corridor.</param>
/// <param name="Risks">Those whose sum is required, or has a condition.</param>
/// <param name="Factors">Those that are given, and not free.</param>
/// <param name="Refusals">The spec's own.</param>
internal sealed record Checklist(Field[] NeededInputs, Input[] Inputs, Risk[] Risks, Factor[] Factors, Trigger[] Refusals)
{
    public bool IsEmpty { get; } = NeededInputs.Length + Inputs.Length + Risks.Length + Factors.Length + Refusals.Length == 0;

    public static Checklist Of(Input[] inputs, Risk[] risks, Factor[] factors, Trigger[] refusals) => new(
        [.. inputs.Select(input => input.Field).Where(IsNeeded)],
        Array.FindAll(inputs, input => !input.When.IsAlways || input.Corridor is not null || input.Field.Type == TariffFieldType.List),
        Array.FindAll(risks, risk => risk.HasSum && (risk.Field.IsRequired || !risk.When.IsAlways)),
        Array.FindAll(factors, factor => factor is { IsFree: false, Value: null }),
        refusals);

    private static bool IsNeeded(Field input) => input is { Type: TariffFieldType.List } or { IsRequired: true, IsConditional: false };
}
