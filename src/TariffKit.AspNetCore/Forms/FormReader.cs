using TariffKit.AspNetCore.Classes;

namespace TariffKit.AspNetCore.Forms;

/// <summary>Finds the path of each field of a contract. An unknown name goes on as a path too, for the tariff to refuse.</summary>
internal sealed class FormReader(RequestShape shape)
{
    private readonly FormValues _values = new();
    private readonly Dictionary<TariffField, ListRows> _lists = [];
    private readonly FactorRows _factorRows = new(shape);

    /// <summary>The fields' names are without the contract's prefix.</summary>
    public FormValues Read(IEnumerable<PostedField> fields)
    {
        foreach (PostedField posted in fields)
        {
            string[] words = FieldName.Words(posted.Name);
            if (!TryReadNamed(posted) && !TryReadRow(words, posted))
            {
                ReadPlain(words, posted);
            }
        }

        foreach (ListRows rows in _lists.Values)
        {
            rows.MoveTo(_values);
        }

        _factorRows.MoveTo(_values);
        return _values;
    }

    /// <summary>The field of a name that is not in a list or named by the user.</summary>
    public static TariffField? FindPlain(RequestShape shape, string[] words)
    {
        // Tag helpers spell out a nullable's Value: Term.Value.Months, or Factors.Alarm.Value for a checkbox.
        words = words.Length > 2 && IsValue(words[^1]) ? words[..^1] : words;
        words = words.Length == 3 && IsValue(words[1]) ? [words[0], words[2]] : words;
        return shape.Find(string.Join('.', words));

        static bool IsValue(string word) => ContractClass.Names(word, "value");
    }

    private void ReadPlain(string[] words, PostedField posted)
    {
        TariffField? field = FindPlain(shape, words);
        string path = field?.Path ?? string.Join('.', words);
        path = RequestShape.FindSection(path) ?? path;
        if (RequestShape.SectionOf(path) is (RequestShape.Term or RequestShape.Retro) and string period)
        {
            _values.Wholes.Add(period);
        }

        _values.Read(path, field, posted);
    }

    // The user's name for a factor is taken as it stands, dots and brackets included.
    private bool TryReadNamed(PostedField posted)
    {
        if (FieldName.After(RequestShape.Additional, posted.Name) is { Length: > 0 } factor)
        {
            if (!_factorRows.TryAdd(factor, posted))
            {
                _values.Read($"{RequestShape.Additional}.{Unbracket(factor)}", shape.Find(RequestShape.Additional), posted);
            }

            return true;
        }

        if (FieldName.After(RequestShape.Reasons, posted.Name) is { Length: > 0 } reason)
        {
            string path = $"{RequestShape.Reasons}.{Unbracket(reason)}";
            _values.Read(shape.Find(path)?.Path ?? path, null, posted);
            return true;
        }

        return false;

        static string Unbracket(string name) => (name is ['[', .., ']'] ? name[1..^1] : name).Trim();
    }

    private bool TryReadRow(string[] words, PostedField posted)
    {
        string[] inInputs = words.Length > 1 && ContractClass.Names(words[0], "inputs") ? words[1..] : words;
        if (FindPlain(shape, words) is not null || shape.FindList(inInputs[0]) is not { } list)
        {
            return false;
        }

        _lists.TryAdd(list, new ListRows(list));
        return _lists[list].TryAdd(inInputs[1..], posted);
    }
}
