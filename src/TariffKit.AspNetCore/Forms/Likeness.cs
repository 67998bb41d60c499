using TariffKit.AspNetCore.Classes;

namespace TariffKit.AspNetCore.Forms;

/// <summary>Tells a misspelt or misplaced field of a contract from a field that has nothing to do with it, such as a button's.</summary>
internal static class Likeness
{
    public static bool IsLikeAField(string name, Tariff tariff)
    {
        string[] words = [.. FieldName.Words(name).Select(Letters)];
        string whole = string.Concat(words);
        IEnumerable<TariffField> lists = tariff.Fields.Where(field => field.Type == TariffFieldType.List);
        string[] sections = [.. RequestShape.Sections.Concat(lists.Select(list => list.Id)).Select(Letters)];
        return words[..^1].Any(word => sections.Any(section => IsNear(word, section, shortest: 4)))
            || sections.Any(section => whole == section)
            || whole.StartsWith("ADDITIONALFACTOR", StringComparison.Ordinal)
            || whole.StartsWith("SUMINSURED", StringComparison.Ordinal)
            || tariff.Fields.Any(field => IsNear(words[^1], Letters(field.Id), shortest: 5) || IsNear(whole, Letters(field.Path), shortest: 5));
    }

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // One slip turns a short word into another real word, and a long one can bear two.
    private static bool IsNear(string word, string known, int shortest)
    {
        int slips = known.Length < shortest ? 0 : Math.Min(known.Length / 4, 2);
        return IsWithin(word, known, slips);
    }

    /// <summary>A slip is a letter added, lost or changed, or two letters swapped.</summary>
    private static bool IsWithin(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int slips)
    {
        int common = a.CommonPrefixLength(b);
        a = a[common..];
        b = b[common..];
        if (a.IsEmpty || b.IsEmpty || slips == 0)
        {
            return Math.Max(a.Length, b.Length) <= slips;
        }

        bool isSwap = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0];
        return IsWithin(a[1..], b, slips - 1)
            || IsWithin(a, b[1..], slips - 1)
            || IsWithin(a[1..], b[1..], slips - 1)
            || (isSwap && IsWithin(a[2..], b[2..], slips - 1));
    }
}
