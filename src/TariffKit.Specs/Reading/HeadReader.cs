namespace TariffKit.Specs.Reading;

/// <summary>Reads what a spec says of itself: format, name, currency, rounding and edition.</summary>
internal static class HeadReader
{
    public const int Format = 1;
    public const string Extension = ".tariff.json";

    // ISO 4217 currencies whose minor unit is not a hundredth.
    private static readonly string[] NoDecimals =
        ["BIF", "CLP", "DJF", "GNF", "ISK", "JPY", "KMF", "KRW", "PYG", "RWF", "UGX", "UYI", "VND", "VUV", "XAF", "XOF", "XPF"];
    private static readonly string[] ThreeDecimals = ["BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND"];
    private static readonly string[] FourDecimals = ["CLF", "UYW"];

    /// <summary>False for a newer format, whose other keys would only give misleading errors.</summary>
    public static bool IsKnownFormat(SpecValue root)
    {
        decimal? format = root.Required("format")?.Number(number => number >= 1 && number % 1 == 0, "1");
        if (format > Format)
        {
            root["format"]!.Report(
                Rule.NewerFormat,
                $"The spec is in format {format}, and this TariffKit reads format {Format}; update the TariffKit package.");
        }

        return !(format > Format);
    }

    public static Def.TariffDefinition Read(SpecValue root, string fileName)
    {
        root["$schema"]?.String();
        string currency = Currency(root.Required("currency"));
        Def.TariffDefinition tariff = root.Describe(new Def.TariffDefinition(Name(root, fileName), currency, ""));
        SpecValue? rounding = root["rounding"]?.Object("rounding");
        tariff.Rounding = new Def.Rounding(RoundingReader.Unit(rounding?["unit"]) ?? MinorUnit(currency), RoundingReader.Mode(rounding?["mode"]));
        tariff.RoundsContractOnly = rounding?["per"]?.Word("risk", "contract") == 1;
        tariff.Edition = root["edition"]?.Object("edition") is { } edition ? Edition(edition, tariff.Name) : null;
        return tariff;
    }

    public static string? Namespace(SpecValue root)
    {
        string? name = root["namespace"]?.String();
        if (name is not null && !CodeNames.IsNamespace(name))
        {
            root["namespace"]!.Report(Rule.BadName, $"\"{Phrase.Excerpt(name)}\" cannot be a namespace; write names of letters and digits, joined by dots.");
        }

        return name;
    }

    private static string Name(SpecValue root, string fileName)
    {
        string stem = fileName.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)
            ? fileName.Substring(0, fileName.Length - Extension.Length)
            : Path.GetFileNameWithoutExtension(fileName);
        var fromFile = new SpecNode(JsonKind.String, stem.Replace(' ', '-').Replace('.', '-'), root.Node.Position);
        SpecValue name = root["name"] ?? new SpecValue(fromFile, "name", root.Problems);
        if (root["name"] is null && !CodeNames.IsId(name.Node.Text))
        {
            root.Report(Rule.BadName, $"The file's name does not make a class name; add a \"name\" to the spec.");
        }
        else if (name.String() is not null)
        {
            new NameSet(CodeNames.ContractMembers).AddId(name);
        }

        return CodeNames.Pascal(name.Node.Text);
    }

    private static string Currency(SpecValue? value)
    {
        string? code = value?.String();
        if (code is not null && !(code.Length == 3 && code.All(c => c is >= 'A' and <= 'Z')))
        {
            value!.Expected("a code of three capital Latin letters, such as \"RUB\"");
        }

        return code ?? "";
    }

    private static decimal MinorUnit(string currency) => currency switch
    {
        _ when NoDecimals.Contains(currency) => 1,
        _ when ThreeDecimals.Contains(currency) => 0.001m,
        _ when FourDecimals.Contains(currency) => 0.0001m,
        _ => 0.01m,
    };

    private static TariffEdition Edition(SpecValue value, string name)
    {
        var edition = new TariffEdition(value["family"]?.String() ?? name, value.Required("id")?.String() ?? "", value["from"]?.Date(), value["until"]?.Date());
        if (edition.From > edition.Until)
        {
            value["until"]!.Report(Rule.EmptyRange, $"The edition ends on {value["until"]!.Node}, before it starts; swap or correct the dates.");
        }

        return edition;
    }
}
