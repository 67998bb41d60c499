using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace TariffKit.Tool.Benchmarks;

/// <summary>Only reads a workbook's sheet and writes it again. No value is looked at, and no shared text is read.</summary>
internal static class WorkbookBaseline
{
    private const int BufferSize = 1 << 16;

    /// <summary>With the tool's own libraries and compression, by their cheapest call.</summary>
    public static void Rewrite(string from, string to)
    {
        using ZipArchive source = ZipFile.OpenRead(from);
        using FileStream file = File.Create(to);
        using (var target = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in source.Entries)
            {
                using var input = new BufferedStream(entry.Open(), BufferSize);
                using var output = new BufferedStream(target.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open(), BufferSize);
                if (entry.FullName == SampleWorkbook.SheetPart)
                {
                    using var reader = XmlReader.Create(input);
                    using var writer = XmlWriter.Create(output);
                    writer.WriteNode(reader, defattr: false);
                }
                else
                {
                    input.CopyTo(output);
                }
            }
        }

        file.Flush(flushToDisk: true);
    }

    /// <summary>With the Open XML SDK, a row at a time, as programs usually stream a sheet.</summary>
    public static void RewriteWithSdk(string from, string to)
    {
        File.Copy(from, to);
        using var source = SpreadsheetDocument.Open(from, isEditable: false);
        using var target = SpreadsheetDocument.Open(to, isEditable: true);
        using var reader = OpenXmlReader.Create(source.WorkbookPart!.WorksheetParts.Single());
        using var writer = OpenXmlWriter.Create(target.WorkbookPart!.WorksheetParts.Single());
        while (reader.Read())
        {
            if (reader.LocalName == "row")
            {
                writer.WriteElement(reader.LoadCurrentElement()!);
            }
            else if (reader.IsStartElement)
            {
                writer.WriteStartElement(reader);
            }
            else
            {
                writer.WriteEndElement();
            }
        }
    }
}
