using System.Text.Json;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

/// <summary>Reads the key of JSON lines that --by names: a top-level one, or a path such as inputs.walls.</summary>
internal sealed class GroupKey(string name)
{
    private readonly string _key = Wording.Key(name);
    private bool _isMet;

    /// <summary>Empty when the line lacks the key.</summary>
    public string Read(IEnumerable<JsonProperty> line)
    {
        foreach ((string path, JsonElement value) in line.SelectMany(member => JsonKeys.FieldsOf(member).Prepend((member.Name, member.Value))))
        {
            if (Wording.Key(path) == _key)
            {
                _isMet = true;
                return value.ValueKind == JsonValueKind.String ? value.GetString()! : value.ValueKind == JsonValueKind.Null ? "" : value.GetRawText();
            }
        }

        return "";
    }

    /// <summary>Stops the run if no line has had the key.</summary>
    public void Finish(IEnumerable<string> keys)
    {
        if (!_isMet)
        {
            throw GroupColumn.Absent(name, keys);
        }
    }
}
