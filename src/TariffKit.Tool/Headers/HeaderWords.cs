using System.Text.RegularExpressions;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Headers;

/// <summary>Breaks a name into the words by which headers are compared.</summary>
internal static partial class HeaderWords
{
    private const string Latin = "abcehkmoptxy", Cyrillic = "авсенкмортху";
    private const int ShortestStem = 3;

    /// <summary>The longer first.</summary>
    private static readonly string[] Endings =
    [
        .. "иями ями ами ого его ому ему ыми ими ией иям иях ия ии ие ий ию ая яя ое ее ые ый ой ей ых их ым им".Split(' '),
        .. "ом ем ам ям ах ях ов ев ую а я о е ы и у ю ь й s".Split(' '),
    ];

    /// <summary>"sumInsured.third_party" gives "sum insured third party".</summary>
    public static string Plain(string name) => Wording.Key(WordBreak().Replace(name, " "));

    /// <summary>As <see cref="Plain"/>, but signs such as % and $ are words, and "К 5" in either alphabet is the one word "k5".</summary>
    public static string[] Of(string name)
    {
        string text = Wording.Key(CaseBreak().Replace(name, " "));
        return
        [
            .. Word().Matches(text)
                .Select(word => word.Groups["label"] is { Success: true } label ? "k" + label.Value : Unmix(word.Value)),
        ];
    }

    public static bool IsLabel(string word) => word is ['k', >= '0' and <= '9', ..];

    /// <summary>A word without its ending, so that "территории" is found by "территория".</summary>
    public static string Stem(string word)
    {
        string? ending =
            Array.Find(Endings, ending => word.Length - ending.Length >= ShortestStem && word.EndsWith(ending, StringComparison.Ordinal));
        return word[..^(ending?.Length ?? 0)];
    }

    public static string Stems(IEnumerable<string> words) => string.Join(' ', words.Select(Stem));

    /// <summary>Words that are given with spaces between them.</summary>
    public static HashSet<string> Set(params string[] lines) => [.. lines.SelectMany(line => line.Split(' '))];

    // A Russian word is often typed with a Latin letter that looks the same.
    private static string Unmix(string word) => word.AsSpan().ContainsAnyInRange('а', 'я')
        ? string.Concat(word.Select(letter => Latin.IndexOf(letter, StringComparison.Ordinal) is int at and >= 0 ? Cyrillic[at] : letter))
        : word;

    [GeneratedRegex(@"[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CaseBreak();

    [GeneratedRegex(@"[kк][ _-]?(?<label>[0-9]+)|у\.е\b|\p{L}+|[0-9]+|[%№\p{Sc}]", RegexOptions.ExplicitCapture)]
    private static partial Regex Word();
}
