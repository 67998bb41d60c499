using System.Text;
using TariffKit.Tool.Display;
using TariffKit.Tool.Files;

namespace TariffKit.Tool.Rewriting;

internal static class SpecWriter
{
    /// <summary>Writes over a spec, in the encoding that it has, and with a byte-order mark only if it has one.</summary>
    public static void Replace(string path, string text, Terminal terminal)
    {
        Encoding encoding;
        using (var old = new StreamReader(InputFile.Open(path), new UTF8Encoding(false), detectEncodingFromByteOrderMarks: true))
        {
            old.Peek();
            encoding = old.CurrentEncoding;
        }

        using var file = new OutputFile(path, terminal);
        file.Stream.Write(encoding.Preamble);
        file.Stream.Write(encoding.GetBytes(text));
        file.Commit();
    }
}
