using TariffKit.Tool.Books;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Rating;

/// <summary>Moves warnings that are about a book's columns into its notes. Said on every row, they would bury the rows' own.</summary>
internal sealed class BookWarnings(TariffLanguage language)
{
    /// <summary>JSON Lines may make up new names on every line. Further ones stay on their rows.</summary>
    private const int MaxNames = 20;

    private readonly HashSet<string> _toldNames = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>False once it has been said that the book gives no reasons.</summary>
    public bool AsksReasons { get; private set; } = true;

    /// <summary>What is left to say on the row, if anything.</summary>
    public string? Sift(Book book, List<QuoteWarning> warnings)
    {
        for (int i = 0; i < warnings.Count; i++)
        {
            if (TryTellOnce(book, warnings[i]))
            {
                warnings.RemoveAt(i--);
            }
        }

        return Messages.Of(warnings, language);
    }

    private static bool IsIn(QuoteWarning warning, string section) => warning.Field.StartsWith(section, StringComparison.Ordinal);

    private bool TryTellOnce(Book book, QuoteWarning warning) => warning.Code switch
    {
        QuoteWarning.MissingReason when IsIn(warning, "reasons.") => TryTellOfReasons(book, warning),
        QuoteWarning.NamedLikeFactor when IsIn(warning, "additionalFactors.") => TryTellOfName(book, warning),
        _ => false,
    };

    private bool TryTellOfReasons(Book book, QuoteWarning warning)
    {
        if (AsksReasons && !book.HasReasons)
        {
            AsksReasons = false;
            book.Notes.Add(Texts.BookGivesNoReasons.Fill(book.RowNumber, Prose.Excerpt(warning.Field)));
        }

        return !AsksReasons;
    }

    private bool TryTellOfName(Book book, QuoteWarning warning)
    {
        if (_toldNames.Count < MaxNames && _toldNames.Add(warning.Field))
        {
            book.Notes.Add(Texts.InRowAndElsewhere.Fill(book.RowNumber, Messages.Of([warning], language)));
        }

        return _toldNames.Contains(warning.Field);
    }
}
