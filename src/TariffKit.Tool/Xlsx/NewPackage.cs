using System.Xml.Linq;
using TariffKit.Tool.Sheets;

namespace TariffKit.Tool.Xlsx;

/// <summary>The parts that make one sheet a workbook.</summary>
internal static class NewPackage
{
    public const string SheetPart = "xl/worksheets/sheet1.xml";

    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Packaging = "http://schemas.openxmlformats.org/package/2006";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    public static void Complete(PackageWriter package, XElement styles, CellArea filter)
    {
        string range =
            string.Create(CultureInfo.InvariantCulture, $"$A${filter.Top}:${CellAddress.LetterOf(filter.Right)}${filter.Bottom}");
        package.Write("xl/styles.xml", styles);
        package.Write("xl/workbook.xml", XElement.Parse($"""
            <workbook xmlns="{Main}" xmlns:r="{Links}">
            <sheets><sheet name="Book" sheetId="1" r:id="rId1"/></sheets>
            <definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">Book!{range}</definedName></definedNames>
            </workbook>
            """));
        package.Write("xl/_rels/workbook.xml.rels", XElement.Parse($"""
            <Relationships xmlns="{Packaging}/relationships">
            <Relationship Id="rId1" Type="{Links}/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="rId2" Type="{Links}/styles" Target="styles.xml"/>
            </Relationships>
            """));
        package.Write("_rels/.rels", XElement.Parse($"""
            <Relationships xmlns="{Packaging}/relationships">
            <Relationship Id="rId1" Type="{Links}/officeDocument" Target="xl/workbook.xml"/>
            </Relationships>
            """));
        package.Write(Package.TypesPart, XElement.Parse($"""
            <Types xmlns="{Packaging}/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="xml" ContentType="application/xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{Types}.sheet.main+xml"/>
            <Override PartName="/{SheetPart}" ContentType="{Types}.worksheet+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="{Types}.styles+xml"/>
            </Types>
            """));
    }
}
