using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Headers;

/// <summary>The headers that the user gives a field with --map.</summary>
internal sealed class HeaderMap
{
    private readonly Dictionary<string, FieldMatch?[]> _fields = [];

    public HeaderMap(BookSettings settings, TariffFields[] tariffs, FieldNames[] names)
    {
        foreach ((string header, string field) in settings.Map)
        {
            FieldMatch?[] found = Array.ConvertAll(names, known => known.Find(field));
            string? fault = found switch
            {
                _ when Array.TrueForAll(found, match => match is null) =>
                    $"'{field}' is not a field. {tariffs[^1].Unknown(field).Message}",
                _ when Array.Find(found, match => match?.Fields.Length > 1) is { } several =>
                    $"'{field}' may be {string.Join(" or ", several.Fields.Select(one => one.Path))}; give one of these.",
                _ when settings.Keep.Any(kept => Wording.Key(kept) == Wording.Key(header)) =>
                    $"'{header}' is also given to --keep; leave one out.",
                _ when !_fields.TryAdd(Wording.Key(header), found) => $"'{header}' is given twice; a column has one field.",
                _ => null,
            };
            if (fault is not null)
            {
                throw new UnusableInputException("--map: " + fault);
            }
        }
    }

    /// <summary>The header's field in each tariff. Null for a header that is not mapped.</summary>
    public FieldMatch?[]? Find(string header) => _fields.GetValueOrDefault(Wording.Key(header));
}
