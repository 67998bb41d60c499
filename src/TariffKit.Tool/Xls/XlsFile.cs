using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using TariffKit.Tool.Files;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Xls;

/// <summary>A workbook in the binary format of Excel 2003 and before. Only its values are read.</summary>
internal sealed class XlsFile
{
    /// <summary>Its texts are held in memory.</summary>
    private const int MaxBytes = 100_000_000;

    static XlsFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public XlsFile(string path)
    {
        Path = path;
        using IExcelDataReader reader = Open();
        using FileStream stream = InputFile.Open(path);
        Records = Guard(() => new XlsRecords(stream));
        if (Records.IsEncrypted)
        {
            throw HasPassword();
        }

        Guard(() =>
        {
            for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
            {
                Sheets.Add(new XlsSheet(this, index, reader, Records.Sheets[index]));
            }

            return true;
        });
    }

    public string Path { get; }

    public XlsRecords Records { get; }

    public List<XlsSheet> Sheets { get; } = [];

    /// <summary>A reader of its own for each pass, at the first sheet.</summary>
    public IExcelDataReader Open()
    {
        FileStream stream = InputFile.Open(Path);
        try
        {
            // Before Excel 97 a workbook may not name its code page.
            var settings = new ExcelReaderConfiguration { FallbackEncoding = Encoding.GetEncoding(TextEncoding.Cyrillic) };
            return stream.Length <= MaxBytes
                ? Guard(() => ExcelReaderFactory.CreateReader(stream, settings))
                : throw new UnusableInputException(Texts.XlsTooLarge.Fill(Path, Mention.Megabytes(MaxBytes)));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Words a failure to read the file. The library has no one type of exception for a damaged one.</summary>
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw HasPassword();
        }
        catch (Exception e) when (e is not UnusableInputException)
        {
            throw new UnusableInputException(Texts.XlsUnreadable.Fill(Path, Cause.Of(e)));
        }
    }

    private UnusableInputException HasPassword() => new(Texts.FileHasPassword.Fill(Path));
}
