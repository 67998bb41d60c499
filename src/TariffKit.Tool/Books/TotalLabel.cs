using System.Buffers;
using System.Text.RegularExpressions;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

/// <summary>How much a cell's text sounds like the label of a row of totals.</summary>
internal enum LabelStrength
{
    None,

    /// <summary>"Север Итог" or "Total North", which a client could be called too.</summary>
    Possible,

    /// <summary>"Итого по филиалу" or "Subtotal:".</summary>
    Certain,
}

/// <summary>Knows the labels of rows of totals, in Russian and in English.</summary>
internal static partial class TotalLabel
{
    private const int MaxLength = 300;

    /// <summary>Every label has one of these or of <see cref="RussianParts"/>, and most other cells have none.</summary>
    private static readonly SearchValues<string> EnglishParts = SearchValues.Create(["total", "sum"], StringComparison.OrdinalIgnoreCase);

    /// <summary>Searching for each in turn is quicker than for all at once, outside ASCII.</summary>
    private static readonly string[] RussianParts = ["тог", "ТОГ", "сего", "СЕГО", "умм", "УММ", "т.", "Т.", "исле", "ИСЛЕ", "Σ"];

    public static LabelStrength Of(string cell)
    {
        if (cell.Length > MaxLength || !HasPart(cell))
        {
            return LabelStrength.None;
        }

        string text = Wording.Key(cell).Trim('*', '=', '-', '—', '\'', ' ');
        if (Certain().IsMatch(text))
        {
            return LabelStrength.Certain;
        }

        return Possible().IsMatch(text) ? LabelStrength.Possible : LabelStrength.None;
    }

    /// <summary>Whether the word comes last, as in the labels that Excel's own subtotals get.</summary>
    public static bool EndsWithWord(string cell) => Ending().IsMatch(Wording.Key(cell));

    /// <summary>Whether it is one word that a client could be called too.</summary>
    public static bool IsName(string cell) =>
        Wording.Key(cell) is "total" or "grand total" or "sum" or "итог" or "итоги" or "всего" or "сумма";

    private static bool HasPart(string cell)
    {
        foreach (string part in cell.AsSpan().ContainsAnyInRange('Σ', 'я') ? RussianParts : [])
        {
            if (cell.Contains(part, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return cell.AsSpan().ContainsAny("oOuU") && cell.AsSpan().ContainsAny(EnglishParts);
    }

    [GeneratedRegex("""
        ^(итого(?![\w-])(?!.*\b(ооо|ао|пао|зао|оао)$)
        | (под[ыи]тог|промежуточн\w+\ итог\w*|общ\w+\ (итог\w*|сумма)|итогов\w+\ (сумма|строка)|sub[\ -]?totals?)(\W|$)
        | (в\ т\.\ ?ч\.?|в\ том\ числе)(\W|$)
        | (всего|итоги?|сумма|(grand\ )?totals?|sum|σ)
          (\W*$ | \ ?: | \ (по|за|на|в|for|by|of|in|all|договоров|полисов|policies|contracts|sum)\b))
        | \W(итого|под[ыи]тог|sub-?totals?)\W*$
        | \W(всего|итог|totals?):$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Certain();

    // A firm's legal form, or quotes around its name, show a client.
    [GeneratedRegex("""
        ^(?!.*\b(ооо|ао|пао|зао|оао|ип|llc|ltd|inc|plc|corp|gmbh|se|sa|limited)\b)
        (?!.*["«“](итог|всего|total))
        .*(?<![\w-])(итого|итоги?|всего|(sub)?totals?)(?![\w-])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Possible();

    [GeneratedRegex(@"\W(итог|всего|totals?)\W*$", RegexOptions.ExplicitCapture)]
    private static partial Regex Ending();
}
