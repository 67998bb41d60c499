using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

/// <summary>What is said of a row as a whole, in its warning column, and of all such rows at the end of the run.</summary>
internal sealed class RowNotes(TariffLanguage language)
{
    private const int MaxListed = 10;

    private readonly Dictionary<RowKind, (long Count, List<int> First)> _skipped = [];

    /// <summary>Counts a row that is not a contract.</summary>
    public void Count(SheetRow row, RowKind kind)
    {
        (long count, List<int> first) = _skipped.GetValueOrDefault(kind, (0, []));
        first.AddRange(count < MaxListed ? [row.Number] : []);
        _skipped[kind] = (count + 1, first);
    }

    public string NoteOf(RowKind kind) => (kind == RowKind.Totals ? Texts.TotalsRow : Texts.ColumnNumbersRow).In(language);

    /// <summary>Null for most contracts.</summary>
    public string? WarningOf(SheetRow row, RowKind kind)
    {
        if (row.JoinedLines is (int first, int last))
        {
            return Texts.JoinedLines.Fill(first, last).In(language);
        }

        return kind != RowKind.LikelyContract ? null : Texts.LikelyContract.In(language);
    }

    public IEnumerable<LocalizedText> Summary() =>
        from skipped in _skipped
        let what = skipped.Key switch
        {
            RowKind.Totals => Texts.SkippedTotals,
            RowKind.ColumnNumbers => Texts.SkippedNumbers,
            _ => Texts.SkippedOutside,
        }
        let count = skipped.Value.Count
        let more = count > MaxListed ? Texts.AndMoreRows.Fill((decimal)(count - MaxListed)) : null
        select Texts.SkippedRows.Fill(what, count == 1 ? Texts.OneRowAt : Texts.SeveralRowsAt, string.Join(", ", skipped.Value.First), more);
}
