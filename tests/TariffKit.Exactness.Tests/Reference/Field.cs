namespace TariffKit.Exactness.Reference;

/// <summary>The numbers that a field's setter takes.</summary>
internal sealed class Field
{
    private static readonly Node NotNegative = Node.Parse("\">= 0\"");
    private static readonly Node Dates = Node.Parse("\">= 1900-01-01\"");
    private static readonly Band Sums = Band.Parse("(0..1000000000000000)");

    private readonly Ratio? _notApplied;

    public Field(Node spec, string path)
    {
        string[] parts = path.Split('.');
        Node entry = parts switch
        {
            ["sumInsured", var id] => spec["risks"][id],
            ["inputs", var list, _, var field] => spec["inputs"][list]["fields"][field],
            ["additionalFactors", _] => spec["additionalFactors"],
            _ => spec[parts[0]][parts[1]],
        };
        IsSum = parts[0] == "sumInsured";
        Bands = IsSum && entry["allowed"] is null ? [Sums] : [.. Ranges(entry["allowed"] ?? (entry["type"]?.Text == "date" ? Dates : NotNegative))];
        Decimals = IsSum ? Enumerable.Range(2, 9).First(Calculator.Unit(spec).HasAtMost) : entry["type"]?.Text == "integer" ? 0 : (int)(entry["decimals"]?.Number.Floor() ?? 28);
        _notApplied = parts[0] is "factors" or "additionalFactors" && !entry.Is("required") ? (Ratio)(entry["group"] is null ? 1 : 0) : null;
    }

    public bool IsSum { get; }

    /// <summary>Every range that it allows in some contract.</summary>
    public Band[] Bands { get; }

    public int Decimals { get; }

    public static IEnumerable<Band> Ranges(Node allowed) => allowed["rows"] is { } rows
        ? rows.Items.Select(row => row.Items[^1]).Append(allowed["otherwise"]).OfType<Node>().SelectMany(Ranges)
        : allowed.Items.Select(item => item.Range).OfType<Band>();

    public bool Takes(decimal value)
    {
        Ratio exact = value;
        return (value.Scale <= Decimals || exact.HasAtMost(Decimals)) && (Array.Exists(Bands, band => band.Holds(exact)) || exact == _notApplied);
    }
}
