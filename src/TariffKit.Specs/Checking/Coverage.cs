namespace TariffKit.Specs.Checking;

/// <summary>
/// Finds overlaps and gaps in a table. It cuts the first key's values at every row's edges, and goes on with the next
/// key for the rows in each piece, so that an ordinary table takes time in line with its size.
/// </summary>
internal sealed class Coverage(Def.Table table, Key[] keys, List<(ValueSet[] Cells, SpecNode Node)> rows, SpecValue source, Scope scope)
{
    private const int MaxOverlaps = 20;
    private const int MaxGaps = 5;

    private readonly ValueSet[] _path = new ValueSet[keys.Length];
    private readonly HashSet<int> _overlapping = [];
    private readonly List<string> _gaps = [];
    private readonly SpecNames _names = scope.Names;
    private readonly ClassCheck _classes = new(scope.Names);
    private ValueSet[] _domains = [];
    private Region? _region;
    private bool _seeksGaps;

    private bool IsTiered => table.Kind is TableKind.Slices or TableKind.Excess;

    private bool IsDone => _names.CoverageSteps > SpecLimits.CoverageSteps || (_seeksGaps ? _gaps.Count > MaxGaps : _overlapping.Count >= MaxOverlaps);

    public void CheckOverlaps()
    {
        // Slices and points outside a key's own values still take part in the sum or the line.
        _domains = [.. keys.Select((key, i) => table.Kind != TableKind.Lookup && i == keys.Length - 1 ? ValueSet.AnyNumber : DomainOf(key))];
        Run();
    }

    public void CheckGaps()
    {
        _seeksGaps = true;
        foreach (Region? region in scope.Regions)
        {
            _region = region;
            _domains = [.. keys.Select(key => Narrow(key, region))];
            if (_domains.All(domain => domain.Intervals.Length > 0))
            {
                Run();
            }
        }

        if (_gaps.Count > 0)
        {
            string listed = string.Join("; nor for ", _gaps.Take(MaxGaps)) + (_gaps.Count > MaxGaps ? "; and there are more" : "");
            source.Required("rows")!.Report(
                Rule.Gap,
                $"There is no row for {listed}. Such contracts will be refused. Add the rows or an \"otherwise\", or say \"gaps\": \"intended\".");
        }
    }

    private static ValueSet Narrow(Key key, Region? region) =>
        region is null ? key.Field.Rule.Allowed : region.Key == key.Name ? Narrow(key, region.Outer).Intersect(region.Values) : Narrow(key, region.Outer);

    // A value can be read before the ranges that come from tables are.
    private ValueSet DomainOf(Key key) =>
        scope.InValue && (key.Field.Rule.Allowed.IsEmpty || _names.UnreadCorridors.Contains(key.Field.Path)) ? ValueSet.AnyNumber : key.Field.Rule.Allowed;

    private Region? Within(Region? outer, IEnumerable<ValueSet> cells) => cells
        .Select((values, i) => (keys[i].Name, Values: values))
        .Where(cell => cell.Values != ValueSet.Anything)
        .Aggregate(outer, (region, cell) => new Region(cell.Name, cell.Values, region));

    // Two rows that overlap only where a class and its source disagree hold no contract in common.
    private bool CanMeet(int first, int second) =>
        !keys.Any(key => key.IsValue) || table.Kind != TableKind.Lookup || _classes.IsPossible(Within(Within(null, rows[first].Cells), rows[second].Cells));

    private void Run()
    {
        bool wasWithin = _names.CoverageSteps <= SpecLimits.CoverageSteps;
        Walk(0, [.. Enumerable.Range(0, rows.Count)]);
        if (wasWithin && _names.CoverageSteps > SpecLimits.CoverageSteps)
        {
            source.Report(
                Rule.Limit,
                $"The tables are too intricate to check for overlaps. Put the key with the fewest \"-\" cells and wide bands first, or nest smaller tables.");
        }
    }

    private void Walk(int level, HashSet<int> active)
    {
        if (active.Count == 0 || (_seeksGaps && level == keys.Length - (table.Kind == TableKind.Interpolated ? 1 : 0)))
        {
            if (_seeksGaps && active.Count == 0 && Describe(level) is var gap && !_gaps.Contains(gap)
                && _classes.IsPossible(Within(_region, _path.Take(level))))
            {
                _gaps.Add(gap);
            }
        }
        else if (level == keys.Length)
        {
            ReportOverlap(active);
        }
        else if (_seeksGaps || active.Count > 1)
        {
            Split(level, active);
        }
    }

