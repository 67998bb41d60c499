using System.Text;

namespace TariffKit.Specs.Naming;

/// <summary>The C# names of a spec's ids, and the names that generated code keeps for itself.</summary>
internal static class CodeNames
{
    public static readonly string[] ObjectMembers = ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    public static readonly string[] ContractMembers =
    [
        .. ObjectMembers, "AdditionalFactors", "Calculate", "CalculatePremium", "Define", "Factors", "FactorsSection", "Get", "GetTariff", "Inputs",
        "InputsSection", "JsonConverter", "Reasons", "ReasonsSection", "Retro", "Set", "SumInsured", "SumInsuredSection", "Tariff", "Term", "ToJson",
        "TryCalculate", "TrySet", "Values",
    ];

    public static bool IsId(string id, bool mayStartWithDigit = false) =>
        id.Length is > 0 and <= SpecLimits.IdLength
        && (char.IsLetter(id[0]) || (mayStartWithDigit && char.IsDigit(id[0])))
        && id.All(c => char.IsLetterOrDigit(c) || c is '_' or '-');

    public static bool IsNamespace(string name) => name.Length <= 4 * SpecLimits.IdLength && name.Split('.').All(part =>
        part.Length > 0 && !char.IsDigit(part[0]) && part.All(c => char.IsLetterOrDigit(c) || c == '_'));

    /// <summary>"third-party" and "thirdParty" give ThirdParty; "1-5" gives _1_5.</summary>
    public static string Pascal(string id)
    {
        var name = new StringBuilder();
        foreach (string word in id.Split('_', '-').Where(word => word.Length > 0))
        {
            bool needsBreak = char.IsDigit(word[0]) && (name.Length == 0 || char.IsDigit(name[name.Length - 1]));
            name.Append(needsBreak ? "_" : "").Append(char.ToUpperInvariant(word[0])).Append(word, 1, word.Length - 1);
        }

        return name.ToString();
    }

    public static string Record(Def.InputDefinition list) => list.Item is null ? Pascal(list.Id) + "Item" : Pascal(list.Item);

    /// <summary>The enum of a choice: Category for an input, DriverClass for the field of a record.</summary>
    public static string Enum(string id, Def.InputDefinition? list) => (list is null ? "" : Record(list)) + Pascal(id);
}
