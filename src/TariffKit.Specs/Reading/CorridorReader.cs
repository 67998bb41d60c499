namespace TariffKit.Specs.Reading;

/// <summary>Reads an "allowed" that is a table of ranges.</summary>
internal static class CorridorReader
{
    /// <summary>The hull is all that any cell allows, which is what a setter can check on its own.</summary>
    public static Def.Table Read(SpecValue value, Scope scope, out string? hull)
    {
        int errors = value.Problems.ErrorCount;
        var table = (Def.Table)FigureReader.Read(value, scope with { InCorridor = true });
        var all = ValueSet.Of(RangesIn(table));
        if (all.IsEmpty && value.Problems.ErrorCount == errors)
        {
            value.Report(Rule.EmptyRange, $"No cell of this table allows any value.");
        }

        hull = all.IsEmpty ? null : all.ToString();
        return table;
    }

    private static IEnumerable<Interval> RangesIn(Def.Figure? figure) => figure switch
    {
        Def.Ranges ranges => ValueSet.Parse(ranges.Allowed).Intervals,
        Def.Table table => table.Rows.Select(row => row.Value).Append(table.Otherwise).SelectMany(RangesIn),
        _ => [],
    };
}
