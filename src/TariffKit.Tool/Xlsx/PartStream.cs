using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>A part's XML as it is unpacked, stopped at a tag or text that is too long to hold.</summary>
internal sealed class PartStream(Stream source, string path) : Stream
{
    private int _sinceTag;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = source.Read(buffer, offset, count);
        int tag = buffer.AsSpan(offset, read).LastIndexOf((byte)'<');
        _sinceTag = tag < 0 ? _sinceTag + read : read - tag;
        return _sinceTag <= XlsxLimits.TagBytes
            ? read
            : throw XlsxLimits.Past(path, Texts.LimitOfCell, Mention.Megabytes(XlsxLimits.TagBytes));
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }
}
