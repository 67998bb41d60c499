using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Values;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Headers;

/// <summary>A sheet's header, with the meaning of each column. Every fault in the header is reported at once.</summary>
internal sealed class SheetColumns
{
    /// <summary>How many of a column's filled cells it is judged by.</summary>
    private const int SampleSize = 50;

    /// <summary>No value of a field is longer, so a sample need not hold more.</summary>
    private const int SampleLength = 200;

    public SheetColumns(Sheet sheet, Columns columns, int results)
    {
        SheetRow[] top = [.. sheet.ReadTop()];
        Header = Header.Find(top, columns.Weigh) ?? throw NoHeader(sheet, top, columns);
        Top = [.. Sheet.Sample(sheet.ReadBody(Header))];
        All = new ColumnReview(columns, Header.Row.Cells, Top).Run(wanted => Sample(sheet, wanted));
        LocalizedText[] problems =
        [
            .. FindProblems(columns).DistinctBy(problem => problem.English)
                .Select(problem => Texts.AtFileRow.Fill(sheet.Name, Header.Row.Number, problem)),
            .. columns.MappedButAbsent,
        ];
        if (problems.Length > 0)
        {
            throw new UnusableInputException(problems);
        }

        if (!Where(column => column.Use == ColumnUse.Field).Any())
        {
            throw NoHeader(sheet, top, columns);
        }

        OwnWidth = sheet.FindWidth(Header, Where(column => !column.IsCopied).Last() + 1, results);
        FirstOwn = Where(column => column.IsCopied).FirstOrDefault(Header.Row.HasText, -1);
    }

    public Header Header { get; }

    /// <summary>The first rows under the header.</summary>
    public SheetRow[] Top { get; }

    public Column[] All { get; }

    /// <summary>The number of columns that the book takes up.</summary>
    public int OwnWidth { get; }

    /// <summary>The first named column that is not a field; -1 when there is none.</summary>
    public int FirstOwn { get; }

    public int[] OfTypes(params TariffFieldType[] types) =>
        [.. Where(column => column.Fields.Any(field => field is not null && types.Contains(field.Field.Type)))];

    public IEnumerable<int> Where(Func<Column, bool> test) => Enumerable.Range(0, All.Length).Where(column => test(All[column]));

    public IEnumerable<LocalizedText> Notes()
    {
        IEnumerable<int> copied = Enumerable.Range(0, Math.Max(All.Length, OwnWidth))
            .Where(column => column >= All.Length || (All[column].IsCopied && (column < OwnWidth || Header.Row.HasText(column))));
        (LocalizedText Text, IEnumerable<LocalizedText> Names)[] lists =
        [
            (Texts.ColumnsAsFields, Where(column => column.AnyField is not null)
                .Where(column => Wording.Key(Header.Row[column]) != Wording.Key(All[column].AnyField!.Path))
                .Select(ReadingOf)),
            (Texts.ColumnsNotPriced, copied.Select(Header.NameOf)),
            (Texts.FieldsOfNewOnly, Where(column => column.Fields is [null, not null]).Select(Header.NameOf)),
            (Texts.FieldsOfOldOnly, Where(column => column.Fields is [not null, null]).Select(Header.NameOf)),
        ];
        LocalizedText[] above = Header.Row.Number > 1 ? [Texts.RowsAboveHeader.Fill(Header.Row.Number - 1m)] : [];
        return above.Concat(lists.Where(list => list.Names.Any()).Select(list => list.Text.Fill(Prose.JoinAll(", ", list.Names))));
    }

    private static UnusableInputException NoHeader(Sheet sheet, SheetRow[] top, Columns columns)
    {
        string examples = Prose.List(columns.Tariffs[0].Listed.Where(field => field.Role != FieldRole.Reason).Select(FieldNames.Example));
        IEnumerable<LocalizedText> doubts =
            from cell in top.Where(row => row.FirstFilled() >= 0).Take(1).SelectMany(row => row.Cells)
            let problem = columns.Classify(cell).Problem
            where problem is not null
            select Texts.TheColumn.Fill(Prose.Excerpt(cell), problem);
        return new UnusableInputException([Texts.NoHeaderRow.Fill(sheet.Name, Sheet.TopRows, examples), .. doubts, .. columns.MappedButAbsent]);
    }

    private LocalizedText ReadingOf(int column) => (All[column].Meaning.Scale == 1 ? Texts.ColumnAsField : Texts.ColumnAsScaledField)
        .Fill(Header.NameOf(column), All[column].AnyField!.Path, All[column].Meaning.Scale);

    // A column may be empty for thousands of rows, so the book is read as far as it takes.
    private Dictionary<int, List<string>> Sample(Sheet sheet, int[] columns)
    {
        Dictionary<int, List<string>> cells = columns.ToDictionary(column => column, _ => new List<string>());
        List<int> open = [.. columns];
        foreach (SheetRow row in sheet.ReadBody(Header).TakeWhile(_ => open.Count > 0))
        {
            foreach (int column in open.Where(column => row.HasText(column) && !Dash.Is(row[column])))
            {
                cells[column].Add(row[column][..Math.Min(row[column].Length, SampleLength)]);
            }

            open.RemoveAll(column => cells[column].Count == SampleSize);
        }

        return cells;
    }

    private IEnumerable<LocalizedText> FindProblems(Columns columns)
    {
        foreach (int column in Where(column => column.Problem is not null))
        {
            yield return Texts.TheColumnInRow.Fill(Header.NameOf(column), All[column].Problem);
        }

        LocalizedText ResultIn(int column) => Texts.UsersText.Fill(Wording.Key(columns.ResultNameOf(Header.Row[column])));
        foreach (LocalizedText same in Twins(Where(column => column.Use == ColumnUse.Replaced), ResultIn))
        {
            yield return Texts.TwinResults.Fill(same);
        }

        for (int tariff = 0; tariff < columns.Tariffs.Length; tariff++)
        {
            foreach (LocalizedText same in Twins(Where(column => column.Fields[tariff] is not null), column => new(All[column].Fields[tariff]!.Path)))
            {
                yield return Texts.TwinFields.Fill(same);
            }

            BookField[] records =
                [.. All.Select(column => column.Fields[tariff]).OfType<BookField>().Where(field => field.List is not null)];
            foreach (BookField field in records.Where(field => field.Record > 0))
            {
                if (!records.Any(other => other.List == field.List && other.Record == field.Record - 1))
                {
                    yield return Texts.RecordColumnsGap.Fill(field.List, field.Record, field.Record - 1);
                }
            }
        }
    }

    private static IEnumerable<LocalizedText> Twins(IEnumerable<int> columns, Func<int, LocalizedText> nameOf) => columns
        .GroupBy(column => nameOf(column).English, StringComparer.OrdinalIgnoreCase)
        .Where(same => same.Count() > 1)
        .Select(same => Texts.TwinColumns.Fill(Prose.JoinAll(Texts.BothAnd, same.Select(CellAddress.LetterOf)), nameOf(same.First())));
}
