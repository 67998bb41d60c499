namespace TariffKit.Specs.Reading;

/// <summary>Reads the one table form.</summary>
internal static class TableReader
{
    private const string TierRate = "A tier's rate is charged on what lies above its start";

    public static Def.Table Read(SpecValue value, Scope scope)
    {
        SpecValue? by = value.Required("by");
        IEnumerable<SpecValue> names = by switch { null => [], { Kind: JsonKind.Array } => by.Array(SpecLimits.Keys), _ => [by] };
        List<Key?> found = [.. names.Select(name => scope.Names.Key(name, scope))];
        Key[] keys = [.. found.OfType<Key>()];
        var table = new Def.Table([.. keys.Select(key => key.Name)]);
        ReadKind(value, table);
        table.Otherwise = value["otherwise"] is { } otherwise ? FigureReader.Cell(otherwise, scope) : null;
        bool gapsAreIntended = value["gaps"]?.Word("intended") is not null;
        IReadOnlyList<SpecValue> rows = value.Required("rows")?.Array(SpecLimits.Rows) ?? [];
        if (keys.Length == 0 || keys.Length < found.Count || !AreUsable(keys, table, value["by"]!))
        {
            return table;
        }

        List<(Def.Row Row, ValueSet[] Cells, SpecNode Node)> read = [];
        foreach (SpecValue row in rows)
        {
            if (!value.Problems.IsFull && ReadRow(row, table, keys, scope) is { } good)
            {
                read.Add((good.Row, good.Cells, row.Node));
            }
        }

        table.Rows = [.. read.Select(row => row.Row)];
        if (table.Kind == TableKind.Interpolated && rows.Count == 1)
        {
            rows[0].Report(Rule.Missing, $"Interpolation needs at least two rows.");
        }

        int errors = value.Problems.ErrorCount;
        if (table.Kind is TableKind.Slices or TableKind.Excess)
        {
            CheckStarts(table, read, value.Problems);
        }

        if (value.Problems.ErrorCount > errors)
        {
            return table;
        }

        // A row that could not be read would show as a gap that is not there.
        bool isWhole = read.Count == rows.Count && rows.Count > 0;
        var coverage = new Coverage(table, keys, read.ConvertAll(row => (row.Cells, row.Node)), value, scope);
        coverage.CheckOverlaps();
        if (isWhole && table.Otherwise is null && !gapsAreIntended)
        {
            coverage.CheckGaps();
        }

        return table;
    }

    private static void ReadKind(SpecValue value, Def.Table table)
    {
        if (value["tiers"] is { } tiers)
        {
            value.Forbid("beside \"tiers\"; keep one of the two", "interpolate");
            table.Kind = tiers.Word("slices", "excess") == 1 ? TableKind.Excess : TableKind.Slices;
            table.Per = FigureReader.Per(value.Required("per"), 1);
            return;
        }

        value.Forbid("in a table without \"tiers\"", "per");
        if (value["interpolate"]?.Object("interpolate") is { } ends)
        {
            table.Kind = TableKind.Interpolated;
            table.Below = (PastEnd)(ends.Required("below")?.Word("refuse", "hold", "extend") ?? 0);
            table.Above = (PastEnd)(ends.Required("above")?.Word("refuse", "hold", "extend") ?? 0);
            value.Forbid("beside \"interpolate\", whose \"below\" and \"above\" say what happens past the ends", "otherwise");
        }
    }

    private static bool AreUsable(Key[] keys, Def.Table table, SpecValue by)
    {
        if (keys.GroupBy(key => key.Name).FirstOrDefault(group => group.Count() > 1) is { } repeated)
        {
            by.Report(Rule.DuplicateKey, $"'{repeated.Key}' is a key of this table twice; keep one of the two.");
            return false;
        }

        if (table.Kind != TableKind.Lookup && !keys[keys.Length - 1].Field.IsNumeric)
        {
            by.Report(Rule.Misplaced, $"Tiers and interpolation run along the last key, so that must be a number; '{keys[keys.Length - 1].Name}' is not.");
            return false;
        }

        return true;
    }

