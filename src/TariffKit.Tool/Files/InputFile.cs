using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Files;

/// <summary>Opens what the user names, or says plainly why not.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        try
        {
            // Excel keeps an open book's file open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UnusableInputException(e switch
            {
                _ when Directory.Exists(path) => Texts.FileIsFolder.Fill(path),
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => Texts.FileIsMissing.Fill(path),
                _ => Texts.FileUnreadable.Fill(path, Cause.Of(e)),
            });
        }
    }

    /// <summary>Null when there are more bytes than the limit, which are then not read.</summary>
    public static byte[]? ReadUpTo(Stream stream, int limit)
    {
        if (stream.CanSeek && stream.Length > limit)
        {
            return null;
        }

        using var all = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        while (all.Length <= limit && stream.Read(buffer) is int count and > 0)
        {
            all.Write(buffer, 0, count);
        }

        return all.Length > limit ? null : all.ToArray();
    }
}
