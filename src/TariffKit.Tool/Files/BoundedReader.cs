namespace TariffKit.Tool.Files;

/// <summary>Stops a row or a line that has no end in sight, before it fills the memory.</summary>
internal sealed class BoundedReader(TextReader text, int limit, Func<Exception> tooLong) : TextReader
{
    private long _read;

    /// <summary>Says that so many of the characters read have been dealt with.</summary>
    public long Done { get; set; }

    public override int Read(char[] buffer, int index, int count)
    {
        if (_read - Done > limit)
        {
            throw tooLong();
        }

        int read = text.Read(buffer, index, count);
        _read += read;
        return read;
    }
}
