using System.Text.RegularExpressions;
using TariffKit.Tool.Cells;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Headers;

/// <summary>Sorts a book's headers into fields and the book's own columns, for one tariff or for an old and a new edition.</summary>
internal sealed partial class Columns
{
    /// <summary>A longer cell is no header, and the search for one does not break it into words.</summary>
    private const int MaxHeaderLength = 1000;

    private readonly BookSettings _settings;
    private readonly FieldNames[] _names;
    private readonly Misspellings[] _misspellings;
    private readonly HeaderMap _map;
    private readonly HashSet<string> _kept, _met = [];
    private readonly ILookup<string, ResultColumn> _results;
    private readonly SortedSet<string> _leftResults = new(StringComparer.Ordinal);

    /// <param name="tariffs">One, or the old edition and the new.</param>
    /// <param name="settings">What the user said.</param>
    /// <param name="isWritten">Whether results are added to the book.</param>
    public Columns(Tariff[] tariffs, BookSettings settings, bool isWritten)
    {
        _settings = settings;
        Tariffs = Array.ConvertAll(tariffs, tariff => new TariffFields(tariff));
        _names = Array.ConvertAll(Tariffs, tariff => new FieldNames(tariff));
        _misspellings = Array.ConvertAll(Tariffs, tariff => new Misspellings(tariff));
        _map = new HeaderMap(settings, Tariffs, _names);
        _kept = [.. settings.Keep.Select(Wording.Key)];
        _results = (isWritten ? settings.Results : [])
            .SelectMany(result => result.Keys, (result, key) => (result, key)).ToLookup(name => name.key, name => name.result);
    }

    public TariffFields[] Tariffs { get; }

    public string Currency => Tariffs[0].Tariff.Currency;

    /// <summary>What --keep names and no header has matched so far.</summary>
    public IEnumerable<string> KeptButAbsent => _settings.Keep.Where(name => !_met.Contains(Wording.Key(name)));

    /// <summary>A fault for each header that --map names and no header has matched so far.</summary>
    public IEnumerable<LocalizedText> MappedButAbsent => _settings.Map
        .Where(pair => !_met.Contains(Wording.Key(pair.Header)))
        .Select(pair => Texts.OptionLacksColumn.Fill("--map", pair.Header));

    /// <summary>A line for the user, if --replace-results renews a book's premiums and not all of its other results.</summary>
    public IEnumerable<LocalizedText> StaleResults => _leftResults.Count == 0 || !_settings.ReplacesResults ? [] :
        [Texts.ResultsLeftStale.Fill(Mention.Quoted(_leftResults))];

    /// <summary>The problem with a header that has several meanings.</summary>
    public static LocalizedText MayBe(BookField[] fields, string header) =>
        Texts.HeaderMayBe.Fill(Prose.JoinAll(Texts.EitherOr, fields.Select(field => field.Path)), KeepAdvice(header));

    /// <summary>How a problem with this header ends.</summary>
    public static LocalizedText KeepAdvice(string header) => Texts.OrKeepIt.Fill(Wording.Tidy(header));

    public bool IsKept(string header) => _kept.Contains(Wording.Key(header));

    /// <summary>Whether this run adds a column with this header.</summary>
    public bool IsResult(string header) => _results.Contains(Wording.Key(header));

    /// <summary>What this run calls the result that has this header.</summary>
    public string ResultNameOf(string header) => _results[Wording.Key(header)].First().Name;

    /// <summary>Notes a result of an earlier run that this one does not write.</summary>
    public void LeaveResult(string header) => _leftResults.Add(Prose.Excerpt(header));

    public HeaderWeight Weigh(string cell)
    {
        if (cell.Length is 0 or > MaxHeaderLength || (_settings.Map.Length == 0 && !cell.Any(char.IsLetter)) || IsKept(cell))
        {
            return HeaderWeight.None;
        }

        return Match(cell).Max(match => match switch
        {
            null => HeaderWeight.None,
            { Naming: Naming.Exact } => HeaderWeight.Exact,
            { Fields: [{ Role: FieldRole.Sum }, ..] } => HeaderWeight.Sure,
            _ => HeaderWeight.Slight,
        });
    }

    /// <summary>Goes by the header alone.</summary>
    public Column Classify(string header)
    {
        _met.Add(Wording.Key(header));
        FieldMatch?[] found = IsKept(header) || header.Length > MaxHeaderLength ? [] : Match(header);
        bool isField = Array.Exists(found, match => match is not null);
        if (IsResult(header))
        {
            return ClassifyResult(isField);
        }

        if (Array.Find(found, match => match?.Fields.Length > 1) is { } several)
        {
            return Unpriced(ColumnUse.Own, MayBe(several.Fields, header));
        }

        return isField ? AsField(header, found) : AsOwn(header);
    }

