using System.Xml;
using System.Xml.Linq;

namespace TariffKit.Tool.Xlsx;

/// <summary>Copies a sheet's XML, and stops at its rows for the caller to read and write them.</summary>
internal sealed class SheetRewrite : IDisposable
{
    private readonly XlsxSheet _sheet;
    private readonly StaleFormulas _stale;
    private readonly SheetFrame? _frame;
    private readonly XmlReader _source;
    private readonly StreamWriter _text;
    private readonly XmlWriter _xml;

    /// <summary>Without a frame, all that is not in the rows stays as it is.</summary>
    public SheetRewrite(XlsxSheet sheet, Stream target, StaleFormulas stale, SheetFrame? frame)
    {
        _sheet = sheet;
        _stale = stale;
        _frame = frame;
        _source = sheet.File.Package.OpenXml(sheet.Part);
        _text = Markup.CreateText(target);
        _xml = Markup.CreateWriter(_text);
        CopyHead();
        Target = new RowMarkup(_text, _source.Prefix.Length == 0 ? "" : _source.Prefix + ":");
        Rows = new StoredRows(_source);
    }

    public StoredRows Rows { get; }

    public RowMarkup Target { get; }

    /// <summary>Copies the row at hand as it is.</summary>
    public void CopyRow()
    {
        Target.StartRow(Rows.Number, Rows.Attributes);
        foreach (ref StoredCell cell in Rows.Cells)
        {
            CopyCell(ref cell);
        }

        Target.EndRow();
    }

    public void CopyCell(ref StoredCell cell)
    {
        if (cell.Formula is not null && _stale.Contains(_sheet, Rows.Number, cell.Column))
        {
            cell = cell with { Type = null, Value = null, Inline = null };
        }

        Target.Write(cell);
    }

    /// <summary>Copies the remaining rows, and all that follows them.</summary>
    public void Finish()
    {
        while (Rows.Read())
        {
            CopyRow();
        }

        _xml.WriteFullEndElement();
        while (_source.NextChild(0))
        {
            CopyElement();
        }

        _xml.WriteEndDocument();
        Dispose();
    }

    public void Dispose()
    {
        _xml.Dispose();
        _text.Dispose();
        _source.Dispose();
    }

    private void CopyHead()
    {
        _source.MoveToContent();
        WriteStart();
        XElement columns = new(XName.Get("cols", _source.NamespaceURI));
        while (_source.NextChild(0) && _source.LocalName != "sheetData")
        {
            if (_source.LocalName == "cols")
            {
                columns.Add(((XElement)XNode.ReadFrom(_source)).Elements());
            }
            else
            {
                CopyElement();
            }
        }

        _frame?.SetWidths(columns);
        if (columns.HasElements)
        {
            columns.WriteTo(_xml);
        }

        // The empty text ends the start tag, after which rows go straight to the underlying writer.
        WriteStart();
        _xml.WriteRaw("");
        _xml.Flush();
    }

    private void WriteStart()
    {
        _xml.WriteStartElement(_source.Prefix, _source.LocalName, _source.NamespaceURI);
        _xml.WriteAttributes(_source, defattr: false);
        _source.MoveToElement();
    }

    private void CopyElement()
    {
        if (_frame is not null && _source.LocalName is "dimension" or "autoFilter" or "sortState")
        {
            var element = (XElement)XNode.ReadFrom(_source);
            _frame.TakeInResults(element);
            element.WriteTo(_xml);
        }
        else
        {
            _xml.WriteNode(_source, defattr: false);
        }
    }
}
