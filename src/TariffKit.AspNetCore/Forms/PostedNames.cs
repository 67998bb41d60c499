using TariffKit.AspNetCore.Classes;

namespace TariffKit.AspNetCore.Forms;

/// <summary>Leads from the path of an error back to the name of its control, without the contract's prefix.</summary>
internal sealed class PostedNames
{
    private readonly Dictionary<string, string> _names = new(StringComparer.OrdinalIgnoreCase);

    public void Add(string path, string name, bool isBlank = false)
    {
        _names[path] = name;

        // A period is refused as a whole, but its controls are its parts.
        if (!isBlank && RequestShape.SectionOf(path) is (RequestShape.Term or RequestShape.Retro) and string period)
        {
            _names.TryAdd(period, name);
        }
    }

    public string Of(string path) => FieldName.Shallow(Find(path));

    // A radio group with nothing picked posts no name, so it gets the one that a tag helper would give it.
    private string Find(string path)
    {
        if (_names.TryGetValue(path, out string? name))
        {
            return name;
        }

        string[] words = path.Split('.');
        return words switch
        {
            ["inputs", _, _, string id] when _names.TryGetValue(path[..^(id.Length + 1)], out string? row) =>
                FieldName.Join(row, ContractClass.MemberName(id)),
            ["inputs" or "sumInsured" or "factors", _] => ContractClass.MemberName(path),
            _ => path,
        };
    }
}
