using System.Text.Json;
using System.Text.Json.Nodes;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Forms;

/// <summary>A <see cref="Term"/> or <see cref="RetroPeriod"/> of the app's own model, posted in parts.</summary>
internal sealed class PeriodForm(Type type, IEnumerable<PostedField> parts)
{
    private static readonly TariffJsonContext Json = new([]);

    private readonly string _section = type == typeof(Term) ? RequestShape.Term : RequestShape.Retro;

    public FormValues Values { get; } = new();

    public static bool IsPeriod(Type type) => type == typeof(Term) || type == typeof(RetroPeriod);

    /// <summary>The name of the part that an error belongs under, without the period's own.</summary>
    public string NameOf(TariffError error) => FieldName.After(_section, Values.Names.Of(error.Field)) ?? Values.Names.Of(error.Field);

    /// <summary>Null if it is faulty or all blank.</summary>
    public object? Read(out IReadOnlyList<TariffError> errors)
    {
        foreach (PostedField part in parts)
        {
            string word = (FieldName.After("value", part.Name) ?? part.Name).Trim('[', ']').ToLowerInvariant();
            word = _section == RequestShape.Retro && word == "start" ? "since" : word;
            TariffFieldType kind = word is "start" or "end" or "since" ? TariffFieldType.Date : TariffFieldType.Integer;
            Values.Add(FieldValue.Read($"{_section}.{word}", kind, [], part), part);
        }

        errors = [.. Values.All.Select(value => value.Fault).OfType<TariffError>()];
        var json = new JsonObject(Values.All.Where(value => value.Value is not null).Select(ToMember));
        try
        {
            return errors.Count > 0 || json.Count == 0 ? null : json.Deserialize(type, Json);
        }
        catch (JsonException e) when (e.InnerException is TariffException refusal)
        {
            errors = refusal.Errors;
            return null;
        }
    }

    private KeyValuePair<string, JsonNode?> ToMember(FieldValue value) => new(
        value.Path[(_section.Length + 1)..],
        value.Value is DateTime day ? day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : (string?)value.Value);
}
