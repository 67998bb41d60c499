using TariffKit.Specs.Syntax;
using TariffKit.Tool.Rewriting;

namespace TariffKit.Tool.SpecTables;

internal enum TableShape
{
    /// <summary>An object with "by" and "rows".</summary>
    Table,

    /// <summary>An object of bands and their coefficients.</summary>
    Scale,

    /// <summary>Plain figures from all over the spec. A sheet can change them, but not add or remove one.</summary>
    Figures,
}

internal sealed record TableColumn(string Header, CellForm Form);

/// <summary>What one sheet shows of a spec, with the places in the text that its cells come from.</summary>
internal sealed class SpecTable
{
    /// <summary>Its keys in the spec, joined by dots. It does not depend on titles or on the language.</summary>
    public required string Id { get; init; }

    public required string Title { get; init; }

    /// <summary>The title without the words that many tables share, for a sheet's name.</summary>
    public required string Name { get; init; }

    public string Note { get; init; } = "";

    public required TableShape Shape { get; init; }

    /// <summary>The table or the scale; null for plain figures.</summary>
    public SpecNode? Node { get; init; }

    /// <summary>The keys, and then the values.</summary>
    public required TableColumn[] Columns { get; init; }

    public required int Keys { get; init; }

    public required List<SpecRow> Rows { get; init; }

    public SpecNode? Otherwise => Shape == TableShape.Table ? Node!["otherwise"] : null;

    public SpecTable? Parent { get; init; }

    /// <summary>By the cells that hold them, the tables inside this one.</summary>
    public OrderedDictionary<SpecNode, SpecTable> Inner { get; } = [];

    public string MeaningOf(SpecNode cell, int column) =>
        Inner.TryGetValue(cell, out SpecTable? inner) ? CellWords.Arrow + inner.Id : Columns[column].Form.MeaningOf(cell);

    public (string Tests, string Values) MeaningOf(IReadOnlyList<SpecNode> cells)
    {
        string[] meanings = [.. cells.Select(MeaningOf)];
        return (string.Join('\n', meanings[..Keys]), string.Join('\n', meanings[Keys..]));
    }
}
