using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Headers;

/// <summary>Finds the field that a header was probably meant to name, going by the header alone.</summary>
internal sealed class Misspellings
{
    /// <summary>One slip in a shorter alias is most often another word.</summary>
    private const int ShortestAlias = 7;

    /// <summary>What people call the sections of a request.</summary>
    private static readonly (string Name, string Section)[] SectionWords =
    [
        ("страховая сумма", "sumInsured"), ("срок", "term"), ("дата начала", "term"), ("дата окончания", "term"),
        ("ретро", "retro"), .. TariffFields.Sections.Select(section => (section, section)),
    ];

    private readonly TariffFields _fields;

    /// <summary>Names as plain words, each with what a header that is like it looks like.</summary>
    private readonly Dictionary<string, LocalizedText> _hints = [], _aliasHints = [];

    public Misspellings(TariffFields fields)
    {
        _fields = fields;
        foreach (BookField field in fields.Listed)
        {
            var hint = new LocalizedText(FieldNames.Example(field));
            Add(_hints, [field.Path, .. FieldNames.OwnNamesOf(field)], hint);
            Add(_aliasHints, field.Field.Aliases.Where(alias => alias.Length >= ShortestAlias && !alias.Any(char.IsAsciiDigit)), hint);
            foreach (TariffField item in field.Field.ItemFields)
            {
                Add(_hints, [item.Id, item.Title.English, item.Title.Russian], new LocalizedText($"{field.Path}.0.{item.Id}"));
            }
        }

        foreach (TariffItem factor in fields.ComputedFactors)
        {
            Add(_hints, [factor.Id, factor.Title.English, factor.Title.Russian], Texts.LikeComputedFactor.Fill(factor.Id));
        }

        foreach (TariffItem risk in fields.RisksWithDerivedSums)
        {
            Add(_hints, [risk.Id, risk.Title.English, risk.Title.Russian], Texts.LikeDerivedSum.Fill(risk.Id));
        }

        foreach ((string name, string section) in SectionWords)
        {
            string[] members = [.. fields.Listed.Where(field => field.Path.Split('.')[0] == section).Select(FieldNames.Example)];
            Add(_hints, [name], members.Length > 0 ? Texts.LikeOneOf.Fill(Prose.List(members)) : Texts.LikeAbsentSection.Fill(section));
        }
    }

    /// <summary>Why a header that names no field was probably meant to. Null when it was not.</summary>
    public LocalizedText? Suspect(string header)
    {
        string text = Wording.Tidy(header), words = HeaderWords.Plain(text);
        if (text.Split('.') is [var first, _, ..] && TariffFields.Sections.Contains(first, StringComparer.OrdinalIgnoreCase)
            && _fields.Find(text) is null)
        {
            return Texts.HeaderIsUnknown.Fill(_fields.Unknown(text).Text);
        }

        if (words.Length == 0)
        {
            return null;
        }

        // A slip of the keys, or a field's name with more words around it: "Teritory", "Territory code".
        string? like = Prose.Nearest(words, _hints.Keys)
            ?? _hints.Keys.Where(name => name.Length > 2 && $" {words} ".Contains($" {name} ", StringComparison.Ordinal))
            .MaxBy(name => name.Length);
        LocalizedText? hint = like is not null ? _hints[like] : _aliasHints.FirstOrDefault(alias => IsSlip(words, alias.Key)).Value;
        return hint is null ? null : Texts.HeaderIsLike.Fill(hint);
    }

    private static bool IsSlip(string words, string name) => Math.Abs(words.Length - name.Length) <= 1 && Prose.Distance(words, name) == 1;

    private static void Add(Dictionary<string, LocalizedText> hints, IEnumerable<string> names, LocalizedText hint)
    {
        foreach (string name in names)
        {
            hints.TryAdd(HeaderWords.Plain(name), hint);
        }
    }
}
