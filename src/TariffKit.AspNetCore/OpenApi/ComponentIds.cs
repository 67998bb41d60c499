namespace TariffKit.AspNetCore.OpenApi;

/// <summary>
/// The ids of one document's schemas. ASP.NET Core lets two types of one name share the first one's schema,
/// and an insurer's app may well have a Quote of its own; here the later of the two gets a number.
/// </summary>
internal sealed class ComponentIds
{
    private const string Cyrillic = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";

    private static readonly string[] Latin = "a,b,v,g,d,e,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya".Split(',');

    // An owner is a Schema, or the id that the app wants for a type of its own.
    private readonly Dictionary<object, string> _ids = [];

    public string Of(Schema schema) => Take(schema, string.Concat(schema.Name.Select(ToAscii)));

    public string OfAppType(string id) => Take(id, id);

    public Schema? Find(string id)
    {
        lock (_ids)
        {
            return _ids.FirstOrDefault(entry => entry.Value == id).Key as Schema;
        }
    }

    // OpenAPI allows only ASCII in an id.
    private static string ToAscii(char letter)
    {
        int index = Cyrillic.IndexOf(char.ToLowerInvariant(letter), StringComparison.Ordinal);
        if (index < 0)
        {
            return char.IsAscii(letter) ? letter.ToString() : $"u{(int)letter:X4}";
        }

        return char.IsUpper(letter) ? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Latin[index]) : Latin[index];
    }

    private string Take(object owner, string wanted)
    {
        lock (_ids)
        {
            string id = wanted;
            for (int number = 2; !_ids.ContainsKey(owner); number++)
            {
                if (!_ids.ContainsValue(id))
                {
                    _ids[owner] = id;
                }

                id = wanted + number.ToString(CultureInfo.InvariantCulture);
            }

            return _ids[owner];
        }
    }
}
