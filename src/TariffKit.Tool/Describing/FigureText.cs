using System.Diagnostics;
using TariffKit.Contracts;
using TariffKit.Model;
using TariffKit.Tool.Words;
using PastEnd = TariffKit.CompilerServices.PastEnd;
using TableKind = TariffKit.CompilerServices.TableKind;
using Take = TariffKit.CompilerServices.Take;

namespace TariffKit.Tool.Describing;

/// <summary>Figures in words. A table cannot stand in a cell, so it gets a number there, and is printed at the end of the section.</summary>
internal sealed class FigureText(MarkdownPage page, TestText tests)
{
    private readonly Queue<(string Name, string Subject, Table Table)> _pending = new();
    private int _tables;

    /// <summary>Empty for no figure. The subject says what the figure is, for the heading of its table.</summary>
    public string Of(Figure? figure, string subject) => figure switch
    {
        null => "",
        ConstantFigure => page.Show(figure.Constant.Exact),
        Refusal { Message: null } => page.Say(Texts.Refused),
        Refusal refusal => page.Say(Texts.RefusedFor, refusal.Message),
        Ranges ranges => tests.Ranges(ranges.Allowed),
        Multiple multiple => Product(multiple, subject),
        Aggregate aggregate => page.Say(Texts.Aggregated, Taken(aggregate.Take), aggregate.List.Title, Of(aggregate.Figure, subject)),
        Rounded rounded => page.Say(Texts.Rounded, Of(rounded.Figure, subject), rounded.Rounding.Describe()),
        Table table => Defer(table, subject),
        _ => throw new UnreachableException($"{figure.GetType().Name} has no description."),
    };

    /// <summary>Prints the tables that have been named so far, and those nested in them.</summary>
    public void WriteTables()
    {
        while (_pending.TryDequeue(out (string Name, string Subject, Table Table) next))
        {
            page.Heading(3, $"{next.Name}. {next.Subject}");
            Write(next.Table, page.Say(Texts.PartOf, next.Name));
        }
    }

    private string Defer(Table table, string subject)
    {
        string name = "T" + (++_tables).ToString(CultureInfo.InvariantCulture);
        _pending.Enqueue((name, subject, table));
        return page.Say(Texts.See, name);
    }

    private string Product(Multiple multiple, string subject)
    {
        string times = Of(multiple.Times, subject);
        IEnumerable<string> parts = multiple.Keys.Select(tests.Name);
        bool isBare = multiple.Times is ConstantFigure || multiple is { Keys: [], Per.IsGiven: false };
        return string.Join(" × ", multiple.Times is null ? parts : parts.Prepend(isBare ? times : $"({times})"))
            + (multiple.Per.IsGiven ? " / " + page.Show(multiple.Per.Exact) : "");
    }

    private string Taken(Take take) => take switch
    {
        Take.Max => page.Say(Texts.Greatest),
        Take.Min => page.Say(Texts.Least),
        Take.Mean => page.Say(Texts.Mean),
        _ => page.Say(Texts.Sum),
    };

    private void Write(Table table, string inner)
    {
        bool hasTiers = table.Kind is TableKind.Slices or TableKind.Excess;
        page.Table(
            [.. table.Keys.Select(tests.Name), hasTiers ? page.Say(Texts.Amount) : page.Say(Texts.Value), page.Say(Texts.RatePer, table.Per.Exact)],
            table.Rows.Select(row => (string[])[.. row.Tests.Select(tests.Of), Of(row.Value, inner), Of(row.Rate, inner)]));
        string along = tests.Name(table.Keys[^1]);
        if (table.Kind == TableKind.Interpolated)
        {
            page.Paragraph(page.Say(Texts.Interpolation, along, Past(table.Below), Past(table.Above)));
        }
        else if (hasTiers)
        {
            page.Paragraph(page.Say(Texts.Tiers, along, table.Per.Exact, table.Kind == TableKind.Slices ? page.Say(Texts.Slices) : page.Say(Texts.Excess)));
        }

        if (table.Otherwise is not null)
        {
            page.Paragraph(page.Say(Texts.Otherwise, Of(table.Otherwise, inner)));
        }
    }

    private string Past(PastEnd end) => end switch
    {
        PastEnd.Hold => page.Say(Texts.HoldsRow),
        PastEnd.Extend => page.Say(Texts.ExtendsLine),
        _ => page.Say(Texts.Refused),
    };
}
