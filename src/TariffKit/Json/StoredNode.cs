using System.Text;
using System.Text.Json;

namespace TariffKit.Json;

/// <summary>
/// A value in a stored quote, with its path. Asking for the wrong kind throws an error that names it. It is a slice of
/// well-formed text, since a document of all the tokens can take six times the text's memory.
/// </summary>
internal sealed class StoredNode(ReadOnlyMemory<byte> json, string path)
{
    private const int MaxMembers = 1000;

    private Dictionary<string, StoredNode?>? _members;

    public ReadOnlyMemory<byte> Json => json;

    public string Path => path;

    public StoredNode this[string name] => Optional(name) ?? throw new StoredNode(default, Join(name)).Fault(Texts.AValue);

    public string String => Open() is { TokenType: JsonTokenType.String } reader ? reader.GetString()! : throw Fault(Texts.AText);

    public bool Boolean => Kind is JsonTokenType.True or JsonTokenType.False
        ? Kind == JsonTokenType.True
        : throw Fault(Texts.TrueOrFalse);

    public decimal Number => Kind == JsonTokenType.Number && DecimalText.Read(Start, out decimal value) == NumberSyntax.Exact
        ? value
        : throw Fault(Texts.AStoredNumber);

    public int Whole => Kind == JsonTokenType.Number && Open().TryGetInt32(out int value) ? value : throw Fault(Texts.AWholeNumber);

    public DateTime Date => ValueReader.ReadDate(path, String, out DateTime date) is { } error ? throw new TariffException(error) : date;

    public LocalizedText Text => new(this["en"].String, this["ru"].String);

    public StoredNode Object => Kind == JsonTokenType.StartObject ? this : throw Fault(Texts.AnObject);

    private JsonTokenType Kind => Open().TokenType;

    // Longer than any number that can be read, and than any excerpt.
    private string Start => Encoding.UTF8.GetString(json.Slice(0, Math.Min(json.Length, 500)).ToArray());

    public StoredNode? Optional(string name)
    {
        _members ??= Object.ReadMembers();
        if (!_members.TryGetValue(name, out StoredNode? found))
        {
            return null;
        }

        return (found ?? throw new TariffException(Errors.Duplicate(Join(name)))).Kind == JsonTokenType.Null ? null : found;
    }

    public TEnum As<TEnum>()
        where TEnum : struct, Enum
    {
        if (String.All(char.IsLetter) && Enum.TryParse(String, ignoreCase: true, out TEnum value))
        {
            return value;
        }

        string names = string.Join(", ", Enum.GetNames(typeof(TEnum)));
        throw Fault(Texts.OneOf.With(names));
    }

    public IReadOnlyList<T> List<T>(Func<StoredNode, T> read)
    {
        Utf8JsonReader reader = Kind == JsonTokenType.StartArray ? Open() : throw Fault(Texts.AnArray);
        var items = new List<T>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(read(Take(ref reader, DecimalText.Write(items.Count))));
        }

        return items.AsReadOnly();
    }

    public TariffException Fault(LocalizedText needed)
    {
        LocalizedText text = Texts.StoredNeeds.With(needed, json.IsEmpty ? Texts.Nothing : Phrase.Excerpt(Start));
        return new TariffException(new TariffError(path, TariffErrorCodes.MalformedJson, text));
    }

    private Utf8JsonReader Open()
    {
        var reader = new Utf8JsonReader(json.Span, JsonText.Lenient);
        reader.Read();
        return reader;
    }

    // A key that is given twice has no node.
    private Dictionary<string, StoredNode?> ReadMembers()
    {
        var members = new Dictionary<string, StoredNode?>(StringComparer.Ordinal);
        Utf8JsonReader reader = Open();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = members.Count < MaxMembers ? reader.GetString()! : throw new TariffException(Errors.TooMuch(path, MaxMembers, Texts.Keys));
            reader.Read();
            StoredNode member = Take(ref reader, name);
            members[name] = members.ContainsKey(name) ? null : member;
        }

        return members;
    }

    private StoredNode Take(ref Utf8JsonReader reader, string name)
    {
        int start = (int)reader.TokenStartIndex;
        reader.Skip();
        return new StoredNode(json.Slice(start, (int)reader.BytesConsumed - start), Join(name));
    }

    private string Join(string name) => path.Length == 0 ? name : path + "." + name;
}
