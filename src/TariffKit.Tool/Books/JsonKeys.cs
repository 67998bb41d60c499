using System.Text.Json;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

/// <summary>Sorts the top-level keys of JSON lines as a sheet's headers are. Each is judged beside the first line that has it.</summary>
internal sealed class JsonKeys(string path, Columns columns)
{
    /// <summary>Keys are remembered, so a book that makes up new ones on every line must be stopped.</summary>
    public const int MaxKeys = 16_384;

    private readonly Dictionary<string, Column> _known = new(StringComparer.Ordinal);
    private readonly Dictionary<string, BookField?> _given = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Own keys that have had no value to be judged by.</summary>
    private readonly HashSet<string> _unseen = [];

    public IEnumerable<string> Own => _known.Where(key => key.Value.IsCopied).Select(key => key.Key);

    /// <summary>The fields of the last tariff that any line has given.</summary>
    public IReadOnlyCollection<BookField> Given => [.. _given.Values.OfType<BookField>()];

    public static string Text(JsonElement value) => value.GetRawText().Trim('"');

    /// <summary>Null for a section of the request.</summary>
    public Column? ColumnOf(JsonProperty member, JsonElement line, int number)
    {
        string key = member.Name;
        if (IsSection(key))
        {
            foreach ((string field, _) in FieldsOf(member).Where(field => _given.Count < MaxKeys && !_given.ContainsKey(field.Path)))
            {
                _given[field] = columns.Tariffs[^1].Find(field);
            }

            return null;
        }

        if (!_known.ContainsKey(key) || (member.Value.ValueKind != JsonValueKind.Null && _unseen.Contains(key)))
        {
            Learn(line, number);
        }

        return _known[key];
    }

    public static IEnumerable<(string Path, JsonElement Value)> FieldsOf(JsonProperty section) =>
        section.Value.ValueKind == JsonValueKind.Object
        ? section.Value.EnumerateObject().Select(field => ($"{section.Name}.{field.Name}", field.Value))
        : [];

    private bool IsSection(string key) => TariffFields.Sections.Contains(key, StringComparer.OrdinalIgnoreCase) && !columns.IsKept(key);

    // The line is laid out as a sheet of one row, with a column for each field of its sections too.
    private void Learn(JsonElement line, int number)
    {
        ILookup<bool, JsonProperty> bySection = line.EnumerateObject().ToLookup(member => IsSection(member.Name));
        (string Key, JsonElement Value)[] top = [.. bySection[false].Select(member => (member.Name, member.Value))];
        if (_known.Count + top.Count(member => !_known.ContainsKey(member.Key)) > MaxKeys)
        {
            throw Stop(number, Texts.JsonTooManyKeys.Fill((decimal)MaxKeys));
        }

        (string Key, JsonElement Value)[] members = [.. top, .. bySection[true].SelectMany(FieldsOf)];
        string[] cells = Array.ConvertAll(members, member => member.Value.ValueKind == JsonValueKind.Null ? "" : Text(member.Value));
        var row = new SheetRow(number, cells);
        Column[] found = new ColumnReview(columns, Array.ConvertAll(members, member => member.Key), [row])
            .Run(wanted => wanted.ToDictionary(column => column, column => row.HasText(column) ? [row[column]] : new List<string>()));
        foreach (((string key, JsonElement value), Column column) in top.Zip(found))
        {
            if (_unseen.Remove(key) || !_known.ContainsKey(key))
            {
                Enter(key, column, isSeen: value.ValueKind != JsonValueKind.Null, number);
            }
        }
    }

    private void Enter(string key, Column column, bool isSeen, int number)
    {
        LocalizedText? problem = column.Meaning.Scale == 1 ? column.Problem : Texts.KeyIsScaled;
        _known[key] = problem is null ? column : throw Stop(number, Texts.TheJsonKey.Fill(Prose.Excerpt(key), problem));
        if (column.Use == ColumnUse.Own && !isSeen)
        {
            _unseen.Add(key);
        }

        if (column.Fields[^1] is { } field)
        {
            _given[field.Path] = field;
        }
    }

    private UnusableInputException Stop(int number, LocalizedText problem) => new(Texts.AtFileLine.Fill(path, number, problem));
}