    private void Split(int level, HashSet<int> candidates)
    {
        // An edge lies just before or just after its number. Row -1 stands for the key's own values.
        var edges = new List<(decimal At, bool After, int Row, bool Opens)>();
        foreach (int row in candidates.Append(-1))
        {
            foreach (Interval interval in (row < 0 ? _domains[level] : rows[row].Cells[level]).Intervals)
            {
                edges.Add((interval.Min, !interval.IncludesMin, row, true));
                edges.Add((interval.Max, interval.IncludesMax, row, false));
            }
        }

        _names.CoverageSteps += edges.Count / 2;
        edges.Sort((a, b) => a.At != b.At ? a.At.CompareTo(b.At) : a.After.CompareTo(b.After));
        bool isTierKey = IsTiered && level == keys.Length - 1;
        int? decimals = table.Kind != TableKind.Lookup && level == keys.Length - 1 ? null : keys[level].Field.Rule.Decimals;
        var active = new HashSet<int>();
        bool inDomain = false;
        int unopened = candidates.Count;
        for (int i = 0; i < edges.Count - 1 && !IsDone; i++)
        {
            (decimal at, bool after, int row, bool opens) = edges[i];
            inDomain = row < 0 ? opens : inDomain;
            unopened -= row >= 0 && opens ? 1 : 0;
            _ = row >= 0 && (opens ? active.Add(row) : active.Remove(row));

            var piece = new Interval(at, !after, edges[i + 1].At, edges[i + 1].After);
            piece = decimals is int places && !piece.IsEmpty ? piece.OnGrid(places) : piece;
            if (inDomain && !piece.IsEmpty)
            {
                _path[level] = ValueSet.Of(piece);
                if (isTierKey && !_seeksGaps && table.Kind == TableKind.Slices && active.Count == 0 && unopened > 0 && unopened < candidates.Count)
                {
                    source.Required("rows")!.Report(
                        Rule.ScaleHole,
                        $"No slice holds {Describe(level + 1)}, so that part would go unpriced; each band must start where the last one ends.");
                }

                Walk(level + 1, active);
            }
        }

        if (!_seeksGaps)
        {
            _path[level] = ValueSet.AnyNumber.Complement();
            Walk(level + 1, [.. candidates.Where(row => rows[row].Cells[level].HasNull && MayBeLeftOut(keys[level]))]);
        }
    }

    private static bool MayBeLeftOut(Key key) =>
        key.Kind is KeyKind.RecordMin or KeyKind.RecordMax or KeyKind.OwnSum or KeyKind.Factor or KeyKind.DerivedSum or KeyKind.ValueExtreme
        || (key.Kind is KeyKind.Input or KeyKind.RecordField && key.Field is not ({ Default.IsGiven: true } or { IsRequired: true, IsConditional: false }));

    private void ReportOverlap(HashSet<int> active)
    {
        _names.CoverageSteps += active.Count * (keys.Any(key => key.IsValue) ? active.Count : 1);
        int[] sorted = [.. active.OrderBy(row => row)];
        foreach (int later in sorted.Skip(1))
        {
            int earlier = IsDone || _overlapping.Contains(later) ? later : Array.Find(sorted, row => row == later || CanMeet(row, later));
            if (earlier != later)
            {
                _overlapping.Add(later);
                const string Advice = "Rows must not overlap; drop one, or narrow it (a round bracket leaves an edge out).";
                source.Problems.Add(
                    Rule.OverlappingRows,
                    rows[later].Node.Position,
                    $"This row and row {earlier + 1} (line {rows[earlier].Node.Position.Line}) both hold {Describe(keys.Length)}. {Advice}");
            }
        }
    }

    private string Describe(int levels) => string.Join(", ", keys.Take(levels).Select((key, i) =>
        key.Name + " " + (_path[i].HasNull ? "not given" : Show(key.Field, _path[i]))));

    private static string Show(Field field, ValueSet values) =>
        field.Type == TariffFieldType.Boolean ? field.Describe(values).English : field.Write(values);
}
