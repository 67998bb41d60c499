using System.Text;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>Writes rows and cells as a sheet's XML. Text is stored as text, so it is never a formula.</summary>
/// <param name="text">Takes the XML.</param>
/// <param name="prefix">What the sheet puts before its elements' names: nothing, or such as "x:".</param>
internal sealed class RowMarkup(TextWriter text, string prefix)
{
    private const int MaxLength = 32_767;

    private readonly string?[] _cellStarts = new string?[CellAddress.MaxColumns];
    private readonly string _cellEnd = $"</{prefix}c>", _rowEnd = $"</{prefix}row>";
    private readonly string _valueStart = $"<{prefix}v>", _valueEnd = $"</{prefix}v>";
    private readonly string _textStart = $"<{prefix}is><{prefix}t xml:space=\"preserve\">", _textEnd = $"</{prefix}t></{prefix}is>";

    /// <summary>A row goes to the writer whole, since each call of that costs more than an append.</summary>
    private readonly StringBuilder _row = new(1 << 12);
    private string _addressEnd = "";
    private int _number;

    public void StartRow(int number, StringBuilder? attributes = null)
    {
        _number = number;
        _addressEnd = string.Create(CultureInfo.InvariantCulture, $"{number}\"");
        _row.Append('<').Append(prefix).Append("row r=\"").Append(_addressEnd).Append(attributes).Append('>');
    }

    public void EndRow()
    {
        text.Write(_row.Append(_rowEnd));
        _row.Clear();
    }

    public void Write(in StoredCell cell)
    {
        Start(cell.Column, cell.Style, cell.Type, cell.OtherAttributes);
        if (cell.Formula is { } formula)
        {
            _row.Append('<').Append(prefix).Append('f').Append(formula.Attributes).Append('>');
            _row.Append(Markup.Escape(formula.Text)).Append("</").Append(prefix).Append("f>");
        }

        if (cell.Value is not null)
        {
            _row.Append(_valueStart).Append(Markup.Escape(cell.Value)).Append(_valueEnd);
        }

        if (cell.Inline is { Runs: { } runs })
        {
            _row.Append('<').Append(prefix).Append("is>").Append(runs).Append("</").Append(prefix).Append("is>");
        }
        else if (cell.Inline is { } plain)
        {
            _row.Append(_textStart).Append(Markup.Escape(plain.Stored)).Append(_textEnd);
        }

        _row.Append(_cellEnd);
    }

    public void WriteText(int column, int style, string value)
    {
        if (value.Length > MaxLength)
        {
            throw new UnusableInputException(Texts.CellPastXlsx.Fill(_number));
        }

        Write(new StoredCell { Column = column, Style = style, Type = "inlineStr", Inline = new RichText(Markup.Encode(value), null) });
    }

    public void WriteNumber(int column, int style, decimal value)
    {
        // Past 15 digits, only text keeps every kopeck.
        if ((Math.Abs(value) >= 1e9m || value.Scale > 6) && (decimal)(double)value != value)
        {
            WriteText(column, style, Numerals.Write(value));
            return;
        }

        Start(column, style, null, null);
        _row.Append(_valueStart).Append(CultureInfo.InvariantCulture, $"{value}").Append(_valueEnd).Append(_cellEnd);
    }

    public void WriteResult(int column, int style, ResultCell result)
    {
        if (result.Number is decimal number)
        {
            WriteNumber(column, style, number);
        }
        else if (result.Text is { Length: > 0 } message)
        {
            WriteText(column, style, message.Length > MaxLength ? Prose.Excerpt(message) : message);
        }
        else if (style != 0)
        {
            Write(new StoredCell { Column = column, Style = style });
        }
    }

    private void Start(int column, int style, string? type, string? others)
    {
        _row.Append(_cellStarts[column] ??= $"<{prefix}c r=\"{CellAddress.LetterOf(column)}").Append(_addressEnd);
        if (style != 0)
        {
            _row.Append(" s=\"").Append(style).Append('"');
        }

        if (type is not (null or "n"))
        {
            _row.Append(" t=\"").Append(Markup.Escape(type)).Append('"');
        }

        _row.Append(others).Append('>');
    }
}
