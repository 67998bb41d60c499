using TariffKit.Tool.Runtime;

namespace TariffKit.Tool.Headers;

/// <summary>What every contract of a book is priced with, for want of a column.</summary>
internal static class Assumptions
{
    /// <summary>A line for the user; none when nothing is assumed.</summary>
    public static IEnumerable<string> Of(TariffFields tariff, IReadOnlyCollection<BookField> given)
    {
        BookField[] missing = [.. tariff.Listed.Where(field => !given.Any(other => other.Path == field.Path))];
        List<string> parts = [];
        if (!given.Any(field => field.IsTerm))
        {
            parts.Add("no term column: 12 months");
        }

        if (missing.Any(field => field.IsRetro) && !given.Any(field => field.IsRetro))
        {
            parts.Add("no retro column: no retroactive period");
        }

        foreach (BookField input in missing.Where(field => field is { Role: FieldRole.Input, Field.IsRequired: false }))
        {
            parts.Add($"no column for {input.Path}: {Show(input.Field.Default)}");
        }

        AddAll(FieldRole.Sum, "not insured");
        AddAll(FieldRole.Factor, "not applied");
        return parts.Count == 0 ? [] : [$"Assumed for the whole book: {string.Join("; ", parts)}."];

        void AddAll(FieldRole role, string outcome)
        {
            string[] paths = [.. missing.Where(field => field.Role == role && !field.Field.IsRequired).Select(field => field.Path)];
            parts.AddRange(paths.Length == 0 ? [] : [$"no column for {Prose.List(paths)}: {outcome}"]);
        }
    }

    private static string Show(object? value) => value switch
    {
        null => "not given",
        bool flag => flag ? "yes" : "no",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
