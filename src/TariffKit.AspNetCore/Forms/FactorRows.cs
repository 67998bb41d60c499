using System.Text.RegularExpressions;
using TariffKit.AspNetCore.Classes;
using TariffKit.AspNetCore.Words;

namespace TariffKit.AspNetCore.Forms;

/// <summary>
/// Additional factors that the user names, in MVC's form for dictionaries: <c>[0].Key</c> and <c>[0].Value</c>, with <c>[0].Reason</c>.
/// </summary>
internal sealed partial class FactorRows(RequestShape shape)
{
    private readonly List<Cell> _cells = [];

    /// <summary>Takes a field by what follows the section's name. False when that is not a part of a row.</summary>
    public bool TryAdd(string rest, PostedField posted)
    {
        Match match = RowAndPart().Match(rest);
        if (match.Success)
        {
            _cells.Add(new Cell(match.Groups[1].Value, match.Groups[2].Value.ToUpperInvariant(), posted));
        }

        return match.Success;
    }

    public void MoveTo(FormValues values)
    {
        foreach (IGrouping<string, Cell> row in _cells.GroupBy(cell => cell.Row))
        {
            PostedField? key = row.FirstOrDefault(cell => cell.Part == "KEY")?.Posted;
            PostedField? value = row.FirstOrDefault(cell => cell.Part == "VALUE")?.Posted;
            if (row.All(cell => cell.Posted.IsBlank))
            {
                continue;
            }

            if (key is { IsBlank: false } && value is { IsBlank: false })
            {
                AddRow(values, row, key);
                continue;
            }

            PostedField blamed = (row.FirstOrDefault(cell => cell.Part != "REASON" && cell.Posted.IsBlank) ?? row.First()).Posted;
            values.Add(FieldValue.Refused($"{RequestShape.Additional}.[{row.Key}]", TariffErrorCodes.Required, Texts.HalfAFactor), blamed);
        }

        _cells.ForEach(cell => values.Echo(cell.Posted));

        // Or a factor that the user has renamed would stay under its old name too.
        if (_cells.Count > 0)
        {
            values.Wholes.Add(RequestShape.Additional);
        }
    }

    private void AddRow(FormValues values, IGrouping<string, Cell> row, PostedField key)
    {
        string name = key.Values.ToString().Trim();
        if (key.IsFile || key.Values.Count > 1 || row.Count(cell => cell.Part == "KEY") > 1)
        {
            values.Add(FieldValue.Refused($"{RequestShape.Additional}.{name}", TariffErrorCodes.DuplicateField, Texts.Repeated), key);
            return;
        }

        foreach (Cell cell in row.Where(cell => cell.Part == "VALUE"))
        {
            values.Read($"{RequestShape.Additional}.{name}", shape.Find(RequestShape.Additional), cell.Posted);
        }

        foreach (Cell cell in row.Where(cell => cell.Part == "REASON"))
        {
            values.Read($"{RequestShape.Reasons}.{name}", null, cell.Posted);
        }
    }

    [GeneratedRegex(@"^\[([^\]]*)\]\.(key|value|reason)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RowAndPart();

    private sealed record Cell(string Row, string Part, PostedField Posted);
}
