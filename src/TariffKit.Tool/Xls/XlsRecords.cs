using System.Buffers.Binary;
using OpenMcdf;

namespace TariffKit.Tool.Xls;

/// <summary>A sheet's cells that hold an error, by the error's name, and those that add up their own column.</summary>
internal sealed record XlsMarks(Dictionary<(int Row, int Column), string> Errors, HashSet<(int Row, int Column)> Sums);

/// <summary>
/// What the library does not tell of an old workbook. It gives an error such as #N/A as an empty cell, which would be priced
/// as "not given", and it gives no formulas. The records and their fields are those of [MS-XLS].
/// </summary>
internal sealed class XlsRecords
{
    private const int Formula = 0x06, ErrorOrBoolean = 0x05, Start = 0x09, End = 0x0A;
    private const int SheetEntry = 0x85, Dates1904 = 0x22, Password = 0x2F;

    private readonly byte[] _data = new byte[ushort.MaxValue];
    private readonly Stream _records;

    public XlsRecords(Stream file)
    {
        bool isCompound = file.ReadByte() == 0xD0;
        file.Position = 0;
        using RootStorage? storage = isCompound ? RootStorage.Open(file, StorageModeFlags.LeaveOpen) : null;
        string? name = storage?.EnumerateEntries().Select(entry => entry.Name)
            .Where(name => name.ToUpperInvariant() is "WORKBOOK" or "BOOK").MaxBy(name => name.Length);
        IsEncrypted = isCompound && name is null;
        using Stream records = _records = name is null ? file : storage!.OpenStream(name);
        List<long> offsets = IsEncrypted ? [] : ReadGlobals();
        foreach (long offset in offsets.Count > 0 || IsEncrypted ? offsets : [0])
        {
            Sheets.Add(ReadSheet(offset));
        }
    }

    public bool IsEncrypted { get; private set; }

    public bool CountsFrom1904 { get; private set; }

    /// <summary>For the sheets that have cells, in order.</summary>
    public List<XlsMarks> Sheets { get; } = [];

    private static int Word(ReadOnlySpan<byte> data, int at) => BinaryPrimitives.ReadUInt16LittleEndian(data[at..]);

    private static string NameOf(byte error) => error switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => "#VALUE!",
    };

    // SUM(B2:B9) or SUBTOTAL(9, B2:B9), as Excel 97 and later store them: the arguments, and then the function.
    private static bool AddsUp(ReadOnlySpan<byte> tokens, int column)
    {
        tokens = tokens is [0x1E, _, _, .. var afterNumber] ? afterNumber : tokens;
        return tokens is [0x25 or 0x45 or 0x65, _, _, _, _, var left, _, var right, _, .. var rest] && left == column && right == column
            && rest is [.., 0x19, 0x10, _, _] or [.., 0x22 or 0x42 or 0x62, _, 4, 0] or [.., 0x22 or 0x42 or 0x62, _, 0x58, 1];
    }

    /// <summary>Returns the record's type; that of an end when there are no more.</summary>
    private int Read(out ReadOnlySpan<byte> data)
    {
        data = [];
        if (_records.ReadAtLeast(_data.AsSpan(0, 4), 4, throwOnEndOfStream: false) < 4)
        {
            return End;
        }

        int type = Word(_data, 0), length = Word(_data, 2);
        data = _data.AsSpan(0, _records.ReadAtLeast(_data.AsSpan(0, length), length, throwOnEndOfStream: false));
        return type;
    }

    private List<long> ReadGlobals()
    {
        List<long> offsets = [];
        while (!IsEncrypted && Read(out ReadOnlySpan<byte> data) is int type and not End)
        {
            IsEncrypted = type == Password;
            CountsFrom1904 |= type == Dates1904 && data[0] == 1;
            if (type == SheetEntry && data is [_, _, _, _, _, 0, ..])
            {
                offsets.Add(BinaryPrimitives.ReadUInt32LittleEndian(data));
            }
        }

        return offsets;
    }

    // Earlier versions number the same records 0x200 or 0x400 apart, and a chart has a start and an end of its own.
    private XlsMarks ReadSheet(long offset)
    {
        var marks = new XlsMarks([], []);
        _records.Position = offset;
        bool isExcel2 = Read(out _) == Start;
        for (int depth = 1; depth > 0;)
        {
            int type = Read(out ReadOnlySpan<byte> data);
            depth += type switch
            {
                Start or Start + 0x200 or Start + 0x400 or Start + 0x800 => 1,
                End => -1,
                _ => 0,
            };
            if (depth == 1 && type is ErrorOrBoolean or ErrorOrBoolean + 0x200 or Formula or Formula + 0x200 or Formula + 0x400)
            {
                Mark(marks, (Word(data, 0) + 1, Word(data, 2)), data[(isExcel2 ? 7 : 6)..], isFormula: (type & 0xFF) == Formula);
            }
        }

        return marks;
    }

    private static void Mark(XlsMarks marks, (int Row, int Column) cell, ReadOnlySpan<byte> value, bool isFormula)
    {
        const int TokensAt = 16;
        if (isFormula ? value is [2, _, _, _, _, _, 0xFF, 0xFF, ..] : value is [_, 1, ..])
        {
            marks.Errors[cell] = NameOf(value[isFormula ? 2 : 0]);
        }

        if (isFormula && value.Length > TokensAt && AddsUp(value[TokensAt..], cell.Column))
        {
            marks.Sums.Add(cell);
        }
    }
}
