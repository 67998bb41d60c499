using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace TariffKit.Tool.Tests;

/// <summary>Builds workbooks from the XML that Excel writes, or with another library.</summary>
public abstract class WorkbookSpace : Workspace
{
    private protected const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private protected const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private protected const string Percent =
        "s='1'", Date = "s='2'", Padded = "s='3'", PercentLabel = "s='4'", Time = "s='5'", Hours = "s='6'";

    private protected static void AssertValid(string path)
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
    }

    private protected static string Text(string text) => $"t='inlineStr'><is><t>{text}</t></is>";

    private protected static string Number(int number) => FormattableString.Invariant($"><v>{number}</v>");

    private protected static string Formula(string formula, int value) => FormattableString.Invariant($"><f>{formula}</f><v>{value}</v>");

    private protected string Workbook(string[][] rows, string afterRows = "", bool from1904 = false)
    {
        const string Type =
            "application/vnd.openxmlformats-officedocument.spreadsheetml", Package = "http://schemas.openxmlformats.org/package/2006";
        string cells = string.Concat(
            rows.Select(
                (row, r) =>
                    $"<row r='{r + 1}'>{string.Concat(row.Select((cell, c) => $"<c r='{(char)('A' + c)}{r + 1}' {cell}</c>"))}</row>"));
        string formats = string.Concat(
            new[] { 0, 9, 14, 164, 165, 20, 46 }.Select(
                id => $"<xf numFmtId='{id}' fontId='0' fillId='0' borderId='0' applyNumberFormat='1'/>"));
        (string Name, string Xml)[] parts =
        [
            ("[Content_Types].xml", $"""
                <Types xmlns='{Package}/content-types'>
                <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
                <Override PartName='/xl/workbook.xml' ContentType='{Type}.sheet.main+xml'/>
                <Override PartName='/xl/sheet.xml' ContentType='{Type}.worksheet+xml'/>
                <Override PartName='/xl/styles.xml' ContentType='{Type}.styles+xml'/></Types>
                """),
            (
                "_rels/.rels",
                $"<Relationships xmlns='{Package}/relationships'><Relationship Id='rId1' Type='{Relations}/officeDocument' "
                + "Target='xl/workbook.xml'/></Relationships>"),
            ("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns='{Package}/relationships'><Relationship Id='rId1' Type='{Relations}/worksheet' Target='sheet.xml'/>
                <Relationship Id='rId2' Type='{Relations}/styles' Target='styles.xml'/></Relationships>
                """),
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><workbookPr date1904='{(from1904 ? 1 : 0)}'/><sheets><sheet name='Book' "
                + "sheetId='1' r:id='rId1'/></sheets></workbook>"),
            ("xl/styles.xml", $"""
                <styleSheet xmlns='{Main}'>
                <numFmts><numFmt numFmtId='164' formatCode='000000'/><numFmt numFmtId='165' formatCode='0"%"'/></numFmts>
                <fonts><font/></fonts><fills><fill><patternFill patternType='none'/></fill></fills><borders><border/></borders>
                <cellXfs>{formats}</cellXfs></styleSheet>
                """),
            ("xl/sheet.xml", $"<worksheet xmlns='{Main}'><sheetData>{cells}</sheetData>{afterRows}</worksheet>"),
        ];
        using ZipArchive zip = ZipFile.Open(PathOf("book.xlsx"), ZipArchiveMode.Create);
        foreach ((string name, string xml) in parts)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        return PathOf("book.xlsx");
    }

    /// <summary>A workbook as another library saves it, with these rows on its sheet "Book".</summary>
    private protected string Saved(object[][] rows, Action<IXLWorksheet> change = null)
    {
        using var workbook = new XLWorkbook();
        IXLWorksheet sheet = workbook.AddWorksheet("Book");
        sheet.Cell("A1").InsertData(rows);
        change?.Invoke(sheet);
        workbook.SaveAs(PathOf("book.xlsx"), new SaveOptions { EvaluateFormulasBeforeSaving = true });
        return PathOf("book.xlsx");
    }

    /// <summary>Rates a book under the simple tariff into a new file, checks that it is a valid workbook, and returns its path.</summary>
    private protected string RateToXlsx(string book, params string[] options)
    {
        string path = PathOf($"out{Directory.GetFiles(Folder).Length}.xlsx");
        var outcome = Outcome.Of(["rate", Simple, book, "-o", path, .. options]);
        Assert.True(outcome.Code <= 1, outcome.Error);
        AssertValid(path);
        return path;
    }

    private protected static string ReadPart(string path, string part)
    {
        using ZipArchive zip = ZipFile.OpenRead(path);
        using var reader = new StreamReader(zip.GetEntry(part).Open());
        return reader.ReadToEnd();
    }

    /// <summary>Writes a part anew, or deletes it when the text is null.</summary>
    private protected static void WritePart(string path, string part, string text)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Update);
        zip.GetEntry(part)?.Delete();
        if (text is not null)
        {
            using var writer = new StreamWriter(zip.CreateEntry(part).Open());
            writer.Write(text);
        }
    }

    private protected static void EditPart(string path, string part, string pattern, string replacement)
    {
        Assert.Matches(pattern, ReadPart(path, part));
        WritePart(path, part, Regex.Replace(ReadPart(path, part), pattern, replacement));
    }
}
