using TariffKit.AspNetCore.Classes;

namespace TariffKit.AspNetCore.Forms;

/// <summary>Tells a misspelt or misplaced field of a contract from a field that has nothing to do with it, such as a button's.</summary>
internal sealed class Likeness(Tariff tariff)
{
    private readonly string[] _ids = [.. tariff.Fields.Select(field => Letters(field.Id))];
    private readonly string[] _paths = [.. tariff.Fields.Select(field => Letters(field.Path))];

    private readonly string[] _sections =
    [
        .. RequestShape.Sections.Select(Letters),
        .. tariff.Fields.Where(field => field.Type == TariffFieldType.List).Select(list => Letters(list.Id)),
    ];

    public bool IsLikeAField(string[] name)
    {
        string[] words = [.. name.Select(Letters)];
        string whole = string.Concat(words);
        return words[..^1].Any(word => _sections.Any(section => IsNear(word, section, shortest: 4)))
            || _ids.Any(id => IsNear(words[^1], id, shortest: 5))
            || _paths.Any(path => IsNear(whole, path, shortest: 5))
            || _sections.Contains(whole)
            || whole.StartsWith("ADDITIONALFACTOR", StringComparison.Ordinal)
            || whole.StartsWith("SUMINSURED", StringComparison.Ordinal);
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
