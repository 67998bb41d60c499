namespace TariffKit.AspNetCore.Targets;

/// <summary>The values of a factor that a search tries.</summary>
/// <param name="Filed">Numbers, directions or "on", in the filed order.</param>
/// <param name="Step">Between neighbouring numbers; null for a factor that is no number.</param>
/// <param name="Searched">Where an open range was cut off, the least and the greatest number tried.</param>
internal sealed record FactorValues(IReadOnlyList<object> Filed, decimal? Step = null, decimal[]? Searched = null)
{
    public const int MostDecimals = 6;
    private const int MostValues = 100_000;
    private const int UsualDecimals = 2;

    public bool IsEmpty => Filed.Count == 0;

    /// <summary>Null when there are too many. By default the decimals are the filed edges', at least two, or as many as fit.</summary>
    public static FactorValues? Of(TariffFieldState factor, int? decimals)
    {
        if (factor.Field.Type != TariffFieldType.Number)
        {
            bool isSwitch = factor.Field.Type == TariffFieldType.Boolean;
            return new FactorValues(isSwitch ? [true, false] : [.. factor.Field.Choices.Select(choice => choice.Id)]);
        }

        FiledRange[] ranges = FiledRange.Parse(factor.Allowed!);
        int most = decimals ?? Math.Min(ranges.Select(range => range.Decimals).Append(UsualDecimals).Max(), MostDecimals);
        for (int places = most; places >= (decimals ?? 0); places--)
        {
            decimal step = new(1, 0, 0, false, (byte)places);
            if (Math.Round(ranges.Sum(range => range.RoughCount(step))) <= MostValues)
            {
                decimal[] numbers = [.. ranges.SelectMany(range => range.Values(places, step))];
                return new FactorValues([.. numbers.Cast<object>()], step, ranges.Any(range => range.IsCut) ? [numbers[0], numbers[^1]] : null);
            }
        }

        return null;
    }
}
