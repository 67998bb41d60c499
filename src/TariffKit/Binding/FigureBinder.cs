using System.Diagnostics.CodeAnalysis;

namespace TariffKit.Binding;

/// <summary>Binds the figures of one part of a tariff.</summary>
/// <param name="keys">What they may name.</param>
/// <param name="grids">Where their small tables go.</param>
/// <param name="subject">The part, for messages.</param>
/// <param name="rounded">The names that read as a risk's exposure after rounding.</param>
internal sealed class FigureBinder(KeyIndex keys, GridBinder grids, Label subject, params string[] rounded)
{
    // Those of the record, inside an aggregate.
    private MarkList? _recordMarks;

    /// <summary>Whether any figure so far has read a key that differs between risks.</summary>
    public bool SawRiskKey { get; private set; }

    /// <summary>The first key that a figure read; a list's count stands for its records.</summary>
    public Key? FirstKey { get; private set; }

    /// <summary>Whether any figure so far has read a value, a list or the term, and so is more than a quick sum of inputs.</summary>
    public bool SawSlowKey { get; private set; }

    [return: NotNullIfNotNull(nameof(rounding))]
    public static Rounding? Bind(Def.Rounding? rounding) => rounding is null ? null : new Rounding(rounding.Unit, rounding.Mode);

    [return: NotNullIfNotNull(nameof(figure))]
    public Figure? Bind(Def.Figure? figure) => figure switch
    {
        null => null,
        Def.Table table => Bind(table),
        Def.Multiple multiple => Multiply(multiple),
        Def.Formula or Def.Name or Def.Elapsed => Chain(figure, isPart: false),
        Def.ActualYears => new ActualYears(),
        Def.Aggregate aggregate => Gather(aggregate),
        Def.Rounded outer => new Rounded(Bind(outer.Rounding), Bind(outer.Figure)),
        Def.Refusal refusal => new Refusal(refusal.Message),
        Def.Ranges ranges => new Ranges(ValueSet.Parse(ranges.Allowed)),
        _ => new ConstantFigure(figure.Constant.GetValueOrDefault()),
    };

    [return: NotNullIfNotNull(nameof(table))]
    public Table? Bind(Def.Table? table)
    {
        if (table is null)
        {
            return null;
        }

        // A long table repeats few cells, so each is read once.
        Key[] by = Array.ConvertAll(table.By, name => Use(keys[name]));
        Dictionary<string, Test>[] cells = Array.ConvertAll(by, _ => new Dictionary<string, Test>());
        Test TestOf(string text, int i) => cells[i].TryGetValue(text, out Test? known) ? known : cells[i][text] = Cell.Parse(text, by[i]);

        Row[] rows = Array.ConvertAll(table.Rows, row =>
            new Row([.. row.Tests.Split('|').Select(TestOf)], Bind(row.Value), Bind(row.Rate), row.Offset));
        Figure? otherwise = Bind(table.Otherwise);
        Grid grid = table.Kind == TableKind.Lookup ? grids.Bind(by, rows, otherwise, _recordMarks) : default;
        return new Table(table.Kind, by, rows, otherwise, grid)
        {
            Subject = subject,
            Below = table.Below,
            Above = table.Above,
            Per = new Number(table.Per),
        };
    }

    public Scale Bind(Def.Row[] scale) => new(Array.ConvertAll(scale, row =>
    {
        Interval counts = Offers.CountsOf(row);
        return new Band(Interval.Parse(row.Tests)!, (int)counts.Min, (int)counts.Max, Bind(row.Value));
    }));

    private Formula Multiply(Def.Multiple multiple)
    {
        Figure[] operands = [.. multiple.Times is null ? [] : new[] { Bind(multiple.Times) }, .. multiple.Of.Select(NameOf)];
        IEnumerable<Link> links = operands.Skip(1).Select(operand => new Link(Operation.Multiply, operand));
        links = multiple.Per == 1 ? links : links.Append(new Link(Operation.Divide, new ConstantFigure(multiple.Per)));
        return new Formula(operands[0], [.. links], isPart: false);
    }

    // Operations on a first operand that is itself a formula go on from it, so that only brackets make the evaluator recurse.
    private Formula Chain(Def.Figure figure, bool isPart)
    {
        var outer = new Stack<Def.Formula>();
        for (; figure is Def.Formula formula; figure = formula.Operands[0])
        {
            outer.Push(formula);
        }

        Figure first = Operand(figure);
        IEnumerable<Link> links = outer.SelectMany(formula => formula.Operands.Skip(1).Select(next => new Link(formula.Operation, Operand(next))));
        return new Formula(first, [.. links], isPart);
    }

    private Figure Operand(Def.Figure figure) => figure switch
    {
        Def.Formula => Chain(figure, isPart: true),
        Def.Name name => NameOf(name.Key),
        Def.Elapsed elapsed => new Elapsed(elapsed.Unit, Use(keys[elapsed.From]), Use(keys[elapsed.To])),
        _ => Bind(figure),
    };

    private Name NameOf(string name) => new(Use(keys.FindFigure(name)!), keys.Shortcuts.TryGetValue(name, out Shortcut? known) ? known : null);

    private Aggregate Gather(Def.Aggregate aggregate)
    {
        SawSlowKey = true;
        Field list = Use(keys[aggregate.Over + ".count"]).List!;
        _recordMarks = new MarkList();
        return new Aggregate(aggregate.Take, list, Bind(aggregate.Figure), _recordMarks.Sort(inSlots: true));
    }

    private Key Use(Key key)
    {
        SawRiskKey |= key.NeedsRisk;
        SawSlowKey |= key.IsComputed || key.IsExtreme || key.IsTerm || key.Kind is KeyKind.DerivedSum or KeyKind.DerivedTotal;
        FirstKey ??= key;
        return Array.IndexOf(rounded, key.Name) < 0 ? key : new Key(key.Name, key.Kind, key.Field, key.List, isRounded: true);
    }
}
