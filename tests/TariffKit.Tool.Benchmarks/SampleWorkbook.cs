using System.IO.Compression;
using System.Text;

namespace TariffKit.Tool.Benchmarks;

/// <summary>The plain <see cref="SampleBook"/> as Excel saves it: with shared texts, and with dates as day numbers.</summary>
internal static class SampleWorkbook
{
    public const string SheetPart = "xl/worksheets/sheet1.xml";

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Packaging = "http://schemas.openxmlformats.org/package/2006";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private static readonly (string Name, string Xml)[] Parts =
    [
        ("[Content_Types].xml", $"""
            <Types xmlns="{Packaging}/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{Types}.sheet.main+xml"/>
            <Override PartName="/{SheetPart}" ContentType="{Types}.worksheet+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="{Types}.styles+xml"/>
            <Override PartName="/xl/sharedStrings.xml" ContentType="{Types}.sharedStrings+xml"/></Types>
            """),
        ("_rels/.rels", $"""
            <Relationships xmlns="{Packaging}/relationships">
            <Relationship Id="rId1" Type="{Links}/officeDocument" Target="xl/workbook.xml"/></Relationships>
            """),
        ("xl/_rels/workbook.xml.rels", $"""
            <Relationships xmlns="{Packaging}/relationships">
            <Relationship Id="rId1" Type="{Links}/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="rId2" Type="{Links}/styles" Target="styles.xml"/>
            <Relationship Id="rId3" Type="{Links}/sharedStrings" Target="sharedStrings.xml"/></Relationships>
            """),
        (
            "xl/workbook.xml",
            $"""<workbook xmlns="{Main}" xmlns:r="{Links}"><sheets><sheet name="Book" sheetId="1" r:id="rId1"/></sheets></workbook>"""),
        ("xl/styles.xml", $"""
            <styleSheet xmlns="{Main}"><fonts><font/></fonts><fills><fill/></fills><borders><border/></borders>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>
            """),
    ];

    public static void Write(string path, string csv)
    {
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        Dictionary<string, int> texts = [];
        IEnumerable<string> rows = File.ReadLines(csv).Select((line, index) => Row(line.Split(','), index + 1, texts));
        Add(zip, SheetPart, rows.Prepend($"<worksheet xmlns=\"{Main}\"><sheetData>").Append("</sheetData></worksheet>"));
        Add(
            zip,
            "xl/sharedStrings.xml",
            texts.Keys.Select(text => $"<si><t>{text}</t></si>").Prepend($"<sst xmlns=\"{Main}\">").Append("</sst>"));
        Array.ForEach(Parts, part => Add(zip, part.Name, [part.Xml]));
    }

    private static void Add(ZipArchive zip, string name, IEnumerable<string> pieces)
    {
        using var writer = new StreamWriter(zip.CreateEntry(name).Open(), new UTF8Encoding(false), 1 << 16);
        foreach (string piece in pieces)
        {
            writer.Write(piece);
        }
    }

    private static string Row(string[] cells, int number, Dictionary<string, int> texts)
    {
        var row = new StringBuilder($"<row r=\"{number}\" spans=\"1:{cells.Length}\">");
        foreach ((int column, string cell) in cells.Index().Where(cell => cell.Item.Length > 0))
        {
            (string attribute, object value) = cell switch
            {
                _ when number == 1 || column < 2 => (" t=\"s\"", texts.TryAdd(cell, texts.Count) ? texts.Count - 1 : texts[cell]),
                [_, _, _, _, '-', ..] => (" s=\"1\"", DateTime.Parse(cell, CultureInfo.InvariantCulture).ToOADate()),
                _ => ("", (object)cell),
            };
            row.Append(CultureInfo.InvariantCulture, $"<c r=\"{(char)('A' + column)}{number}\"{attribute}><v>{value}</v></c>");
        }

        return row.Append("</row>").ToString();
    }
}
