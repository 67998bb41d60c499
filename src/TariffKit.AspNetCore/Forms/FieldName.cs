namespace TariffKit.AspNetCore.Forms;

/// <summary>The grammar of names in forms: words joined by dots or put in brackets, as in <c>inputs.drivers[0].age</c>.</summary>
internal static class FieldName
{
    // ModelState throws on a key of over 32 words, and the prefix needs some of them.
    private const int MaxWords = 16;

    public static string[] Words(string name) => name.Replace("]", "", StringComparison.Ordinal).TrimStart('[').Split('.', '[');

    /// <summary>What follows the prefix. Null when the name does not start with it, as whole words.</summary>
    public static string? After(string prefix, string name)
    {
        if (prefix.Length == 0)
        {
            return name;
        }

        if (!name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        string rest = name[prefix.Length..];
        return rest switch
        {
            "" or ['[', ..] => rest,
            ['.', ..] => rest[1..],
            _ => null,
        };
    }

    public static string Join(string prefix, string name) =>
        prefix.Length == 0 || name.Length == 0 || name[0] == '[' ? prefix + name : prefix + "." + name;

    public static bool IsNumber(string word) => word.Length > 0 && word.All(char.IsAsciiDigit);

    /// <summary>The name, cut short if it has more words than ModelState can hold.</summary>
    public static string Shallow(string name)
    {
        int words = 1;
        for (int i = 0; i < name.Length; i++)
        {
            if (name[i] is '.' or '[' && ++words > MaxWords)
            {
                return name[..i];
            }
        }

        return name;
    }
}
