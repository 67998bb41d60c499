namespace TariffKit.Tool.Sheets;

/// <summary>Writes a sheet's rows again, with results beside them.</summary>
internal interface ISheetWriter : IDisposable
{
    /// <summary>The sheet's rows. Each is handed back before the next is read, so that one pass both reads and writes.</summary>
    IEnumerable<SheetRow> ReadRows(Action<double> reportShare);

    /// <summary>A row that gets no results: a title, or an empty one.</summary>
    void Copy(SheetRow row);

    void Write(SheetRow row, ResultCell[] results);

    /// <summary>A row that is not a contract, such as one of totals. Its results are empty but for a note.</summary>
    void Note(SheetRow row, ResultCell[] results) => Write(row, results);

    void Finish();
}
