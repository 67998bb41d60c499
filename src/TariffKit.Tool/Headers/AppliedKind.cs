using System.Text.Json;

namespace TariffKit.Tool.Headers;

/// <summary>What a column of --coefficients holds. Headers are made of these names, so none may change.</summary>
internal enum AppliedKind
{
    Base,
    Exposure,
    Factor,
    Share,
    Group,
    Additional,
    Term,
    Retro,
    Coefficient,
    Clamped,
    Rate,
    AdjustedRate,
    LateFactor,
    LateGroup,
    Adjustment,
}

/// <summary>The headers of those columns: "applied.factor.territory", and then a risk's id where risks can differ.</summary>
internal static class AppliedHeader
{
    private const string Lead = "applied.";

    public static string Of(AppliedKind kind, string? id, string? risk) =>
        Lead + string.Join('.', new[] { JsonNamingPolicy.CamelCase.ConvertName(kind.ToString()), id, risk }.OfType<string>());

    /// <summary>Under any tariff, and after any prefix.</summary>
    public static bool Is(string header) => header.Contains(Lead, StringComparison.OrdinalIgnoreCase)
        && Enum.GetNames<AppliedKind>().Any(kind => $"{header.TrimEnd()}.".Contains($"{Lead}{kind}.", StringComparison.OrdinalIgnoreCase));
}
