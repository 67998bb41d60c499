using TariffKit.Tool.Cells;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Headers;

/// <summary>Judges each header again, beside the book's other columns and the cells under it.</summary>
/// <param name="columns">What the headers mean alone.</param>
/// <param name="headers">The book's.</param>
/// <param name="top">The first rows under them.</param>
internal sealed class ColumnReview(Columns columns, string[] headers, SheetRow[] top)
{
    /// <summary>A date this many days after the start may be the term's end.</summary>
    private const int ShortestTerm = 27;

    /// <summary>Returns what each column is.</summary>
    /// <param name="sample">Gives some of the filled cells of each of these columns.</param>
    public Column[] Run(Func<int[], Dictionary<int, List<string>>> sample)
    {
        Column[] all = Array.ConvertAll(headers, columns.Classify);
        int[] loose = Where(column => all[column] is { Use: ColumnUse.Field, Naming: not Naming.Exact });
        foreach (int column in loose.Where(column => GivesWay(all, column) || LacksDates(all, column)).ToArray())
        {
            all[column] = columns.AsOwn(headers[column]) with { Use = ColumnUse.Kept };
        }

        foreach (int column in loose.Where(column => IsLoneStart(all, column)))
        {
            all[column] = columns.AsOwn(headers[column]) with { Use = ColumnUse.Kept, Problem = null };
        }

        foreach (int column in Where(column => all[column].Rival is { } rival && !all.Any(other => other.AnyField?.Path == rival.Path)))
        {
            all[column] = all[column] with { Problem = Columns.MayBe([all[column].AnyField!, all[column].Rival!], headers[column]) };
        }

        FindEarlierCharges(all);
        FindUnread(all, sample);
        return all;
    }

    private IEnumerable<string> CellsOf(int column) => top.Where(row => row.HasText(column)).Select(row => row[column].Trim());

    private int[] Where(Func<int, bool> test) => [.. Enumerable.Range(0, headers.Length).Where(test)];

    // A book that names a field surely may have a second column about it, such as a description. One of other values is a clash.
    private bool GivesWay(Column[] all, int column)
    {
        BookField field = all[column].AnyField!;
        int surer = Array.FindIndex(all, other => other.Naming < all[column].Naming && other.AnyField?.Path == field.Path);
        if (surer < 0)
        {
            return field.Role is FieldRole.TermMonths or FieldRole.TermDays && all[column].Naming == Naming.Usual && HasExactDates(all);
        }

        bool differs = top.Any(row => row.HasText(column) && row[column].Trim() != row[surer].Trim());
        bool suits = CellTrial.Suits(columns.Tariffs[^1].Tariff, field, [.. CellsOf(column)]);
        return !(differs && suits && all[column].Naming == Naming.Alias);
    }

    // Beside two exactly named dates that every row has, a length could only repeat them.
    private bool HasExactDates(Column[] all)
    {
        int[] dates = Where(column => all[column] is { Naming: Naming.Exact, AnyField.Role: FieldRole.TermStart or FieldRole.TermEnd });
        return dates.Length == 2 && Array.TrueForAll(top, row => dates.All(row.HasText));
    }

    // "From" and "To" may well be towns.
    private bool LacksDates(Column[] all, int column) => all[column] is { Naming: Naming.Usual, AnyField.Field.Type: TariffFieldType.Date }
        && CellsOf(column).Any() && !CellsOf(column).Any(cell => cell.Any(char.IsAsciiDigit) || cell.StartsWith('#'));

    // A start with no end says nothing of the term's length, unless another column looks like its end or a retroactive date needs it.
    private bool IsLoneStart(Column[] all, int column) => all[column] is { Naming: Naming.Usual, AnyField.Role: FieldRole.TermStart }
        && all.Count(other => other.AnyField is { IsTerm: true } or { Role: FieldRole.RetroSince }) == 1
        && !Enumerable.Range(0, all.Length).Any(other => all[other].Use == ColumnUse.Own && MayEnd(column, other));

    private bool MayEnd(int start, int other) => CellsOf(other).Any() && top
        .Where(row => row.HasText(start) && row.HasText(other))
        .All(row => !row[other].All(char.IsAsciiDigit)
            && (CellTrial.DateOf(row[other]) - CellTrial.DateOf(row[start]))?.Days >= ShortestTerm);

    private void FindEarlierCharges(Column[] all)
    {
        foreach (int column in ChargeResults.In(headers, columns.Tariffs.Any(tariff => tariff.Tariff.Charges.Count > 0)))
        {
            if (all[column].Use is ColumnUse.Own or ColumnUse.EarlierResult && !columns.IsResult(headers[column]))
            {
                all[column] = all[column] with { Use = ColumnUse.EarlierResult, Problem = null };
                columns.LeaveResult(headers[column]);
            }
        }
    }

    private void FindUnread(Column[] all, Func<int[], Dictionary<int, List<string>>> sample)
    {
        int[] own = Where(column => all[column] is { Use: ColumnUse.Own, Problem: null } && headers[column].Length > 0);
        Resemblance[] tariffs = own.Length == 0 ? [] :
        [
            .. from tariff in columns.Tariffs.Index()
               select new Resemblance(tariff.Item, [.. all.Select(column => column.Fields[tariff.Index]).OfType<BookField>()]),
        ];
        int[] alike = Array.FindAll(own, column => tariffs.Any(tariff => tariff.IsAlike(headers[column])));
        foreach ((int column, List<string> cells) in alike.Length == 0 ? [] : sample(alike))
        {
            if (tariffs.Select(tariff => tariff.Suspect(headers[column], cells)).LastOrDefault(why => why is not null) is { } why)
            {
                all[column] = all[column] with { Problem = Prose.Compose("{0} {1}", why, Columns.KeepAdvice(headers[column])) };
            }
        }
    }
}
