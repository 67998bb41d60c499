using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>
/// What must be known of a sheet before its rows are priced: merged cells are listed after the rows, and its own statement of
/// its size is often wrong. Only the tags' names are looked at, which takes a fraction of the time that parsing does.
/// </summary>
internal sealed partial class SheetScan
{
    private readonly int[] _lastRows = new int[CellAddress.MaxColumns];
    private readonly string _path;
    private bool _lacksAddresses;

    public SheetScan(Package package, string part)
    {
        _path = package.Path;
        using Stream stream = OpenAsUtf8(package, part);
        byte[] buffer = new byte[1 << 16];
        int kept = 0;
        while (stream.Read(buffer, kept, buffer.Length - kept) is int count and > 0)
        {
            Span<byte> rest = buffer.AsSpan(0, kept + count);
            rest = rest[ReadWholeTags(rest)..];
            kept = rest.Length;
            byte[] next = kept == buffer.Length ? new byte[2 * kept] : buffer;
            rest.CopyTo(next);
            buffer = next;
        }

        Merges.Sort((first, second) => first.Top.CompareTo(second.Top));
    }

    public List<CellArea> Merges { get; } = [];

    public bool HasFormulas { get; private set; }

    /// <summary>The number of rows that the XML lists.</summary>
    public int Rows { get; private set; }

    public bool MayHaveValue(int column, int top) => _lacksAddresses || _lastRows[column] >= top;

    private static PartStream OpenAsUtf8(Package package, string part)
    {
        using var head = new StreamReader(package.OpenBytes(part), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        head.Peek();
        Stream bytes = package.OpenBytes(part);
        bool isUtf8 = head.CurrentEncoding.CodePage == Encoding.UTF8.CodePage;
        return new PartStream(isUtf8 ? bytes : Encoding.CreateTranscodingStream(bytes, head.CurrentEncoding, Encoding.UTF8), package.Path);
    }

    [GeneratedRegex("""\sref\s*=\s*["']([^"']+)""")]
    private static partial Regex Reference();

    /// <summary>Returns how many bytes it is done with. A scan is over before the runtime would come to optimise it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadWholeTags(ReadOnlySpan<byte> xml)
    {
        int start = -1;
        for (int at = 0; at < xml.Length; at++)
        {
            if (xml[at] == '<')
            {
                start = at;
            }
            else if (xml[at] == '>' && start >= 0)
            {
                if (xml[start + 1] != '/')
                {
                    ReadTag(xml[(start + 1)..at]);
                }

                start = -1;
            }
        }

        return start < 0 ? xml.Length : start;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadTag(ReadOnlySpan<byte> tag)
    {
        int start = 0, end = 0;
        for (; end < tag.Length && tag[end] > '/'; end++)
        {
            start = tag[end] == ':' ? end + 1 : start;
        }

        ReadOnlySpan<byte> name = tag[start..end];
        if (name is [(byte)'c'] && tag[^1] != '/')
        {
            ReadAddress(tag[end..]);
        }
        else if (name is [(byte)'f'])
        {
            HasFormulas = true;
        }
        else if (name.SequenceEqual("row"u8))
        {
            Rows++;
        }
        else if (name.SequenceEqual("mergeCell"u8) && Reference().Match(Encoding.UTF8.GetString(tag)) is { Success: true } merge)
        {
            Merges.Add(Merges.Count < XlsxLimits.Merges
                ? CellArea.Parse(merge.Groups[1].ValueSpan)
                : throw XlsxLimits.Past(_path, Texts.LimitOfSheet, Texts.NMergedAreas.Fill((decimal)XlsxLimits.Merges)));
        }
    }

    // Spreadsheets write the address first. Any other form only costs a proper pass over the sheet.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadAddress(ReadOnlySpan<byte> attributes)
    {
        int column = 0, row = 0, at = " r='".Length;
        for (; at < attributes.Length && attributes[at] is >= (byte)'A' and <= (byte)'Z' && column <= CellAddress.MaxColumns; at++)
        {
            column = (column * 26) + (attributes[at] - 'A' + 1);
        }

        for (; at < attributes.Length && char.IsAsciiDigit((char)attributes[at]) && row <= CellAddress.MaxRows; at++)
        {
            row = (row * 10) + (attributes[at] - '0');
        }

        if (attributes.StartsWith(" r="u8) && column is >= 1 and <= CellAddress.MaxColumns && row >= 1)
        {
            _lastRows[column - 1] = row;
        }
        else
        {
            _lacksAddresses = true;
        }
    }
}
