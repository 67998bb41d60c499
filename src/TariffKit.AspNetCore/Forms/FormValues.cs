using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Forms;

/// <summary>A form's values under the tariff's paths, in order, and the names that they came by.</summary>
internal sealed class FormValues
{
    private readonly List<FieldValue> _values = [];
    private readonly Dictionary<string, int> _places = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<FieldValue> All => _values;

    public PostedNames Names { get; } = new();

    /// <summary>The periods and sets of rows that the form has a part of. It replaces these whole.</summary>
    public HashSet<string> Wholes { get; } = [];

    /// <summary>What to show again in each control, by its name.</summary>
    public Dictionary<string, string?> Echoes { get; } = new(StringComparer.OrdinalIgnoreCase);

    public void Read(string path, TariffField? field, PostedField posted)
    {
        var value = FieldValue.Read(path, field?.Type, field?.Choices ?? [], posted);
        Add(value, posted);

        // A checkbox's tag helper throws on anything but true and false.
        if (field?.Type == TariffFieldType.Boolean)
        {
            Echoes[posted.Name] = value.Value is bool flag ? (flag ? "true" : "false") : null;
        }
    }

    public void Add(FieldValue value, PostedField posted)
    {
        Echo(posted);
        Names.Add(value.Path, posted.Name, posted.IsBlank);
        if (_places.TryAdd(value.Path, _values.Count))
        {
            _values.Add(value);
        }
        else
        {
            _values[_places[value.Path]] = FieldValue.Refused(value.Path, TariffErrorCodes.DuplicateField, Texts.Repeated);
        }
    }

    public void Echo(PostedField posted) => Echoes[posted.Name] = posted.Values.FirstOrDefault();
}
