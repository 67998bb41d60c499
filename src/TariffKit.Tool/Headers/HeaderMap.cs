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
            LocalizedText? fault = found switch
            {
                _ when Array.TrueForAll(found, match => match is null) =>
                    Texts.MapToUnknown.Fill(field, tariffs[^1].Unknown(field).Text),
                _ when Array.Find(found, match => match?.Fields.Length > 1) is { } several =>
                    Texts.MapToSeveral.Fill(field, Prose.JoinAll(Texts.EitherOr, several.Fields.Select(one => one.Path))),
                _ when settings.Keep.Any(kept => Wording.Key(kept) == Wording.Key(header)) =>
                    Texts.MapAndKeep.Fill(header),
                _ when !_fields.TryAdd(Wording.Key(header), found) => Texts.MapTwice.Fill(header),
                _ => null,
            };
            if (fault is not null)
            {
                throw new UnusableInputException(fault);
            }
        }
    }

    /// <summary>The header's field in each tariff. Null for a header that is not mapped.</summary>
    public FieldMatch?[]? Find(string header) => _fields.GetValueOrDefault(Wording.Key(header));
}
