using System.IO.Compression;

namespace TariffKit.Tool.Tests;

/// <summary>Files just past each limit.</summary>
public class LimitTests : WorkbookSpace
{
    [Fact]
    public void A_line_of_json() =>
        RateFile(Write("book.jsonl", $"{{\"fire\": 100}}\r\n\r\n{{\"note\": \"{new string('a', 4_000_000)}\"}}"))
            .AssertUnusable("line 3", "4,000,000 characters");

    [Theory]
    [InlineData(999, 4_100, "4,000,000 characters")]
    [InlineData(0, 16_384, "16,384 cells")]
    public void A_row_of_csv(int length, int cells, string limit) =>
        Rate("fire,id\n100,1\n" + string.Concat(Enumerable.Repeat(new string('a', length) + ",", cells))).AssertUnusable("row 3", limit);

    [Fact]
    public void Many_rows_may_be_longer_together() =>
        Assert.Equal(0, Rate("fire,note\n" + string.Concat(Enumerable.Repeat($"100,{new string('я', 900_000)}\n", 6))).Code);

    [Fact]
    public void A_workbook_that_unpacks_to_far_more_than_its_size()
    {
        string book = Workbook([[Text("fire")], [Number(100)]]);
        using (ZipArchive zip = ZipFile.Open(book, ZipArchiveMode.Update))
        {
            using Stream part = zip.CreateEntry("xl/padding.xml").Open();
            part.Write(new byte[101_000_000]);
        }

        RateFile(book).AssertUnusable("limit of 100 MB", "101 MB");
    }

    [Fact]
    public void A_workbooks_cell() =>
        RateFile(Workbook([[Text("fire"), Text("note")], [Number(100), Text(new string('a', 4_100_000))]]))
            .AssertUnusable("limit of 4 MB for one cell");

    [Fact]
    public void A_workbooks_row() =>
        RateFile(Workbook([[Text("fire")], [.. Enumerable.Repeat(Text(new string('a', 900_000)), 5)]]))
            .AssertUnusable("Row 2", "4,000,000 characters");
}
