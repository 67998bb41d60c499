using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Forms;

/// <summary>The rows of one list. They are numbered anew, since a gap left by a removed row would be priced as a record.</summary>
internal sealed class ListRows(TariffField list)
{
    private readonly List<Cell> _cells = [];
    private readonly HashSet<string?> _declaredKeys = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes a field by the words that follow the list's name. False when they are not those of a row.</summary>
    public bool TryAdd(string[] words, PostedField posted)
    {
        // MVC's way to key rows by something other than numbers.
        if (words is [string only] && ContractClass.Names(only, "index"))
        {
            _declaredKeys.UnionWith(posted.Values);
            return true;
        }

        if (words is [_, _, string last] && ContractClass.Names(last, "value"))
        {
            words = words[..2];
        }

        if (words is [string row, string id])
        {
            _cells.Add(new Cell(row, id, posted));
        }

        return words.Length == 2;
    }

    public void MoveTo(FormValues values)
    {
        values.Wholes.Add(list.Path);
        IEnumerable<IGrouping<string, Cell>> rows = _cells.GroupBy(cell => cell.Row, StringComparer.OrdinalIgnoreCase);
        if (_cells.All(cell => FieldName.IsNumber(cell.Row)))
        {
            rows = rows.OrderBy(row => row.Key.Length).ThenBy(row => row.Key, StringComparer.Ordinal);
        }

        int count = 0;
        foreach (IGrouping<string, Cell> row in rows)
        {
            bool isKnown = FieldName.IsNumber(row.Key) || _declaredKeys.Contains(row.Key);
            bool isBlank = row.All(cell => cell.Posted.IsBlank && FieldOf(cell) is not null);
            if (isBlank && list.ItemFields.Any(field => field.IsRequired))
            {
                continue;
            }

            string path = $"{list.Path}.{(isKnown ? (count++).ToString(CultureInfo.InvariantCulture) : row.Key)}";
            AddRow(values, path, row, isBlank);
        }
    }

    private void AddRow(FormValues values, string path, IGrouping<string, Cell> row, bool isBlank)
    {
        Cell first = row.First();

        // With no required field, a blank row may be a spare one or a record of defaults, and the two are priced differently.
        if (isBlank)
        {
            values.Add(FieldValue.Refused($"{path}.{FieldOf(first)!.Id}", TariffErrorCodes.Required, Texts.BlankRow), first.Posted);
            return;
        }

        int end = first.Posted.Name.LastIndexOf(first.Id, StringComparison.Ordinal);
        values.Names.Add(path, first.Posted.Name[..Math.Max(end, 0)].TrimEnd('.', '['));
        foreach (Cell cell in row)
        {
            TariffField? field = FieldOf(cell);
            values.Read($"{path}.{field?.Id ?? cell.Id}", field, cell.Posted);
        }
    }

    private TariffField? FieldOf(Cell cell) => list.ItemFields.FirstOrDefault(field => ContractClass.Names(cell.Id, field.Id));

    private sealed record Cell(string Row, string Id, PostedField Posted);
}
