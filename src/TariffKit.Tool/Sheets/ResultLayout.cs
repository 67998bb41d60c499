using TariffKit.Tool.Words;

namespace TariffKit.Tool.Sheets;

/// <summary>Where results go: each into the book's column of the same header if there is one, and else after the last column.</summary>
internal sealed class ResultLayout
{
    public ResultLayout(Header header, int ownWidth, int[] fieldColumns, ResultColumn[] results)
    {
        Header = header;
        OwnWidth = ownWidth;
        FieldColumns = fieldColumns;
        Results = results;
        string[] keys = Array.ConvertAll(header.Row.Cells, Wording.Key);
        int next = ownWidth;
        ColumnOf =
            Array.ConvertAll(results, result => Array.FindIndex(keys, result.Keys.Contains) is int found and >= 0 ? found : next++);
        ResultIn = [.. Enumerable.Range(0, next).Select(column => Array.IndexOf(ColumnOf, column))];
        Replaces = next < ownWidth + results.Length;
    }

    public Header Header { get; }

    public ResultColumn[] Results { get; }

    /// <summary>The columns that are priced.</summary>
    public int[] FieldColumns { get; }

    /// <summary>Whether any result is written over a column of the book.</summary>
    public bool Replaces { get; }

    /// <summary>The number of columns that the book came with.</summary>
    public int OwnWidth { get; }

    /// <summary>The number of columns with the results.</summary>
    public int Width => ResultIn.Length;

    /// <summary>By result.</summary>
    public int[] ColumnOf { get; }

    /// <summary>By column; -1 where the book's own cell stays.</summary>
    public int[] ResultIn { get; }

    /// <summary>A column's header in the output. One that is written over keeps its spelling.</summary>
    public string HeaderOf(int column) => column < OwnWidth ? Header.Row[column] : Results[ResultIn[column]].Name;
}
