using System.Text;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Files;

/// <summary>A book's text, which can be read from its start any number of times, and written again in the same form.</summary>
internal sealed class TextFile
{
    private const int BufferSize = 1 << 16;

    private readonly long _length;

    public TextFile(string path, string? encoding)
    {
        using FileStream stream = InputFile.Open(path);
        Path = path;
        _length = stream.Length;
        Encoding = TextEncoding.Detect(stream, path, Texts.MendEncoding, encoding);
        using StreamReader reader = OpenReader();
        char[] head = new char[BufferSize];
        Head = new string(head, 0, reader.ReadBlock(head));
    }

    public string Path { get; }

    public Encoding Encoding { get; }

    /// <summary>The first characters, to tell the format by.</summary>
    public string Head { get; }

    /// <summary>What the file ends its lines with, going by the majority, since a cell may hold another kind.</summary>
    public string NewLine => Head.AsSpan().Count("\r\n") * 2 > Head.AsSpan().Count('\n') ? "\r\n" : "\n";

    public static StreamWriter OpenWriter(Stream stream, Encoding encoding) => new(stream, encoding, BufferSize, leaveOpen: true);

    public StreamReader OpenReader() => new(InputFile.Open(Path), Encoding, detectEncodingFromByteOrderMarks: false, BufferSize);

    public double ShareRead(StreamReader reader) => (double)reader.BaseStream.Position / Math.Max(_length, 1);
}
