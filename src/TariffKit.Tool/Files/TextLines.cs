using System.Text;

namespace TariffKit.Tool.Files;

/// <summary>Reads lines of bounded length.</summary>
internal static class TextLines
{
    /// <summary>A line ends as it does for <see cref="TextReader.ReadLine"/>.</summary>
    public static IEnumerable<string> Read(TextReader reader, int limit, Func<Exception> tooLong)
    {
        char[] buffer = new char[1 << 16];
        var line = new StringBuilder();
        bool followsReturn = false;
        while (reader.Read(buffer) is int count and > 0)
        {
            for (int start = 0; start < count;)
            {
                int length = buffer.AsSpan(start, count - start).IndexOfAny('\r', '\n');
                line.Append(buffer, start, length < 0 ? count - start : length);
                if (line.Length > limit)
                {
                    throw tooLong();
                }

                if (length < 0)
                {
                    break;
                }

                char ending = buffer[start + length];
                if (!(followsReturn && ending == '\n' && line.Length == 0))
                {
                    yield return line.ToString();
                }

                followsReturn = ending == '\r';
                line.Clear();
                start += length + 1;
            }
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }
}
