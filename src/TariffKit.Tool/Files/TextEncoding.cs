using System.Buffers;
using System.Text;
using System.Text.Unicode;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Files;

/// <summary>
/// Finds the encoding of a text. What it returns throws on a bad byte, and has a preamble only if the text has a
/// byte-order mark, so that writing with it gives the same kind of file.
/// </summary>
internal static class TextEncoding
{
    public const int Cyrillic = 1251;

    static TextEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Reads a stream that can seek, and leaves it at its start. A byte-order mark outranks a named encoding.</summary>
    public static Encoding Detect(Stream stream, string name, LocalizedText advice, string? named = null)
    {
        Span<byte> head = stackalloc byte[512];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        Encoding? stated = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(true, true),
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, true, true),
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => new UnicodeEncoding(bigEndian: head[0] == 0xFE, true, true),
            _ when named is not null => Named(named),
            _ when head.Count((byte)0) * 16 > head.Length => new UnicodeEncoding(bigEndian: IsBigEndian(head), false, true),
            _ => null,
        };
        Encoding encoding = stated ?? new UTF8Encoding(false, true);
        LocalizedText? fault = FindFault(stream, encoding);
        if (fault is not null && stated is null && !IsMostlyUtf8(stream))
        {
            fault = FindFault(stream, encoding = Named("windows-1251"));
        }

        stream.Position = 0;
        return fault is null ? encoding : throw new UnusableInputException(Prose.Compose("{0}, {1} {2}", name, fault, advice));
    }

    private static Encoding Named(string name)
    {
        try
        {
            Encoding encoding = Encoding.GetEncoding(name, new EncoderReplacementFallback("?"), DecoderFallback.ExceptionFallback);
            return encoding switch
            {
                UTF8Encoding => new UTF8Encoding(false, true),
                UnicodeEncoding => new UnicodeEncoding(bigEndian: encoding.Preamble[0] == 0xFE, false, true),
                _ => encoding,
            };
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new UnusableInputException(Texts.BadEncodingName.Fill(name));
        }
    }

    // The high byte of a digit or a separator is zero.
    private static bool IsBigEndian(ReadOnlySpan<byte> head)
    {
        int lead = 0;
        for (int i = 0; i < head.Length; i++)
        {
            if (head[i] == 0)
            {
                lead += i % 2 == 0 ? 1 : -1;
            }
        }

        return lead > 0;
    }

    // Russian in a code page is almost never valid UTF-8, while damaged UTF-8 still mostly is.
    private static bool IsMostlyUtf8(Stream stream)
    {
        byte[] bytes = new byte[1 << 16];
        char[] chars = new char[bytes.Length];
        long valid = 0, invalid = 0;
        int kept = 0;
        stream.Position = 0;
        while (invalid <= valid + 1000 && stream.Read(bytes.AsSpan(kept)) is int count and > 0)
        {
            Span<byte> rest = bytes.AsSpan(0, kept + count);
            OperationStatus status;
            do
            {
                status = Utf8.ToUtf16(rest, chars, out int read, out int written, replaceInvalidSequences: false, isFinalBlock: false);
                int bad = status == OperationStatus.InvalidData ? 1 : 0;
                valid += read - written;
                invalid += bad;
                rest = rest[(read + bad)..];
            }
            while (status == OperationStatus.InvalidData);
            rest.CopyTo(bytes);
            kept = rest.Length;
        }

        return valid >= invalid + kept;
    }

    // Finding a bad byte before the first row is priced spares a long run that would fail at its end.
    private static LocalizedText? FindFault(Stream stream, Encoding encoding)
    {
        byte[] bytes = new byte[1 << 16];
        char[] chars = new char[encoding.GetMaxCharCount(bytes.Length)];
        Decoder decoder = encoding.GetDecoder();
        long line = 1;
        int count;
        stream.Position = 0;
        do
        {
            count = stream.Read(bytes);
            try
            {
                ReadOnlySpan<char> text = chars.AsSpan(0, decoder.GetChars(bytes.AsSpan(0, count), chars, flush: count == 0));
                if (text.IndexOf('\0') is int zero and >= 0)
                {
                    return Texts.TextHasNul.Fill(line + text[..zero].Count('\n'));
                }

                line += text.Count('\n');
            }
            catch (DecoderFallbackException e)
            {
                line += bytes.AsSpan(0, Math.Clamp(e.Index, 0, count)).Count((byte)'\n');
                string unknown = Convert.ToHexString(e.BytesUnknown ?? []);
                return Texts.TextHasBadBytes.Fill(line, unknown, encoding.WebName);
            }
        }
        while (count > 0);
        return null;
    }
}
