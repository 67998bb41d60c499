using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Books;

/// <summary>Reads the column of a sheet that --by names.</summary>
internal sealed class GroupColumn
{
    private const int MaxListed = 30;

    private readonly Header _header;
    private readonly TariffLanguage _language;
    private readonly int _column;

    /// <summary>The first cell of the last merged area, which the rows under it show too.</summary>
    private (int Row, string Text) _merged = (0, "");

    public GroupColumn(Header header, string name, TariffLanguage language)
    {
        _header = header;
        _language = language;
        int[] named = [.. Enumerable.Range(0, header.Width).Where(header.Row.HasText)];
        int[] found = Array.FindAll(named, column => Wording.Key(header.Row[column]) == Wording.Key(name));
        _column = found switch
        {
            [int only] => only,
            [] => throw Absent(name, named.Select(column => header.Row[column])),
            _ => throw new UnusableInputException(
                Texts.GroupColumnTwice.Fill(Prose.JoinAll(Texts.BothAnd, found.Select(CellAddress.LetterOf)), name)),
        };
    }

    /// <summary>In the row that was last read.</summary>
    public string Value { get; private set; } = "";

    public static UnusableInputException Absent(string name, IEnumerable<string> headers)
    {
        string[] listed = [.. headers.Take(MaxListed + 1).Select((header, index) => index < MaxListed ? Prose.Excerpt(Wording.Tidy(header)) : "…")];
        return new(Texts.GroupColumnAbsent.Fill(name, Mention.Quoted(listed)));
    }

    /// <summary>Call it for every row, since a merged area may start in one that is no contract.</summary>
    public void Read(SheetRow row)
    {
        foreach (CellArea area in row.Merges ?? [])
        {
            if (area.Contains(row.Number, _column))
            {
                _merged = area.Top == row.Number ? (row.Number, TextOf(row, area.Left)) : _merged;
                Value = _merged.Row == area.Top ? _merged.Text : "";
                return;
            }
        }

        // A ragged row's cells may be in the wrong columns.
        Value = _header.Fits(row) ? TextOf(row, _column) : "";
    }

    private string TextOf(SheetRow row, int column) => row.KindOf(column) switch
    {
        CellKind.Number when _language == TariffLanguage.Russian => row[column].Replace('.', ','),
        CellKind.Date => Prose.Compose("{0}", DateTime.Parse(row[column], CultureInfo.InvariantCulture)).In(_language),
        _ => row[column],
    };
}
