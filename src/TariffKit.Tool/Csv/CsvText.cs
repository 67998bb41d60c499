using System.Text;
using TariffKit.Tool.Files;

namespace TariffKit.Tool.Csv;

/// <summary>
/// The text of a CSV file as it is written. It keeps the book's encoding, until a result has letters that Excel would
/// garble.
/// </summary>
internal sealed class CsvText(Stream stream, Encoding encoding) : IDisposable
{
    public StreamWriter Writer { get; private set; } = TextFile.OpenWriter(stream, encoding);

    /// <summary>
    /// Call it between rows. If it returns true, there is a new <see cref="Writer"/>, and the file is UTF-8 with a mark.
    /// </summary>
    public bool MakeRoomFor(string text)
    {
        Encoding current = Writer.Encoding;
        if (Ascii.IsValid(text) || current.Preamble.Length > 0 || Holds(current, text))
        {
            return false;
        }

        Writer.Dispose();
        using var written = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        stream.Position = 0;
        stream.CopyTo(written);
        stream.SetLength(0);
        written.Position = 0;
        using var reader = new StreamReader(written, current, detectEncodingFromByteOrderMarks: false);
        Writer = TextFile.OpenWriter(stream, Encoding.UTF8);
        char[] buffer = new char[1 << 16];
        while (reader.Read(buffer) is int count and > 0)
        {
            Writer.Write(buffer, 0, count);
        }

        return true;
    }

    public void Dispose() => Writer.Dispose();

    // Excel takes UTF-8 without a mark for the machine's code page.
    private static bool Holds(Encoding encoding, string text)
    {
        string letters = string.Concat(text.Where(char.IsLetter));
        return encoding is UTF8Encoding ? Ascii.IsValid(letters) : encoding.GetString(encoding.GetBytes(letters)) == letters;
    }
}
