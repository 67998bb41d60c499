namespace TariffKit.Tool.Comparing;

/// <summary>A comparison as it is to be read, in one language. Each rendering only lays it out.</summary>
/// <param name="Language">That of all its texts.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Book">A line that names the book.</param>
/// <param name="Editions">A line on each of the two.</param>
/// <param name="Parts">None is empty.</param>
/// <param name="Notes">How the book was read. A terminal has had them already, on standard error.</param>
internal sealed record Report(TariffLanguage Language, string Title, string Book, string[] Editions, ReportPart[] Parts, ReportNotes Notes);

internal sealed record ReportNotes(string Title, string[] Lines);

/// <summary>Tables of one kind. Its name is short enough for a workbook's sheet.</summary>
internal sealed record ReportPart(string Name, ReportTable[] Tables);

/// <summary>A table of a report.</summary>
/// <param name="Title">Stands above it.</param>
/// <param name="Headers">One for each column.</param>
/// <param name="Figures">The columns that are aligned to the right.</param>
/// <param name="Rows">A row may end early.</param>
internal sealed record ReportTable(string Title, string[] Headers, Range Figures, ReportCell[][] Rows)
{
    /// <summary>What is worth drawing, if anything.</summary>
    public ReportChart? Chart { get; init; }

    /// <summary>Whether its chart says all that it does: a count for each row.</summary>
    public bool IsHistogram { get; init; }

    public bool IsFigure(int column) => column >= Figures.Start.GetOffset(Headers.Length) && column < Figures.End.GetOffset(Headers.Length);
}

internal sealed record ReportChart(string Caption, ReportBar[] Bars);

/// <summary>One bar of a chart.</summary>
/// <param name="Label">What it stands for.</param>
/// <param name="Value">Its length, to the left if it is below zero.</param>
/// <param name="Direction">1 for a rise, -1 for a fall, and 0 for neither.</param>
internal sealed record ReportBar(string Label, ReportCell Value, int Direction);
