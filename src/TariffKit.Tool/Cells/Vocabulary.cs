using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Cells;

/// <summary>The words that a book may use for a choice or a yes/no field, and what a request says for each.</summary>
internal sealed class Vocabulary
{
    private static readonly string[] Yes = ["true", "yes", "y", "1", "истина", "да", "д"];
    private static readonly string[] No = ["false", "no", "n", "0", "ложь", "нет", "н"];

    /// <summary>Null for a title that several choices share.</summary>
    private readonly Dictionary<string, object?> _values = new(StringComparer.OrdinalIgnoreCase);

    public Vocabulary(BookField field)
    {
        if (field.Field.Type == TariffFieldType.Boolean)
        {
            Array.ForEach(Yes, word => _values[word] = true);
            Array.ForEach(No, word => _values[word] = false);
        }

        IReadOnlyList<TariffChoice> choices = field.Field.Choices;
        foreach (TariffChoice choice in choices)
        {
            // A direction's title ends with its coefficient, "повышающий (1,3)", which people leave out.
            string[] titles = [choice.Title.English, choice.Title.Russian];
            foreach (string title in field.IsCoefficient ? [.. titles, choice.Title.Russian.Split(' ')[0]] : titles)
            {
                string key = Wording.Key(title);
                _values[key] = choice.Id.Equals(_values.GetValueOrDefault(key, choice.Id)) ? choice.Id : null;
            }
        }

        // An id means here what it means in a request, whatever the titles say.
        foreach (TariffChoice choice in choices)
        {
            _values[choice.Id] = choice.Id;
        }
    }

    /// <summary>A choice's id, or a boolean. Null for an unknown word, and for a title that several choices share.</summary>
    public object? Find(string text) =>
        _values.TryGetValue(text, out object? value) || _values.TryGetValue(Wording.Tidy(text), out value)
            ? value
            : _values.GetValueOrDefault(Wording.Key(text));
}
