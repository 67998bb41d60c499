using System.Text.Json;
using System.Text.Json.Nodes;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Forms;

/// <summary>A <see cref="Term"/> or <see cref="RetroPeriod"/> of the app's own model, posted in parts.</summary>
internal sealed class PeriodForm
{
    private static readonly TariffJsonContext Json = new([]);

    private readonly Type _type;
    private readonly string _prefix;
    private readonly string _section;

    public PeriodForm(Type type, string prefix, IEnumerable<PostedField> fields)
    {
        _type = type;
        _prefix = prefix;
        _section = type == typeof(Term) ? RequestShape.Term : RequestShape.Retro;
        foreach (PostedField field in fields)
        {
            if (FieldName.After(prefix, field.Name) is { } name)
            {
                Add(field with { Name = name });
            }
        }
    }

    public FormValues Values { get; } = new();

    public static bool IsPeriod(Type type) => type == typeof(Term) || type == typeof(RetroPeriod);

    /// <summary>The full name of the control that an error belongs under.</summary>
    public string NameOf(TariffError error)
    {
        string name = Values.Names.Of(error.Field);
        return FieldName.Join(_prefix, FieldName.After(_section, name) ?? name);
    }

    /// <summary>Null if it is faulty or all blank.</summary>
    public object? Read(out IReadOnlyList<TariffError> errors)
    {
        errors = [.. Values.All.Select(value => value.Fault).OfType<TariffError>()];
        var json = new JsonObject(Values.All.Where(value => value.Value is not null).Select(ToMember));
        try
        {
            return errors.Count > 0 || json.Count == 0 ? null : json.Deserialize(_type, Json);
        }
        catch (JsonException e) when (e.InnerException is TariffException refusal)
        {
            errors = refusal.Errors;
            return null;
        }
    }

    private void Add(PostedField part)
    {
        string word = (FieldName.After("value", part.Name) ?? part.Name).Trim('[', ']').ToLowerInvariant();
        word = _section == RequestShape.Retro && word == "start" ? "since" : word;
        TariffFieldType? type = (_section, word) switch
        {
            (RequestShape.Term, "start" or "end") or (RequestShape.Retro, "since") => TariffFieldType.Date,
            (RequestShape.Term, "months" or "days") or (RequestShape.Retro, "years") => TariffFieldType.Integer,
            _ => null,
        };

        // Under the period's own name, an unknown part goes on to be refused.
        if (type is not null || _prefix.Length > 0)
        {
            Values.Add(FieldValue.Read($"{_section}.{word}", type, [], part), part);
        }
    }

    private KeyValuePair<string, JsonNode?> ToMember(FieldValue value) => new(
        value.Path[(_section.Length + 1)..],
        value.Value is DateTime day ? day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) : (string?)value.Value);
}
