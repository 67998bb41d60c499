namespace TariffKit.Json;

/// <summary>
/// Measures a request against its two limits. The lower one leaves out strings and indentation, since escapes and layout
/// can make the request that TariffKit writes six times as long as the one that it read.
/// </summary>
internal struct RequestSize
{
    private long _all;
    private long _counted;
    private bool _inString;
    private bool _inEscape;
    private bool _inIndent;
    private bool _hasComment;

    /// <summary>Null while the request is within both limits.</summary>
    public readonly TariffError? Error =>
        _counted > Limits.RequestBytes ? JsonText.TooLarge(Limits.RequestBytes) : CheckLength(_all);

    public static TariffError? CheckLength(long bytes) =>
        bytes > Limits.RequestBytesWithText ? JsonText.TooLarge(Limits.RequestBytesWithText) : null;

    public static TariffError? Check(ReadOnlySpan<byte> request)
    {
        var size = default(RequestSize);
        if (request.Length > Limits.RequestBytes)
        {
            size.Add(request);
        }

        return size.Error;
    }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        _all += bytes.Length;
        foreach (byte next in bytes)
        {
            if (_hasComment || Counts((char)next))
            {
                _counted++;
            }
        }
    }

    private bool Counts(char next)
    {
        if (_inString)
        {
            _inString = _inEscape || next != '"';
            _inEscape = !_inEscape && next == '\\';
            return false;
        }

        if (next is '\r' or '\n' || (_inIndent && next is ' ' or '\t'))
        {
            _inIndent = true;
            return false;
        }

        // A quote mark in a comment would hide what follows, and TariffKit writes no comments.
        _hasComment = next == '/';
        _inString = next == '"';
        _inIndent = next == ':';
        return true;
    }
}
