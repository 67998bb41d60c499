using System.Runtime.InteropServices;
using System.Text;
using System.Xml;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>Reads a sheet's XML one row at a time. Its properties are about the row at hand.</summary>
internal sealed class StoredRows
{
    private readonly XmlReader _xml;
    private readonly int _depth;
    private readonly List<StoredCell> _cells = [];
    private readonly StringBuilder _attributes = new();
    private readonly char[] _address = new char[16];
    private long _length;
    private bool _hasEnded;

    /// <summary>The reader stands at the start of the rows, and ends up past them.</summary>
    public StoredRows(XmlReader xml)
    {
        _xml = xml;
        _depth = xml.Depth;
        _hasEnded = xml.LocalName != "sheetData";
    }

    public int Number { get; private set; }

    /// <summary>As XML, but for the row's number and its span of columns.</summary>
    public StringBuilder Attributes { get; } = new();

    /// <summary>From left to right.</summary>
    public Span<StoredCell> Cells => CollectionsMarshal.AsSpan(_cells);

    /// <summary>Starts at the top of a sheet's XML, and passes over what stands before the rows.</summary>
    public static StoredRows OfSheet(XmlReader xml)
    {
        xml.MoveToContent();
        while (xml.NextChild(0) && xml.LocalName != "sheetData")
        {
            xml.Skip();
        }

        return new StoredRows(xml);
    }

    public bool Read()
    {
        while (!_hasEnded && _xml.NextChild(_depth))
        {
            if (_xml.LocalName == "row")
            {
                ReadRow();
                return true;
            }

            _xml.Skip();
        }

        _hasEnded = true;
        return false;
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    // A row without a number follows the one before it, and so does a cell without an address.
    private void ReadRow()
    {
        int number = Number + 1;
        Attributes.Clear();
        while (_xml.MoveToNextAttribute())
        {
            if (_xml.Name == "r")
            {
                number = Whole(_xml.Value);
            }
            else if (_xml.Name != "spans")
            {
                AppendAttribute(Attributes);
            }
        }

        _xml.MoveToElement();
        Number = number > Number && number <= CellAddress.MaxRows
            ? number
            : throw new DamagedFileException(Texts.XlsxRowOutOfOrder.Fill(number));
        _cells.Clear();
        _length = 0;
        while (_xml.NextChild(_depth + 1))
        {
            if (_xml.LocalName == "c")
            {
                _cells.Add(ReadCell(_cells.Count == 0 ? -1 : Cells[^1].Column));
            }
            else
            {
                _xml.Skip();
            }
        }
    }

    private StoredCell ReadCell(int previous)
    {
        var cell = new StoredCell { Column = previous + 1 };
        while (_xml.MoveToNextAttribute())
        {
            switch (_xml.Name)
            {
                case "r":
                    cell.Column = ReadColumn() is int column and >= 0 ? column : cell.Column;
                    break;
                case "s":
                    cell.Style = _xml.Value.Length == 0 ? 0 : Whole(_xml.Value);
                    break;
                case "t":
                    cell.Type = _xml.Value;
                    break;
                default:
                    cell.OtherAttributes += AppendAttribute(_attributes.Clear()).ToString();
                    break;
            }
        }

        _xml.MoveToElement();
        if (cell.Column <= previous || cell.Column >= CellAddress.MaxColumns)
        {
            throw new DamagedFileException(Texts.XlsxCellOutOfOrder.Fill(CellAddress.LetterOf(cell.Column), Number));
        }

        ReadContent(ref cell);
        _length += (cell.Value?.Length ?? 0) + (cell.Inline?.Runs ?? cell.Inline?.Stored ?? "").Length + (cell.Formula?.Text.Length ?? 0);
        return _length <= Sheet.MaxRowLength
            ? cell
            : throw new DamagedFileException(Texts.XlsxRowTooLong.Fill(Number, Mention.Characters(Sheet.MaxRowLength)));
    }

    // Every cell has an address, and none needs to be a string.
    private int ReadColumn() => CellAddress.ColumnOf(_address.AsSpan(0, _xml.ReadValueChunk(_address, 0, _address.Length)));

    private void ReadContent(ref StoredCell cell)
    {
        while (_xml.NextChild(_depth + 2))
        {
            switch (_xml.LocalName)
            {
                case "v":
                    cell.Value = _xml.ReadElementContentAsString();
                    break;
                case "is":
                    cell.Inline = RichText.Read(_xml);
                    break;
                case "f":
                    cell.Formula = ReadFormula();
                    break;
                default:
                    _xml.Skip();
                    break;
            }
        }
    }

    private StoredFormula ReadFormula()
    {
        string? area = _xml.GetAttribute("ref"), id = _xml.GetAttribute("si");
        _attributes.Clear();
        while (_xml.MoveToNextAttribute())
        {
            AppendAttribute(_attributes);
        }

        _xml.MoveToElement();
        return new StoredFormula(_xml.ReadElementContentAsString(), _attributes.ToString(), area, id);
    }

    private StringBuilder AppendAttribute(StringBuilder markup) =>
        markup.Append(' ').Append(_xml.Name).Append("=\"").Append(Markup.Escape(_xml.Value)).Append('"');
}
