using System.Xml;
using System.Xml.Linq;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xlsx;

/// <summary>
/// An open workbook. Its XML is read directly, because the higher-level libraries turn some error cells and uncalculated
/// formulas into empty ones, which would be priced as "not given".
/// </summary>
internal sealed class XlsxFile : IDisposable
{
    private XlsxFile(Package package)
    {
        Package = package;
        WorkbookPart = FindWorkbook(package);
        Workbook = package.Load(WorkbookPart);
        if (Workbook.Name.LocalName != "workbook")
        {
            throw new DamagedFileException(Texts.XlsxLacksWorkbook);
        }

        Links = package.LinksOf(WorkbookPart);
        StylesPart = PartOf("styles");
        Styles = StylesPart is null ? null : package.Load(StylesPart);
        Cells = new XlsxCells(Workbook, Styles, new SharedTexts(package, PartOf("sharedStrings")));
        Sheets = [.. Workbook.Child("sheets").Children("sheet").Select(ReadSheet).OfType<XlsxSheet>()];
        HasMacros = PartOf("vbaProject") is not null || (package.Has(Package.TypesPart) && package.Load(Package.TypesPart).Elements().Any(
            type => type.Text("ContentType")?.EndsWith("macroEnabled.main+xml", StringComparison.OrdinalIgnoreCase) == true));
    }

    public Package Package { get; }

    public string WorkbookPart { get; }

    public XElement Workbook { get; }

    /// <summary>From the workbook to its other parts.</summary>
    public PartLink[] Links { get; }

    public string? StylesPart { get; }

    public XElement? Styles { get; }

    public XlsxCells Cells { get; }

    /// <summary>Those with cells: not charts, dialogs or macro sheets.</summary>
    public XlsxSheet[] Sheets { get; }

    public bool HasMacros { get; }

    /// <summary>The stream must stay open for as long as the workbook is in use.</summary>
    public static XlsxFile Open(string path, Stream stream) => Guard(path, () => new XlsxFile(new Package(path, stream)));

    /// <summary>Words a failure to read the file.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is XmlException or InvalidDataException or FormatException or OverflowException or ArgumentException
            or InvalidOperationException or NotSupportedException or EndOfStreamException)
        {
            throw new UnusableInputException(Texts.XlsxUnreadable.Fill(path, Cause.Of(e)));
        }
    }

    public void Dispose() => Package.Dispose();

    private static string FindWorkbook(Package package)
    {
        string part = Array.Find(package.LinksOf(""), link => link.Kind == "officeDocument")?.Target ?? "xl/workbook.xml";
        if (package.Has("content.xml") && !package.Has(part))
        {
            throw new UnusableInputException(Texts.FileIsOds.Fill(package.Path));
        }

        return part.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
            ? throw new UnusableInputException(Texts.FileIsXlsb.Fill(package.Path))
            : part;
    }

    private string? PartOf(string kind) => Array.Find(Links, link => link.Kind == kind && Package.Has(link.Target))?.Target;

    private XlsxSheet? ReadSheet(XElement sheet, int index)
    {
        string? id = sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        return Array.Find(Links, link => link.Id == id) is { Kind: "worksheet" } link && Package.Has(link.Target)
            ? new XlsxSheet(this, link.Target, index, sheet.Text("name") ?? "", isVisible: sheet.Text("state") is null or "visible")
            : null;
    }
}
