using System.Diagnostics;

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
        Refusal { Message: null } => page.Say("refused", "отказ"),
        Refusal refusal => page.Say("refused: {0}", "отказ: {0}", refusal.Message),
        Ranges ranges => tests.Ranges(ranges.Allowed),
        Multiple multiple => Product(multiple, subject),
        Aggregate aggregate => page.Say("{0} over '{1}' of: {2}", "{0} по списку «{1}» из: {2}", Taken(aggregate.Take), aggregate.List.Title, Of(aggregate.Figure, subject)),
        Rounded rounded => page.Say("({0}) rounded {1}", "({0}) с округлением {1}", Of(rounded.Figure, subject), rounded.Rounding.Describe()),
        Table table => Defer(table, subject),
        _ => throw new UnreachableException($"{figure.GetType().Name} has no description."),
    };

    /// <summary>Prints the tables that have been named so far, and those nested in them.</summary>
    public void WriteTables()
    {
        while (_pending.TryDequeue(out (string Name, string Subject, Table Table) next))
        {
            page.Heading(3, $"{next.Name}. {next.Subject}");
            Write(next.Table, page.Say("Part of {0}", "Часть {0}", next.Name));
        }
    }

    private string Defer(Table table, string subject)
    {
        string name = "T" + DecimalText.Write(++_tables);
        _pending.Enqueue((name, subject, table));
        return page.Say("see {0}", "см. {0}", name);
    }

    private string Product(Multiple multiple, string subject)
    {
        string times = Of(multiple.Times, subject);
        IEnumerable<string> parts = multiple.Keys.Select(tests.Name);
        return string.Join(" × ", multiple.Times is null ? parts : parts.Prepend(multiple.Times is ConstantFigure || multiple is { Keys: [], Per: 1 } ? times : $"({times})"))
            + (multiple.Per == 1 ? "" : " / " + page.Show(multiple.Per));
    }

    private string Taken(Take take) => take switch
    {
        Take.Max => page.Say("the greatest", "максимум"),
        Take.Min => page.Say("the least", "минимум"),
        Take.Mean => page.Say("the mean", "среднее"),
        _ => page.Say("the sum", "сумма"),
    };

    private void Write(Table table, string inner)
    {
        bool hasTiers = table.Kind is TableKind.Slices or TableKind.Excess;
        page.Table(
            [.. table.Keys.Select(tests.Name), hasTiers ? page.Say("Amount", "Сумма") : page.Say("Value", "Значение"), page.Say("Rate per {0}", "Ставка за {0}", table.Per)],
            table.Rows.Select(row => (string[])[.. row.Tests.Split('|').Select((written, i) => tests.Test(table.Keys[i], row.Cells[i], written)), Of(row.Value, inner), Of(row.Rate, inner)]));
        string along = tests.Name(table.Keys[^1]);
        if (table.Kind == TableKind.Interpolated)
        {
            page.Paragraph(page.Say(
                "Linear between the rows, along '{0}'. Below the first: {1}. Above the last: {2}.",
                "Линейная интерполяция между строками по «{0}». Ниже первой: {1}. Выше последней: {2}.",
                along,
                Past(table.Below),
                Past(table.Above)));
        }
        else if (hasTiers)
        {
            page.Paragraph(page.Say(
                "A band is worth its amount + its rate × the part of '{0}' within it / {1}. {2}",
                "Диапазон даёт свою сумму + ставку × часть «{0}» в его пределах / {1}. {2}",
                along,
                table.Per,
                table.Kind == TableKind.Slices
                    ? page.Say("Each band below the value counts too, in full.", "Все нижние диапазоны прибавляются целиком.")
                    : page.Say("Only the band that holds the value counts.", "Учитывается только диапазон, в который попадает значение.")));
        }

        if (table.Otherwise is not null)
        {
            page.Paragraph(page.Say("For any other values: {0}", "Для прочих значений: {0}", Of(table.Otherwise, inner)));
        }
    }

    private string Past(PastEnd end) => end switch
    {
        PastEnd.Hold => page.Say("that row's value", "значение этой строки"),
        PastEnd.Extend => page.Say("the line goes on", "прямая продолжается"),
        _ => page.Say("refused", "отказ"),
    };
}