    /// <summary>A column that is not priced, and that stops the run if its header looks like a slip.</summary>
    public Column AsOwn(string header)
    {
        if (IsKept(header) || header.Length > MaxHeaderLength)
        {
            return Unpriced(ColumnUse.Kept);
        }

        if (IsMarked(header))
        {
            LeaveResult(header);
            return Unpriced(ColumnUse.EarlierResult);
        }

        // The tool's own columns name risks, and must not pass for misspelt sums when a priced book is read again.
        if (RiskResult().IsMatch(header))
        {
            return Unpriced(ColumnUse.EarlierResult);
        }

        LocalizedText? why = _misspellings.Select(names => names.Suspect(header)).FirstOrDefault(doubt => doubt is not null);
        ColumnUse use = header switch
        {
            _ when OtherResult().IsMatch(header) => ColumnUse.EarlierResult,
            _ when UsualNames.IsCurrency(HeaderWords.Of(header)) => ColumnUse.Currency,
            _ => ColumnUse.Own,
        };
        return Unpriced(use, why is null ? null : Texts.MendHeader.Fill(why, KeepAdvice(header)));
    }

    [GeneratedRegex(@"(premium|change)\.[^.]*$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex RiskResult();

    [GeneratedRegex("(premium|change|changePercent|error|warning)$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex OtherResult();

    /// <summary>Whether only the tool heads a column so, under whatever tariff or prefix.</summary>
    private static bool IsMarked(string header) => ResultColumn.IsTitle(header) || AppliedHeader.Is(header);

    // A result that names a factor is not that factor: read back, it would be applied to contracts that never asked for it.
    private static FieldMatch? MatchIn(FieldNames names, string header) =>
        names.Find(header) is { } match && (match.Naming == Naming.Exact || !IsMarked(header)) ? match : null;

    private FieldMatch?[] Match(string header) =>
        _map.Find(header)?.Select(match => match is null ? null : match with { Naming = Naming.Exact }).ToArray()
        ?? Array.ConvertAll(_names, names => MatchIn(names, header));

    private Column Unpriced(ColumnUse use, LocalizedText? problem = null) => new(use, new BookField?[Tariffs.Length]) { Problem = problem };

    private Column ClassifyResult(bool isField)
    {
        if (isField)
        {
            return Unpriced(ColumnUse.Own, Texts.HeaderIsFieldAndResult);
        }

        return _settings.ReplacesResults ? Unpriced(ColumnUse.Replaced) : Unpriced(ColumnUse.Own, Texts.HeaderIsResult);
    }

    private BookField? FindPeriodDate(string[] words) =>
        UsualNames.PeriodPath(HeaderUnits.Of(words).Name) is { } path && Tariffs[^1].Find(path) is { Field.Type: TariffFieldType.Date } date
            ? date
            : null;

    private Column AsField(string header, FieldMatch?[] found)
    {
        // An edition that lacks the other's title or alias for a field still has the field.
        FieldMatch surest = found.OfType<FieldMatch>().MinBy(match => match.Naming)!;
        BookField field = surest.Fields[0];
        BookField?[] fields =
            [.. Tariffs.Zip(found, (tariff, match) => match?.Naming == surest.Naming ? match.Fields[0] : tariff.Find(field.Path))];

        // A unit that is part of the field's own name is the tariff's affair.
        string[] words = HeaderWords.Of(header);
        string[] ownWords = [.. FieldNames.OwnNamesOf(field).SelectMany(HeaderWords.Of)];
        var units = HeaderUnits.Of(field.Role == FieldRole.Sum ? [.. words.Where(word => !ownWords.Contains(word))] : []);
        bool namesCoefficient = surest.Naming != Naming.Exact
            && (words.Any(HeaderWords.IsLabel) || UsualNames.FactorOf(words) is not null);
        return new Column(ColumnUse.Field, fields)
        {
            Naming = surest.Naming,
            Rival = field.IsDateInput && _map.Find(header) is null ? FindPeriodDate(words) : null,
            Meaning = new ColumnMeaning(units.Scale, namesCoefficient),
            Problem = units.Currency is null || Currencies.IsOf(units.Currency, Currency) ? null
                : Texts.HeaderInOtherCurrency.Fill(Prose.Currency(Currency), KeepAdvice(header)),
        };
    }
}
