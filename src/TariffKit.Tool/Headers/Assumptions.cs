using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Headers;

/// <summary>What every contract of a book is priced with, for want of a column.</summary>
internal static class Assumptions
{
    /// <summary>A line for the user; none when nothing is assumed.</summary>
    public static IEnumerable<LocalizedText> Of(TariffFields tariff, IReadOnlyCollection<BookField> given)
    {
        BookField[] missing = [.. tariff.Listed.Where(field => !given.Any(other => other.Path == field.Path))];
        List<LocalizedText> parts = [];
        if (!given.Any(field => field.IsTerm))
        {
            parts.Add(Texts.AssumedTerm);
        }

        if (missing.Any(field => field.IsRetro) && !given.Any(field => field.IsRetro))
        {
            parts.Add(Texts.AssumedRetro);
        }

        foreach (BookField input in missing.Where(field => field is { Role: FieldRole.Input, Field.IsRequired: false }))
        {
            parts.Add(Texts.AssumedInput.Fill(input.Path, DefaultOf(input.Field)));
        }

        AddAll(FieldRole.Sum, Texts.AssumedUninsured);
        AddAll(FieldRole.Factor, Texts.AssumedUnapplied);
        return parts.Count == 0 ? [] : [Texts.AssumedForBook.Fill(Prose.JoinAll("; ", parts))];

        void AddAll(FieldRole role, LocalizedText outcome)
        {
            string[] paths = [.. missing.Where(field => field.Role == role && !field.Field.IsRequired).Select(field => field.Path)];
            parts.AddRange(paths.Length == 0 ? [] : [outcome.Fill(Prose.List(paths))]);
        }
    }

    private static LocalizedText DefaultOf(TariffField input) => input.Default switch
    {
        null => Texts.NotGiven,
        bool flag => flag ? Texts.Yes : Texts.AssumedNo,
        string id when input.Choices.FirstOrDefault(choice => choice.Id == id) is { } choice =>
            new(id, Texts.UsersText.Fill(choice.Title).Russian),
        var value => new(Convert.ToString(value, CultureInfo.InvariantCulture)!, Prose.Compose("{0}", value).Russian),
    };
}
