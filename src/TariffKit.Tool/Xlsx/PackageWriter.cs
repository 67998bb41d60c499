using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace TariffKit.Tool.Xlsx;

/// <summary>Writes the parts of a zipped workbook, one at a time.</summary>
internal sealed class PackageWriter(Stream stream) : IDisposable
{
    private readonly ZipArchive _zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly HashSet<string> _written = new(StringComparer.OrdinalIgnoreCase);

    public bool Has(string part) => _written.Contains(part);

    /// <summary>The stream must be closed before the next part is made.</summary>
    public Stream Create(string part)
    {
        _written.Add(part);
        return _zip.CreateEntry(part, CompressionLevel.Fastest).Open();
    }

    public void Write(string part, XElement root)
    {
        using StreamWriter text = Markup.CreateText(Create(part));
        using XmlWriter xml = Markup.CreateWriter(text);
        root.Save(xml);
    }

    public void Dispose() => _zip.Dispose();
}
