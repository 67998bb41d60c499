using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>A link from one part of a package to another.</summary>
/// <param name="Id">What the first part calls it.</param>
/// <param name="Kind">The last word of its type, such as "worksheet".</param>
/// <param name="Target">The other part's name. That part may be missing.</param>
internal sealed record PartLink(string Id, string Kind, string Target);

/// <summary>
/// The parts of a zipped workbook, found as Excel finds them: in any letter case, and only when needed. The Open XML SDK
/// refuses a whole workbook over one part that is missing or that it does not know.
/// </summary>
internal sealed class Package : IDisposable
{
    public const string TypesPart = "[Content_Types].xml";

    private const int BufferSize = 1 << 16;

    private static readonly XmlReaderSettings Reading = new() { CheckCharacters = false, CloseInput = true, IgnoreComments = true };

    private readonly ZipArchive _zip;
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    public Package(string path, Stream stream)
    {
        Path = path;
        _zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        CheckSize(stream.Length);
        foreach (ZipArchiveEntry entry in _zip.Entries.Where(entry => !entry.FullName.EndsWith('/')))
        {
            _parts.TryAdd(entry.FullName.Replace('\\', '/').TrimStart('/'), entry);
        }
    }

    public string Path { get; }

    public IEnumerable<string> Names => _parts.Keys;

    /// <summary>The part that lists another's links. The package's own are those of "".</summary>
    public static string LinksPartOf(string part) => $"{FolderOf(part)}_rels/{part[FolderOf(part).Length..]}.rels";

    public static string FolderOf(string part) => part[..(part.LastIndexOf('/') + 1)];

    public bool Has(string part) => _parts.ContainsKey(part);

    public Stream OpenBytes(string part) => EntryOf(part).Open();

    public XmlReader OpenXml(string part) =>
        XmlReader.Create(new PartStream(new BufferedStream(OpenBytes(part), BufferSize), Path), Reading);

    public XElement Load(string part)
    {
        if (EntryOf(part).Length > XlsxLimits.HeldPartBytes)
        {
            throw XlsxLimits.Past(Path, Texts.LimitOfPart.Fill(part), Mention.Megabytes(XlsxLimits.HeldPartBytes));
        }

        using XmlReader xml = OpenXml(part);
        return XElement.Load(xml);
    }

    public PartLink[] LinksOf(string part) => !Has(LinksPartOf(part)) ? [] :
    [
        .. from link in Load(LinksPartOf(part)).Elements()
           where link.Text("TargetMode") != "External"
           select new PartLink(link.Text("Id") ?? "", (link.Text("Type") ?? "").Split('/')[^1], Resolve(part, link.Text("Target") ?? "")),
    ];

    public void Dispose() => _zip.Dispose();

    private string Resolve(string source, string target)
    {
        target = target.Replace('\\', '/');
        List<string> steps = [];
        foreach (string step in (target.StartsWith('/') ? target : FolderOf(source) + target).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        string name = string.Join('/', steps);
        return Has(name) ? name : Uri.UnescapeDataString(name);
    }

    private ZipArchiveEntry EntryOf(string part) =>
        _parts.GetValueOrDefault(part) ?? throw new DamagedFileException(Texts.XlsxLacksPart.Fill(part));

    // A part is never unpacked past its stated size, so these sums can be trusted.
    private void CheckSize(long packed)
    {
        if (_zip.Entries.Count > XlsxLimits.Parts)
        {
            throw XlsxLimits.Past(Path, Texts.LimitOfWorkbook, Texts.NParts.Fill((decimal)XlsxLimits.Parts));
        }

        long allowed = Math.Clamp(packed * XlsxLimits.Ratio, XlsxLimits.AnyRatioBytes, XlsxLimits.UnpackedBytes);
        long unpacked = _zip.Entries.Sum(entry => Math.Clamp(entry.Length, 0, long.MaxValue / XlsxLimits.Parts));
        if (unpacked > allowed)
        {
            throw XlsxLimits.Past(Path, Texts.LimitOfUnpacked.Fill(Mention.Megabytes(unpacked)), Mention.Megabytes(allowed));
        }
    }
}
