using System.Text;
using System.Xml;
using System.Xml.Linq;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>A shared or inline text, which is one piece or several runs in their own fonts.</summary>
/// <param name="Stored">All its characters, with Excel's codes not yet decoded.</param>
/// <param name="Runs">Its XML, unless it is one plain piece.</param>
internal readonly record struct RichText(string Stored, string? Runs)
{
    /// <summary>Reads past the element at hand.</summary>
    public static RichText Read(XmlReader xml)
    {
        string plain = "";
        StringBuilder? text = null, runs = null;
        for (int depth = xml.Depth; xml.NextChild(depth);)
        {
            if (xml.LocalName == "t" && text is null && plain.Length == 0)
            {
                plain = xml.ReadElementContentAsString();
                continue;
            }

            var run = (XElement)XNode.ReadFrom(xml);
            text ??= new StringBuilder(plain);
            runs ??= new StringBuilder(plain.Length == 0 ? "" : Write(new XElement(run.Name.Namespace + "t", plain)));
            text.Append(run.Name.LocalName == "r" ? run.Child("t")?.Value : null);
            if (runs.Append(Write(run)).Length > XlsxLimits.TagBytes)
            {
                throw new DamagedFileException(Texts.XlsxCellTooLong.Fill(Mention.Megabytes(XlsxLimits.TagBytes)));
            }
        }

        return new RichText(text?.ToString() ?? plain, runs?.ToString());
    }

    private static string Write(XElement element)
    {
        var text = new StringBuilder();
        using (var xml = XmlWriter.Create(text, new XmlWriterSettings { CheckCharacters = false, OmitXmlDeclaration = true }))
        {
            element.WriteTo(xml);
        }

        return text.ToString();
    }
}
