namespace TariffKit.AspNetCore.Targets;

/// <summary>One range of a field's <see cref="TariffField.Allowed"/>. An open end is cut off, so that its values can be counted.</summary>
internal sealed record FiledRange(decimal Min, bool IncludesMin, decimal Max, bool IncludesMax, bool IsCut = false)
{
    private const decimal OpenReach = 100;

    public int Decimals => Math.Max(Min.Scale, Max.Scale);

    public static FiledRange[] Parse(string allowed) =>
        Array.ConvertAll(allowed.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries), ParseOne);

    /// <summary>A double, since a wide range may have more values than a decimal can count.</summary>
    public double RoughCount(decimal step) => ((double)Max - (double)Min) / (double)step;

    public IEnumerable<decimal> Values(int decimals, decimal step)
    {
        for (decimal value = decimal.Round(Min, decimals, MidpointRounding.ToPositiveInfinity); value <= Max; value += step)
        {
            if ((IncludesMin || value != Min) && (IncludesMax || value != Max))
            {
                yield return value;
            }
        }
    }

    private static FiledRange ParseOne(string text)
    {
        decimal[] edges = Array.ConvertAll(
            text.Trim('[', '(', ']', ')', '<', '>', '=', ' ').Split(".."), edge => decimal.Parse(edge, CultureInfo.InvariantCulture));
        bool includesEdge = text.Contains('=', StringComparison.Ordinal);
        return text[0] switch
        {
            '>' => new(edges[0], includesEdge, Math.Max(edges[0], 0) + OpenReach, true, IsCut: true),
            '<' => new(Math.Min(edges[0], 0) - OpenReach, true, edges[0], includesEdge, IsCut: true),
            _ => new(edges[0], text[0] != '(', edges[^1], text[^1] != ')'),
        };
    }
}
