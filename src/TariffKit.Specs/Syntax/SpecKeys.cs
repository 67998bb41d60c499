namespace TariffKit.Specs.Syntax;

/// <summary>The keys of each kind of object in a spec. Their one source is tariff.schema.json, which editors read too.</summary>
internal static class SpecKeys
{
    private static readonly Dictionary<string, string[]> ByKind = Read();

    /// <summary>"spec" for the top level, or else the name of one of the schema's definitions.</summary>
    public static string[] Of(string kind) => ByKind[kind];

    public static bool IsAnyKey(string key) => ByKind.Values.Any(keys => keys.Contains(key));

    private static Dictionary<string, string[]> Read()
    {
        using var file = new StreamReader(typeof(SpecKeys).Assembly.GetManifestResourceStream("tariff.schema.json")!);
        SpecNode schema = JsonParser.Parse(file.ReadToEnd(), new ProblemList())!;
        Dictionary<string, string[]> kinds = schema["definitions"]!.Members.ToDictionary(kind => kind.Key.Text, kind => KeysIn(kind.Value));
        kinds["spec"] = KeysIn(schema);
        return kinds;
    }

    private static string[] KeysIn(SpecNode kind) => [.. (kind["properties"]?.Members ?? []).Select(property => property.Key.Text)];
}
