using TariffKit.Tool.Runtime;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Headers;

/// <summary>The names by which a header may mean one of a tariff's fields.</summary>
internal sealed class FieldNames
{
    private readonly TariffFields _fields;
    private readonly ILookup<string, BookField> _byName, _byPathWords, _byWords, _byStems;
    private readonly BookField[] _sums;

    public FieldNames(TariffFields fields)
    {
        _fields = fields;
        BookField[] listed = [.. fields.Listed.Where(field => field.Role != FieldRole.Whole)];
        _sums = Array.FindAll(listed, field => field.Role == FieldRole.Sum);
        _byName = Index(listed, field => OwnNamesOf(field).Select(Wording.Key));
        _byPathWords = listed.ToLookup(field => HeaderWords.Plain(field.Path));
        (BookField Field, string[][] Names)[] named =
        [
            .. from field in listed
               let names = OwnNamesOf(field).Concat(AliasesOf(field)).Append(field.Path)
               select (field, names.Select(HeaderWords.Of).Where(words => words.Length > 0).ToArray()),
        ];
        Dictionary<BookField, string[][]> words = named.ToDictionary();
        _byWords = Index(listed, field => words[field].Select(name => string.Join(' ', name)));
        _byStems = Index(listed, field => words[field].Select(HeaderWords.Stems));
    }

    /// <summary>A header that shows how this field's columns are named.</summary>
    public static string Example(BookField field) => field.Field.Type switch
    {
        TariffFieldType.List => $"{field.Path}.0.{field.Field.ItemFields[0].Id}",
        _ when field.Path == "additionalFactors" => field.Path + ".NAME",
        _ => field.Path,
    };

    /// <summary>Its id and titles. A reason shares its factor's id, which means the factor.</summary>
    public static string[] OwnNamesOf(BookField field) => field.Role == FieldRole.Reason
        ? [field.Field.Title.English, field.Field.Title.Russian]
        : [field.Field.Id, field.Field.Title.English, field.Field.Title.Russian];

    /// <summary>Null when the header names no field.</summary>
    public FieldMatch? Find(string header)
    {
        string text = Wording.Tidy(header);
        if (FindExactly(text) is [_, ..] exact)
        {
            return new FieldMatch(exact, Naming.Exact);
        }

        string[] words = HeaderWords.Of(text);
        if (_byWords[string.Join(' ', words)].ToArray() is [_, ..] whole)
        {
            return new FieldMatch(whole, Naming.Alias);
        }

        var units = HeaderUnits.Of(words);
        if (FindByParts(text, units.Name).Where(field => Takes(field, units)).ToArray() is [_, ..] named)
        {
            return new FieldMatch(named, Naming.Alias);
        }

        return FindUsual(units.Name) is { } usual && Takes(usual, units) ? new FieldMatch([usual], Naming.Usual) : null;
    }

    private static ILookup<string, BookField> Index(BookField[] fields, Func<BookField, IEnumerable<string>> keysOf) =>
        fields.SelectMany(field => keysOf(field).Distinct(), (field, key) => (field, key)).ToLookup(name => name.key, name => name.field);

    // An input's own unit is unknown, so it cannot be scaled.
    private bool Takes(BookField field, HeaderUnits units) => field switch
    {
        _ when !units.IsAmount || field.Role == FieldRole.Sum => true,
        { Role: FieldRole.Input, Field.Type: TariffFieldType.Number } =>
            units.Scale == 1 && Currencies.IsOf(units.Currency!, _fields.Tariff.Currency),
        _ => false,
    };

    private IEnumerable<string> AliasesOf(BookField field) => field.Role != FieldRole.Reason ? field.Field.Aliases :
        from factor in _fields.Tariff.Factors
        where factor.Id == field.Field.Id
        from alias in factor.Aliases
        from lead in (string[])["Reason: ", "Обоснование: "]
        select lead + alias;

    // A percent sign after a path would change what the cells mean.
    private BookField[] FindExactly(string text)
    {
        BookField? exact = _fields.Find(text) ?? (_fields.Find("inputs." + text) is { List: not null } record ? record : null);
        if (exact is { Role: not FieldRole.Whole })
        {
            return [exact];
        }

        if (_byName.Contains(Wording.Key(text)))
        {
            return [.. _byName[Wording.Key(text)]];
        }

        return text.Contains('%', StringComparison.Ordinal) ? [] : [.. _byPathWords[HeaderWords.Plain(text)]];
    }

    private IEnumerable<BookField> FindByParts(string text, string[] words)
    {
        if (_byWords.Contains(string.Join(' ', words)))
        {
            return _byWords[string.Join(' ', words)];
        }

        if (UsualNames.RiskOf(words) is [_, ..] risk)
        {
            return _byStems[HeaderWords.Stems(risk)].Where(field => field.Role == FieldRole.Sum);
        }

        // "К5 Мощность" is one field by its label and by its name alike.
        string[]? factor = UsualNames.FactorOf(words);
        string[][] parts = [.. (factor ?? words).GroupBy(HeaderWords.IsLabel, (_, part) => part.ToArray())];
        if (parts.Length == 2 || (parts.Length == 1 && factor is not null))
        {
            return parts.Select(part => _byStems[HeaderWords.Stems(part)]).Aggregate(Enumerable.Intersect)
                .Where(field => field.IsCoefficient);
        }

        return FindInRecord(text);
    }

    /// <summary>A record's field by another of its names: "drivers.0.Возраст".</summary>
    private IEnumerable<BookField> FindInRecord(string text) => text.Split('.') is not [.., var list, var record, var name] ? [] :
        from field in _fields.Find("inputs." + list)?.Field.ItemFields ?? []
        let names = field.Aliases.Concat([field.Id, field.Title.English, field.Title.Russian])
        where names.Select(HeaderWords.Plain).Contains(HeaderWords.Plain(name))
        let found = _fields.Find($"inputs.{list}.{record}.{field.Id}")
        where found is not null
        select found;

    private BookField? FindUsual(string[] words)
    {
        if (UsualNames.RiskOf(words) is [])
        {
            return _sums is [var only] ? only : null;
        }

        return UsualNames.PeriodPath(words) is { } path ? _fields.Find(path) : null;
    }
}
