namespace TariffKit.Tool.Comparing;

/// <summary>A comparison as it is to be read, in one language. Each rendering only lays it out.</summary>
/// <param name="Editions">A line on each of the two.</param>
/// <param name="Tables">None is empty.</param>
internal sealed record Report(string[] Editions, ReportTable[] Tables);

/// <summary>A table of a report.</summary>
/// <param name="Title">Stands above it.</param>
/// <param name="Headers">One for each column.</param>
/// <param name="Figures">The columns that are aligned to the right.</param>
/// <param name="Rows">A row may end early.</param>
internal sealed record ReportTable(string Title, string[] Headers, Range Figures, ReportCell[][] Rows)
{
    /// <summary>Whether its last column counts contracts by the size of their change.</summary>
    public bool IsHistogram { get; init; }
}
