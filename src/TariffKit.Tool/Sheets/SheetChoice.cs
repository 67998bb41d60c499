using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Sheets;

/// <summary>Which sheet of a workbook holds the book.</summary>
internal static class SheetChoice
{
    /// <summary>The named sheet, or else the only visible one that has a header.</summary>
    public static WorkbookSheet Pick(string path, IReadOnlyList<WorkbookSheet> all, string? name, Func<string, HeaderWeight> weigh)
    {
        if (name is not null)
        {
            return all.FirstOrDefault(sheet => Wording.Key(sheet.Title) == Wording.Key(name))
                ?? throw new UnusableInputException(Texts.SheetIsMissing.Fill(path, name, NamesOf(all)));
        }

        WorkbookSheet[] visible = [.. all.Where(sheet => sheet.IsVisible)];
        if (visible.Length <= 1)
        {
            return visible.FirstOrDefault() ?? throw new UnusableInputException(Texts.NoSheetIsVisible.Fill(path));
        }

        ILookup<bool?, WorkbookSheet> bySureness = visible.ToLookup(sheet => Header.Find(sheet.ReadTop(), weigh)?.Rank.IsSure);
        WorkbookSheet[] books = [.. bySureness[bySureness.Contains(true)]];
        if (books.Length > 1)
        {
            throw new UnusableInputException(Texts.SeveralSheetsFit.Fill(path, NamesOf(books)));
        }

        return books.FirstOrDefault(visible[0]);
    }

    private static LocalizedText NamesOf(IEnumerable<WorkbookSheet> sheets) => Mention.Quoted(sheets.Select(sheet => sheet.Title));
}
