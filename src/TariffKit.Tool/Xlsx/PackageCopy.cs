using System.Xml.Linq;

namespace TariffKit.Tool.Xlsx;

/// <summary>
/// Completes a changed workbook with the parts that stay, and mends what stricter programs than Excel would refuse in it.
/// </summary>
internal static class PackageCopy
{
    private const string Spreadsheet = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    public static void Complete(XlsxFile file, XElement styles, PackageWriter target)
    {
        Package source = file.Package;
        string stylesPart = file.StylesPart ?? Package.FolderOf(file.WorkbookPart) + "styles.xml";
        target.Write(stylesPart, styles);
        target.Write(file.WorkbookPart, file.Workbook);
        target.Write(Package.LinksPartOf(file.WorkbookPart), LinksOf(file));
        if (source.Has(Package.TypesPart))
        {
            target.Write(Package.TypesPart, TypesOf(source, stylesPart));
        }

        // A part is written in the letter case of the link to it, which 1C does not keep to.
        string[] linked = [.. file.Links.Select(link => link.Target).Where(source.Has)];
        foreach (string part in linked.Concat(source.Names).Where(part => !target.Has(part)))
        {
            using Stream from = source.OpenBytes(part), to = target.Create(part);
            from.CopyTo(to);
        }
    }

    private static XElement LinksOf(XlsxFile file)
    {
        XElement links = file.Package.Load(Package.LinksPartOf(file.WorkbookPart));
        string[] dead =
        [
            .. from link in file.Links
               where link.Kind is "calcChain" or "theme" or "sharedStrings" or "styles" or "customXml" && !file.Package.Has(link.Target)
               select link.Id,
        ];
        links.Elements().Where(link => dead.Contains(link.Text("Id"))).Remove();
        if (file.StylesPart is null)
        {
            string type = links.Elements().Select(link => link.Text("Type") ?? "")
                .First(type => type.EndsWith("/worksheet", StringComparison.Ordinal));
            links.Add(
                links.New(
                    "Relationship", ("Id", "addedStyles"), ("Type", type[..^"worksheet".Length] + "styles"), ("Target", "styles.xml")));
        }

        return links;
    }

    private static XElement TypesOf(Package source, string stylesPart)
    {
        XElement types = source.Load(Package.TypesPart);
        types.Children("Override").Where(type => !source.Has(PartOf(type)) && !source.Has(Uri.UnescapeDataString(PartOf(type)))).Remove();
        if (!types.Children("Override").Any(type => PartOf(type).Equals(stylesPart, StringComparison.OrdinalIgnoreCase)))
        {
            types.Add(types.New("Override", ("PartName", "/" + stylesPart), ("ContentType", Spreadsheet + ".styles+xml")));
        }

        // A template's results are a workbook, and Excel opens none whose name and type disagree.
        foreach (XAttribute type in types.Elements().Attributes("ContentType"))
        {
            type.Value = type.Value.Replace(".template.", ".sheet.", StringComparison.Ordinal);
        }

        return types;

        static string PartOf(XElement type) => (type.Text("PartName") ?? "").TrimStart('/');
    }
}
