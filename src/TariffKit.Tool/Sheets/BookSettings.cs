using TariffKit.Tool.Values;

namespace TariffKit.Tool.Sheets;

/// <summary>What the user said about a book. Null leaves a matter to be found from the book itself.</summary>
internal sealed record BookSettings
{
    public required string[] Keep { get; init; }

    /// <summary>Headers, each with the field that it is to be read as.</summary>
    public required (string Header, string Field)[] Map { get; init; }

    public char? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>For CSV that is written.</summary>
    public char? Separator { get; init; }

    public string? Encoding { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The header of the column that contracts are grouped by.</summary>
    public string? GroupBy { get; init; }

    public TariffLanguage Language { get; init; }

    /// <summary>The columns to add. The last is for warnings.</summary>
    public required ResultColumn[] Results { get; init; }

    public bool ReplacesResults { get; init; }
}
