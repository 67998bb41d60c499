using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Sheets;

/// <summary>How surely a cell's text is the header of a field.</summary>
internal enum HeaderWeight
{
    None,

    /// <summary>An everyday word such as "Start", which any sheet may have.</summary>
    Slight,

    /// <summary>One of the names of a sum insured.</summary>
    Sure,

    /// <summary>A field's path, id or title.</summary>
    Exact,
}

/// <summary>The row that names the columns.</summary>
/// <param name="Row">The row itself.</param>
/// <param name="Rank">Whether it surely names a field, how many it names, and how many of those exactly.</param>
/// <param name="LastField">The last column that names one.</param>
internal sealed record Header(SheetRow Row, (bool IsSure, int Fields, int Exact) Rank, int LastField)
{
    public int Width => Row.Cells.Length;

    /// <summary>The first row to name the most fields, since a title above it may name one by chance. Null when none names any.</summary>
    public static Header? Find(IEnumerable<SheetRow> top, Func<string, HeaderWeight> weigh) => top
        .Select(row => Of(row, Array.ConvertAll(row.Cells, cell => weigh(cell))))
        .Where(header => header.Rank.Fields > 0)
        .MaxBy(header => header.Rank);

    /// <summary>False for a CSV row that ends before the last field, or has text past the last header.</summary>
    public bool Fits(SheetRow row) => row.IsFromWorkbook || (row.Cells.Length > LastField && row.FirstFilled(Width) < 0);

    public LocalizedText NameOf(int column) => Row.HasText(column)
        ? Texts.UsersText.Fill(Prose.Excerpt(Wording.Tidy(Row[column])))
        : Texts.UnheadedColumn.Fill(CellAddress.LetterOf(column));

    private static Header Of(SheetRow row, HeaderWeight[] weights) => new(
        row,
        (IsSure: weights.Any(weight => weight >= HeaderWeight.Sure),
            Fields: weights.Length - weights.Count(HeaderWeight.None),
            Exact: weights.Count(HeaderWeight.Exact)),
        Array.FindLastIndex(weights, weight => weight != HeaderWeight.None));
}
