namespace TariffKit.Specs.Naming;

/// <summary>The names taken in one generated type. Letter case does not tell them apart, since requests forgive it.</summary>
internal sealed class NameSet
{
    private readonly Dictionary<string, string> _owners = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _reserved;

    public NameSet(IEnumerable<string> reserved) => _reserved = new HashSet<string>(reserved, StringComparer.Ordinal);

    /// <summary>Checks an id and takes its C# name.</summary>
    public void AddId(SpecValue id, bool mayStartWithDigit = false)
    {
        if (CodeNames.IsId(id.Node.Text, mayStartWithDigit))
        {
            Add(CodeNames.Pascal(id.Node.Text), id);
        }
        else if (!Typography.Report(id.Node, id.Problems))
        {
            string start = mayStartWithDigit ? "An id starts with a letter or digit" : "An id starts with a letter";
            id.Report(
                Rule.BadName,
                $"{id.Node} cannot be an id. {start}, and has up to {SpecLimits.IdLength} letters, digits, '_' and '-'; other words go in a title.");
        }
    }

    public void Add(string name, SpecValue id)
    {
        if (_reserved.Contains(name))
        {
            id.Report(Rule.NameClash, $"{id.Node} gives the C# name {name}, which the generated code uses itself; pick another id.");
        }
        else if (_owners.TryGetValue(name, out string? owner))
        {
            id.Report(Rule.NameClash, $"{id.Node} and {owner} both give the C# name {name}, letter case aside; pick another id.");
        }
        else
        {
            _owners[name] = $"{id.Node} on line {id.Node.Position.Line}";
        }
    }
}
