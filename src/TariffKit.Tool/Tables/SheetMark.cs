using System.Security.Cryptography;
using System.Text;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.SpecTables;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Tables;

/// <summary>
/// The line above each table, which says what the sheet is. It stands in a plain cell, since that is what every spreadsheet keeps,
/// and goes with the sheet when that is renamed or copied.
/// </summary>
/// <param name="Tariff">The tariff's name.</param>
/// <param name="Language">That of the headers and cells.</param>
/// <param name="IsGrid">Whether the second key runs across.</param>
/// <param name="OfSpec">A checksum of the spec's table when it was exported.</param>
/// <param name="OfSheet">A checksum of the cells as they were written.</param>
/// <param name="Id">The table's.</param>
internal sealed record SheetMark(string Tariff, TariffLanguage Language, bool IsGrid, string OfSpec, string OfSheet, string Id)
{
    public const string ContentsId = "contents";

    private const string Lead = "tariffkit-1", Separator = " | ";
    private const int Parts = 7, ChecksumBytes = 6;

    /// <summary>Null for any other text.</summary>
    public static SheetMark? Parse(string text) =>
        text.Split(Separator, Parts) is [Lead, var tariff, ("en" or "ru") and var language, var layout, var ofSpec, var ofSheet, var id]
            ? new SheetMark(tariff, language == "ru" ? TariffLanguage.Russian : TariffLanguage.English, layout == "grid", ofSpec, ofSheet, id)
            : null;

    /// <summary>It does not change with the order of the rows, their layout, or the spelling of numbers.</summary>
    /// <remarks>The note has the table's condition, which tells apart two rules with equal scales that have changed places.</remarks>
    public static string ChecksumOf(SpecTable table) => Checksum(
    [
        table.Note,
        .. table.Columns.Select(column => column.Header),
        .. table.Rows.Select(row => table.MeaningOf(row.Cells)).Select(row => $"{row.Tests}\n{row.Values}").Order(StringComparer.Ordinal),
        table.Otherwise is { } otherwise ? table.MeaningOf(otherwise, table.Keys) : "",
    ]);

    public static string ChecksumOf(IEnumerable<object?[]> lines) =>
        Checksum(lines.Select(line => Line(line.Select(cell => cell is decimal number ? Plain(number) : (string?)cell ?? ""))));

    public static string ChecksumOf(IEnumerable<SheetRow> rows) => Checksum(rows.Select(row => Line(row.Cells.Select((cell, column) =>
        row.KindOf(column) == CellKind.Number && WrittenNumber.TryRead(cell, out WrittenNumber number) ? Plain(number.Value) : cell))));

    public override string ToString() =>
        string.Join(Separator, Lead, Tariff, Language == TariffLanguage.Russian ? "ru" : "en", IsGrid ? "grid" : "rows", OfSpec, OfSheet, Id);

    private static string Plain(decimal number) => Numerals.Write(Numerals.Trim(number));

    private static string Line(IEnumerable<string> cells) => string.Join('\t', cells.Select(Wording.Tidy)).TrimEnd();

    private static string Checksum(IEnumerable<string> lines) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\r', lines))), 0, ChecksumBytes);
}
