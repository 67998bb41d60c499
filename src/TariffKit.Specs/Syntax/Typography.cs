namespace TariffKit.Specs.Syntax;

/// <summary>The characters that a word processor puts in place of plain ones.</summary>
internal static class Typography
{
    public static bool IsQuote(char c) => c is '“' or '”' or '„' or '‟' or '«' or '»' or '‘' or '’' or '″';

    public static bool IsDash(char c) => c is (>= '\u2010' and <= '\u2015') or '\u2212';

    public static bool IsSpace(char c) => c is '\u00A0' or '\u00AD' or (>= '\u2000' and <= '\u200D') or '\u202F' or '\u2060' or '\u3000' or '\uFEFF';

    /// <summary>Reports the first such character in a key, id or range. False when it has none.</summary>
    public static bool Report(SpecNode node, ProblemList problems)
    {
        char found = node.Text.FirstOrDefault(c => Cure(c) is not null);
        if (found != default)
        {
            Report(found, node.Position, problems);
        }

        return found != default;
    }

    public static void Report(char c, Position position, ProblemList problems) =>
        problems.Add(Rule.Typography, position, $"U+{(int)c:X4} is {Cure(c)}.");

    private static string? Cure(char c) =>
        IsQuote(c) ? "a typographic quote, as pasted from Word; type a straight double quote (\") instead"
        : IsDash(c) ? "a typographic dash, as pasted from Word; type a hyphen (-) for a minus, or write a range as \"[0.7..2]\""
        : IsSpace(c) ? "a no-break or invisible space, as pasted from Word; delete it, or type a plain space"
        : c == '…' ? "a typographic ellipsis, as pasted from Word; type two dots (..) instead"
        : c is '≤' or '≥' ? "a typographic sign, as pasted from Word; type <= or >= instead"
        : null;
}