    private static (Def.Row Row, ValueSet[] Cells)? ReadRow(SpecValue row, Def.Table table, Key[] keys, Scope scope)
    {
        bool isTier = table.Kind is TableKind.Slices or TableKind.Excess;
        if (!HasShape(row, keys, isTier))
        {
            return null;
        }

        SpecValue[] cells = [.. row.Node.Items.Select((cell, i) => new SpecValue(cell, i < keys.Length ? keys[i].Name : "a row's value", row.Problems))];
        // A point or a slice that the key never falls on still shapes the line or the sum.
        bool takesOtherRows = table.Kind is TableKind.Interpolated or TableKind.Slices;
        var sets = new ValueSet[keys.Length];
        string?[] tests = [.. keys.Select((key, i) => TestReader.Test(cells[i], key, out sets[i], i == keys.Length - 1 && takesOtherRows))];
        SpecValue first = cells[keys.Length];
        if (cells.Skip(keys.Length).Any(cell => cell.Kind == JsonKind.Object))
        {
            scope = scope.Within([[.. keys.Select((key, i) => (key.Name, sets[i]))]]);
        }

        scope = isTier && scope.Sign == Sign.Positive ? scope with { Sign = Sign.NotNegative } : scope;
        Def.Figure figure = table.Kind == TableKind.Lookup ? FigureReader.Cell(first, scope) : FigureReader.Read(first, scope);
        Def.Figure? rate = isTier ? FigureReader.Read(cells[keys.Length + 1], scope) : null;
        return tests.Contains(null) || !SuitsKind(table.Kind, sets[keys.Length - 1], cells[keys.Length - 1])
            ? null
            : (new Def.Row(string.Join(" | ", tests), figure, rate) { Offset = row.Node.Position.Offset }, sets);
    }

    private static bool SuitsKind(TableKind kind, ValueSet last, SpecValue cell)
    {
        Interval? band = last is { HasNull: false, Intervals.Length: 1 } ? last.Intervals[0] : null;
        if (kind == TableKind.Interpolated && band is not { IsPoint: true })
        {
            cell.Report(Rule.WrongValue, $"Interpolation runs between points, so this cell must be one number, not {cell.Node}.");
            return false;
        }

        if (kind is TableKind.Slices or TableKind.Excess && band is not { HasMin: true })
        {
            cell.Report(Rule.WrongValue, $"{TierRate}, so its band must be one range with a start, not {cell.Node}.");
            return false;
        }

        return true;
    }

    // The rate runs from the band's first number, so "[101..200]" after "[0..100]" would quietly leave one unit unpriced.
    private static void CheckStarts(Def.Table table, List<(Def.Row Row, ValueSet[] Cells, SpecNode Node)> rows, ProblemList problems)
    {
        int last = table.By.Length - 1;
        foreach ((Def.Row row, ValueSet[] cells, SpecNode node) in rows.Where(_ => !problems.IsFull))
        {
            if (cells[last].Intervals[0] is not { IncludesMin: true, IncludesMax: true, HasMax: true, Min: not 0 } band)
            {
                continue;
            }

            bool IsBelow(ValueSet[] other) =>
                other[last].Intervals[0].Min < band.Min && Enumerable.Range(0, last).All(key => !other[key].Intersect(cells[key]).IsEmpty);

            if (rows.Exists(other => IsBelow(other.Cells)))
            {
                const string Advice = "so it must start where the band before it ends: \"[0..100]\", then \"(100..200]\", then \"> 200\"";
                problems.Add(Rule.WrongValue, node.Items[last].Position, $"{TierRate}, {Advice}; not {node.Items[last]}.");
            }
            else if (table.Kind == TableKind.Slices)
            {
                LikelySlips.CheckFirstSlice(row, band, node.Items[last], problems);
            }
        }
    }

    private static bool HasShape(SpecValue row, Key[] keys, bool isTier)
    {
        IReadOnlyList<SpecNode> cells = row.Node.Items;
        bool fits = cells.Count == keys.Length + (isTier ? 2 : 1);

        // A comma with no space after it is ordinary in a row that fits and has no spaces at all.
        bool isSpaced = cells
            .Zip(cells.Skip(1), (cell, next) => cell.Kind < JsonKind.Array && next.Position.Offset > cell.Position.Offset + cell.Position.Length + 1)
            .Contains(true);
        if ((isSpaced || !fits) && row.ReportDecimalComma())
        {
            return false;
        }

        if (!fits)
        {
            string shape = $"[{string.Join(", ", keys.Select(key => key.Name))}, {(isTier ? "amount, rate" : "value")}]";
            row.Report(Rule.WrongValue, $"A row must be {shape}, but this is {(row.Kind == JsonKind.Array ? $"an array of {cells.Count}" : row.Node)}.");
        }

        return fits;
    }
}
