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
        string[] problems =
        [
            .. FindProblems(columns.Tariffs.Length).Distinct().Select(problem => $"{sheet.Name}, row {Header.Row.Number}: {problem}"),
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

    public IEnumerable<string> Notes()
    {
        IEnumerable<int> copied = Enumerable.Range(0, Math.Max(All.Length, OwnWidth))
            .Where(column => column >= All.Length || (All[column].IsCopied && (column < OwnWidth || Header.Row.HasText(column))));
        (string Lead, IEnumerable<string> Names)[] notes =
        [
            ("Above the header, so not priced", Header.Row.Number > 1 ? [Count.Of(Header.Row.Number - 1, "row")] : []),
            ("Read as fields", Where(column => column.AnyField is not null)
                .Where(column => Wording.Key(Header.Row[column]) != Wording.Key(All[column].AnyField!.Path))
                .Select(column => $"{Header.NameOf(column)} as {All[column].AnyField!.Path}{ScaleOf(All[column])}")),
            ("Not fields, so not priced", copied.Select(Header.NameOf)),
            ("Fields of the new edition only, so the old one prices without them",
                Where(column => column.Fields is [null, not null]).Select(Header.NameOf)),
            ("Fields of the old edition only, so the new one refuses rows that use them",
                Where(column => column.Fields is [not null, null]).Select(Header.NameOf)),
        ];
        return notes.Where(note => note.Names.Any()).Select(note => $"{note.Lead}: {string.Join(", ", note.Names)}.");
    }

    private static string ScaleOf(Column column) =>
        column.Meaning.Scale == 1 ? "" : string.Create(CultureInfo.InvariantCulture, $" times {column.Meaning.Scale:N0}");

    private static UnusableInputException NoHeader(Sheet sheet, SheetRow[] top, Columns columns)
    {
        string examples = Prose.List(columns.Tariffs[0].Listed.Where(field => field.Role != FieldRole.Reason).Select(FieldNames.Example));
        IEnumerable<string> doubts =
            from cell in top.Where(row => row.FirstFilled() >= 0).Take(1).SelectMany(row => row.Cells)
            let problem = columns.Classify(cell).Problem
            where problem is not null
            select $"The column '{Prose.Excerpt(cell)}' {problem}";
        return new UnusableInputException(
        [
            $"{sheet.Name} has no header: none of its first {Sheet.TopRows} rows names a field. The fields are {examples}; "
            + "--map HEADER=FIELD gives one to a column.",
            .. doubts,
            .. columns.MappedButAbsent,
        ]);
    }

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

    private IEnumerable<string> FindProblems(int tariffs)
    {
        foreach (int column in Where(column => column.Problem is not null))
        {
            yield return $"the column {Header.NameOf(column)} {All[column].Problem}";
        }

        foreach (string same in Twins(Where(column => column.Use == ColumnUse.Replaced), column => $"'{Wording.Key(Header.Row[column])}'"))
        {
            yield return $"{same}, and only one can be replaced; delete or rename the other.";
        }

        for (int tariff = 0; tariff < tariffs; tariff++)
        {
            foreach (string same in Twins(Where(column => column.Fields[tariff] is not null), column => All[column].Fields[tariff]!.Path))
            {
                yield return $"{same}; delete or rename one, or pass --keep with its header.";
            }

            BookField[] records =
                [.. All.Select(column => column.Fields[tariff]).OfType<BookField>().Where(field => field.List is not null)];
            foreach (BookField field in records.Where(field => field.Record > 0))
            {
                if (!records.Any(other => other.List == field.List && other.Record == field.Record - 1))
                {
                    string list = field.List!;
                    yield return $"there are columns for {list}.{field.Record} and none for {list}.{field.Record - 1}; "
                        + "number the records from 0, without gaps.";
                }
            }
        }
    }

    private static IEnumerable<string> Twins(IEnumerable<int> columns, Func<int, string> nameOf) => columns
        .GroupBy(nameOf, StringComparer.OrdinalIgnoreCase)
        .Where(same => same.Count() > 1)
        .Select(same => $"the columns {string.Join(" and ", same.Select(CellAddress.LetterOf))} are both {same.Key}");
}
