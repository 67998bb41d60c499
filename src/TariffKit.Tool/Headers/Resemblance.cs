using TariffKit.Tool.Cells;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Headers;

/// <summary>Finds the field that a column may have been meant for, among those that the book gives no column.</summary>
internal sealed class Resemblance
{
    private const int MaxAlternatives = 5;

    private readonly Tariff _tariff;
    private readonly List<(BookField Field, string[] Words)> _missing = [];
    private readonly List<ComputedFactor> _computed = [];

    /// <param name="fields">The tariff's.</param>
    /// <param name="given">Those that have a column.</param>
    public Resemblance(TariffFields fields, IReadOnlyCollection<BookField> given)
    {
        _tariff = fields.Tariff;
        foreach (BookField field in fields.Listed.SelectMany(field => Parts(fields, field)).Where(field => !IsGiven(field, given)))
        {
            _missing.Add((field, WordsOf(field, hasSum: given.Any(other => other.Role == FieldRole.Sum))));
        }

        // A column of a computed factor is harmless beside the input that the factor is computed from.
        string[] inputWords =
            TellingWords.OfNames(given.Where(field => field.Role == FieldRole.Input).SelectMany(field => NamesOf(field.Field)));
        foreach (TariffItem factor in fields.ComputedFactors)
        {
            _computed.Add(new ComputedFactor(
                "factors." + factor.Id,
                [.. factor.Aliases.Select(alias => string.Join(' ', HeaderWords.Of(alias)))],
                HasInput: TellingWords.CountShared(TellingWords.OfNames(NamesOf(factor)), inputWords) > 0));
        }
    }

    /// <summary>Whether <see cref="Suspect"/> may find anything, so that the column's cells are worth reading.</summary>
    public bool IsAlike(string header) => FindComputed(header) is not null || Candidates(header).Any();

    /// <summary>Why the column was probably meant to be priced, and the cure. Null when it was not.</summary>
    public LocalizedText? Suspect(string header, IReadOnlyCollection<string> cells)
    {
        if (FindComputed(header) is { } computed)
        {
            return computed.HasInput || cells.Count == 0 ? null : Texts.HeaderIsLikeComputed.Fill(computed.Path);
        }

        BookField[] suited = [.. Candidates(header).Where(field => CellTrial.Suits(_tariff, field, cells))];
        LocalizedText? alternatives = suited.Length > 1
            ? Texts.OrOtherFields.Fill(Prose.List(suited.Skip(1).Take(MaxAlternatives).Select(field => field.Path)))
            : null;
        return suited is [var best, ..] ? Texts.CellsAreLike.Fill(best.Path, alternatives, Wording.Tidy(header)) : null;
    }

    private static IEnumerable<BookField> Parts(TariffFields fields, BookField field) => field.Role switch
    {
        FieldRole.Reason => [],
        FieldRole.Whole when field.Field.Type == TariffFieldType.List =>
            field.Field.ItemFields.Select(item => fields.Find($"{field.Path}.0.{item.Id}")!),
        FieldRole.Whole => [fields.Find(FieldNames.Example(field))!],
        _ => [field],
    };

    // A term is given by any column that tells its length, and a retroactive period by either of its forms.
    private static bool IsGiven(BookField field, IReadOnlyCollection<BookField> given) => given.Any(other =>
        other.Path.Equals(field.Path, StringComparison.OrdinalIgnoreCase)
        || (field.IsTerm && other is { IsTerm: true, Role: not FieldRole.TermStart })
        || (field.IsRetro && other.IsRetro));

    private static string[] NamesOf(TariffItem item) => [item.Id, item.Title.English, item.Title.Russian, .. item.Aliases];

    private static string[] WordsOf(BookField field, bool hasSum) => field.Role switch
    {
        FieldRole.TermStart => TellingWords.OfStart,
        FieldRole.TermEnd => TellingWords.OfEnd,
        FieldRole.TermMonths or FieldRole.TermDays => TellingWords.OfLength,
        FieldRole.RetroYears or FieldRole.RetroSince => TellingWords.OfRetro,
        FieldRole.Sum when !hasSum => [.. TellingWords.OfNames(NamesOf(field.Field)), .. TellingWords.OfSum],
        FieldRole.Factor => [.. TellingWords.OfNames(NamesOf(field.Field)), TellingWords.Coefficient],
        FieldRole.AdditionalFactor => [TellingWords.Coefficient],
        _ => TellingWords.OfNames(NamesOf(field.Field)),
    };

    private ComputedFactor? FindComputed(string header)
    {
        string[] words = HeaderWords.Of(header);
        string name = string.Join(' ', UsualNames.FactorOf(words) ?? words);
        return _computed.Find(factor => factor.Names.Any(alias => alias == name || (HeaderWords.IsLabel(alias) && words.Contains(alias))));
    }

    /// <summary>The fields that share the most words with the header come first.</summary>
    private IEnumerable<BookField> Candidates(string header)
    {
        string[] words = TellingWords.OfHeader(header);
        return from missing in _missing
               let shared = TellingWords.CountShared(words, missing.Words)
               where shared > 0
               orderby shared descending
               select missing.Field;
    }

    private sealed record ComputedFactor(string Path, string[] Names, bool HasInput);
}
